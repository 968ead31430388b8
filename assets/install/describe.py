#!/usr/bin/env python3
"""Prints the manual page or a shell's completion, from the program's own help: describe.py PROGRAM man|bash|zsh"""

import collections
import json
import re
import subprocess
import sys

Option = collections.namedtuple("Option", "letter name value help")


def ask(*arguments):
    return subprocess.run([sys.argv[1], *arguments], check=True, capture_output=True, text=True).stdout


def options_in(text):
    return [Option(*found) for found in re.findall(r"^  (?:-(\w), )?--([\w-]+) (\S*) +(.*)$", text, re.M)]


HELP = ask("--help")
USAGES = re.findall(r"^  pathscope (.*?)  +(.*)$", HELP, re.M)
COMMANDS = [call.split()[0] for call, _ in USAGES[1:]]
OPTIONS = options_in(HELP)
PLANNERS = json.loads(ask("planners", "--json"))
SCENES, LESSONS = (names.split() for names in re.findall(r":\n((?:  [a-z -]+\n)+)", HELP))
BUNDLED = SCENES + [f"lessons/{name}" for name in LESSONS]


def flags(option):
    return [f"--{option.name}"] + ([f"-{option.letter}"] if option.letter else [])


def choices(option):
    if option.name == "planner":
        return [planner["name"] for planner in PLANNERS]
    if option.name == "theme":
        return re.split(", | or ", option.help)
    return option.value.split("|") if "|" in option.value else []


def roff(text):
    return "\\&" + text.replace("\\", "\\e").replace("-", "\\-")


def entries(pairs):
    return "".join(f".TP\n.B {roff(term)}\n{roff(meaning)}\n" for term, meaning in pairs)


def man():
    return f""".TH PATHSCOPE 1 "" "{ask("--version").strip()}" "User Commands"
.SH NAME
pathscope \\- watch path planners at work, step by step
.SH SYNOPSIS
.B pathscope
[\\fICOMMAND\\fR] [\\fIFILE\\fR] [\\fIOPTIONS\\fR]
.SH DESCRIPTION
Pathscope shows a search or a motion planner on a map, one step at a time, and records it.
Only the window needs a display. In it, \\fB?\\fR lists the keys.
.PP
\\fIFILE\\fR is an image, a ROS or Moving AI map, a matrix, a text grid or a scene; or one that is bundled:
{roff(", ".join(BUNDLED))}.
.SH COMMANDS
{entries((f"pathscope {call}", meaning) for call, meaning in USAGES)}.SH OPTIONS
Options override the scene. \\fBpathscope\\fR \\fICOMMAND\\fR \\fB\\-\\-help\\fR lists those that go with a command.
{entries((f"{', '.join(reversed(flags(option)))} {option.value}".strip(), option.help) for option in OPTIONS)}.SH PLANNERS
\\fBpathscope planners\\fR lists their parameters.
{entries((planner["name"], planner["summary"]) for planner in PLANNERS)}.SH EXIT STATUS
{entries(re.findall("([012]) (.*?)[;.]", HELP.split("Exit status:")[1].replace(chr(10), " ")))}.SH FILES
{entries([("$XDG_STATE_HOME/pathscope", "Recent files, and a copy of unsaved work.")])}.SH SEE ALSO
The full manual is installed in share/doc/pathscope.
"""


def bash():
    def line(pattern, words):
        return f'    {pattern}) words="{" ".join(words)}" ;;\n'

    def flags_of(options):
        return [flag for option in options for flag in flags(option)]

    values = "".join(line("|".join(flags(option)), choices(option)) for option in OPTIONS if option.value and option.value != "FILE")
    files = "|".join(flags_of(option for option in OPTIONS if option.value == "FILE"))
    by_command = "".join(line(f"{command},-*", flags_of(options_in(ask(command, "--help")))) for command in COMMANDS)
    return f"""_pathscope() {{
    local word=${{COMP_WORDS[COMP_CWORD]}} words="" takes_files=""
    case ${{COMP_WORDS[COMP_CWORD - 1]}} in
{values}    {files}) takes_files=1 ;;
    *) case ${{COMP_WORDS[1]}},$word in
{by_command}{line("*,-*", flags_of(OPTIONS))}    *)
        words="{" ".join(BUNDLED)}" takes_files=1
        ((COMP_CWORD == 1)) && words+=" {" ".join(COMMANDS)}" ;;
    esac ;;
    esac
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word"; [[ $takes_files ]] && compgen -f -- "$word")
}}
complete -o filenames -F _pathscope pathscope
"""


def zsh():
    def spec(option, flag):
        action = f"({' '.join(choices(option))})" if choices(option) else "_files" if option.value == "FILE" else " "
        meaning = re.sub(r"[][:]", r"\\\g<0>", option.help).replace("'", "'\\''")
        return f"  '*{flag}[{meaning}]{':value:' + action if option.value else ''}' \\\n"

    return ("#compdef pathscope\n_arguments \\\n" + "".join(spec(option, flag) for option in OPTIONS for flag in flags(option))
            + f"  '*:command or file:{{compadd {' '.join(COMMANDS + BUNDLED)}; _files}}'\n")


sys.stdout.write({"man": man, "bash": bash, "zsh": zsh}[sys.argv[2]]())
