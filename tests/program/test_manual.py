"""Runs the manual's commands and scenes, and checks that it leaves nothing out."""

import os
import re
import shutil
import subprocess

import support

PAGES = {path: path.read_text() for path in [support.ROOT / "README.md", *support.matching(support.ROOT, "docs/*.md")]}
MANUAL = "\n".join(PAGES.values())

# CI runs the first two, test_install.py the next two in effect, and the rest take root or many minutes.
NOT_RUN = re.compile(r"\./run test|\./run web|\./run deb|meson (setup|install)|sudo |(WARTHOG=\S+ )?meson test -C build --benchmark")

# A window passes if it is still open a moment later.
WRAPPER = """#!/bin/bash
case ${1:-} in
plan | record | info | scen | bench | merge | export | check | planners) exec "$PATHSCOPE" "$@" ;;
esac
SDL_VIDEODRIVER=dummy timeout 1 "$PATHSCOPE" "$@"
(($? == 124))
"""


def blocks(language, text):
    return re.findall(rf"^```{language}\n(.*?)^```", text, re.M | re.S)


class Manual(support.Case):
    def test_commands(self):
        subprocess.run(["meson", "install", "-C", os.path.dirname(support.PATHSCOPE), "--no-rebuild", "--destdir", self.folder / "root"],
                       check=True, capture_output=True)
        shutil.copytree(support.ROOT / "docs/examples", self.folder, dirs_exist_ok=True)
        for name in "pathscope", "run":
            self.write(name, WRAPPER).chmod(0o755)
        environment = {**os.environ, "PATHSCOPE": support.PATHSCOPE, "PATH": f"{self.folder}:{os.environ['PATH']}",
                       "XDG_STATE_HOME": str(self.folder), "PKG_CONFIG_SYSROOT_DIR": "root",
                       "PKG_CONFIG_PATH": str(next(self.folder.glob("root/**/pkgconfig")))}
        lines = [line for block in blocks("sh", MANUAL) for line in block.splitlines() if not NOT_RUN.match(line)]
        self.assertGreater(len(lines), 20)
        for line in lines:
            result = subprocess.run(["bash", "-c", line], cwd=self.folder, env=environment, capture_output=True, text=True)
            self.assertEqual(result.returncode, 0, f"{line}\n{result.stderr}")

    def test_scenes(self):
        scenes = blocks("yaml", MANUAL)
        self.assertGreater(len(scenes), 3)
        for scene in scenes:
            self.assertEqual(self.json("plan", self.write("a.yaml", scene))["status"], "solved", scene)

    def test_links(self):
        link = re.compile(r"\]\(([^)#]*)#?([^)]*)\)")
        support.some(link.findall(MANUAL), "links")
        for path, text in PAGES.items():
            for name, anchor in link.findall(text):
                target = (path.parent / name).resolve() if name else path
                self.assertTrue(target.is_file(), f"{path}: {name}")
                if anchor:
                    self.assertRegex(PAGES[target].lower(), rf"(?m)^#+ {anchor.replace('-', ' ')}$", path)

    def test_it_names_everything(self):
        def listed(*call):
            message = self.call(*call, status=2).stderr
            return re.split(", | or ", re.search(r"(?:; use|must be) (.*?)(?:, not |$)", message).group(1))

        words = [planner["name"] for planner in self.json("planners")] + re.findall(r"^  (?:-\w, )?(--[a-z-]+)", self.call("--help").stdout, re.M)
        words += listed("record", "trap", "--layers", "qqqqqq") + listed("info", self.write("a.yaml", "pathscope: 1\nqqqqqq: 1\n"))
        self.assertGreater(len(words), 120)
        self.assertEqual([word for word in words if not re.search(rf"`(-\w, )?{word}[` :]", MANUAL)], [])


support.main()
