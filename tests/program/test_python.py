"""A planner that is a Python function, through the command line."""

import csv
import os
import pathlib
import signal
import subprocess
import sys
import time

import support
from planners import ASTAR, EXAMPLES, NEVER_LOWERS, RRTSTAR, WITH_OPEN_LIST, after_expansions, changed
from support import DATA, PATHSCOPE

HASTY = {"env": {**os.environ, "PATHSCOPE_PATIENCE": "1"}}


class Planners(support.Case):
    def plan(self, source, scene="first-search", *options, status=0):
        return self.json("plan", scene, "--plugin", self.write("mine.py", source), *options, status=status)

    def said(self, source, scene="first-search", *options, status=2, **how):
        plugin = self.write("mine.py", source)
        return self.call("plan", scene, "--plugin", plugin, *options, status=status, **how).stderr

    def events(self, source, scene="first-search", *options):
        self.call("plan", scene, "--plugin", self.write("mine.py", source), "--trace", "trace.csv", *options)
        with open(self.folder / "trace.csv", newline="") as file:
            return list(csv.DictReader(file))


class Searches(Planners):
    def test_it_finds_what_the_built_in_search_does_in_every_world(self):
        for scene in "first-search", "marsh", "romania", "eight-puzzle", "errands", "two-links", "plaza":
            right = self.json("plan", scene, "-p", "astar")["cost"]
            for source in ASTAR, WITH_OPEN_LIST:
                with self.subTest(scene):
                    self.assertAlmostEqual(self.plan(source, scene)["cost"], right, 6)

    def test_with_no_ties_it_takes_the_built_in_searchs_steps(self):
        for source in ASTAR, WITH_OPEN_LIST:
            result = self.plan(source, "romania")
            self.assertEqual((result["steps"], result["expanded"], result["path"][-2]), (6, 6, "Pitesti"))

    def test_no_path(self):
        self.assertEqual(self.plan(ASTAR, self.write("shut.txt", "S#.\n##.\n..G\n"), status=1)["status"], "no_path")

    def test_a_puzzle_that_cannot_be_solved_is_not_searched(self):
        result = self.plan(ASTAR, "eight-puzzle", "--start", "213456780", status=1)
        self.assertEqual((result["status"], result["expanded"]), ("no_path", 0))

    def test_an_open_list_gives_its_own_priorities(self):
        source = changed(WITH_OPEN_LIST, "g[v] + problem.heuristic(v)", "1000 + g[v]")
        opened = [row for row in self.events(source, "romania") if row["event"] == "open"]
        self.assertEqual([float(row["f"]) - float(row["g"]) for row in opened[1:4]], [1000] * 3)

    def test_a_print_is_in_the_step_of_its_turn_of_the_loop(self):
        before = changed(ASTAR, "        closed.add(u)\n", "        closed.add(u)\n        print('at', u)\n")
        after = changed(ASTAR, "(f, v))\n", "(f, v))\n        print('at', u)\n")
        for source in before, after:
            prints = [(row["step"], row["text"]) for row in self.events(source, "romania") if row["event"] == "print"]
            self.assertEqual(prints[:3], [("1", "at Arad"), ("2", "at Sibiu"), ("3", "at Rimnicu Vilcea")])

    def test_prints_go_to_standard_error_and_leave_the_json_whole(self):
        source = after_expansions(0, "print('é' * 300); import os; os.write(1, b'raw\\n')")
        said = self.said(source, "romania", "--json", status=0)
        self.assertEqual((said.count("é"), said.count("raw")), (1500, 5))
        self.assertEqual(self.plan(source, "romania")["cost"], 418)

    def test_the_first_difference_from_a_built_in_search_is_said(self):
        greedy = changed(ASTAR, "g[v] + weight * problem", "problem")
        stale = changed(WITH_OPEN_LIST, " or g[u] + cost < g[v] - 1e-9", "")
        for source, scene, rule, words in [
            (ASTAR, "marsh", "astar", "differ at most in how they break ties"),
            (WITH_OPEN_LIST, "eight-puzzle", "astar", "differ at most in how they break ties"),
            (greedy, "romania", "greedy", "differ at most in how they break ties"),
            (greedy, "romania", "astar", "At step 3, mine.py expands Fagaras, with f = 415. A* would first expand "
                                         "Rimnicu Vilcea, with f = 413."),
            (stale, "romania", "astar", "At step 5, mine.py leaves Bucharest with g = 450, where A* has 418."),
            (NEVER_LOWERS, "romania", "astar", "At step 6, mine.py expands Timisoara, with f = 447."),
            (changed(ASTAR, "parent[v] = u", "parent.setdefault(v, u)"), "romania", "astar", "a path of cost 450"),
        ]:
            with self.subTest(words):
                plugin = self.write("mine.py", source)
                self.assertIn(words, self.call("bench", scene, "--plugin", plugin, "-p", "mine", "-p", rule).stderr)


class Spaces(Planners):
    def test_the_examples_find_clear_paths(self):
        for name, setting in ("my_prm", "vertices=200"), ("my_rrtstar", "samples=300"):
            for scene in "plaza", "two-links":
                with self.subTest(f"{name} {scene}"):
                    result = self.json("plan", scene, "--plugin", EXAMPLES / f"{name}.py", "-p",
                                       f"{name.replace('_', '-')}:{setting}")
                    self.assertEqual((result["status"], result["collides"]), ("solved", False))

    def test_a_tree_appears_unasked_and_each_sample_is_a_step(self):
        kinds = [row["event"] for row in self.events(RRTSTAR, "plaza")]
        self.assertEqual(kinds.count("sample"), 150)
        self.assertGreaterEqual(kinds.count("edge"), kinds.count("vertex") - 1)
        self.assertGreater(kinds.count("vertex"), 50)

    def test_a_container_shows_rewiring_and_each_yield_is_a_path(self):
        source = (EXAMPLES / "my_rrtstar.py").read_text()
        events = self.events(source, "plaza", "-p", "mine:samples=400")
        costs = [float(row["g"]) for row in events if row["event"] == "path"]
        self.assertEqual(costs, sorted(set(support.some(costs, "paths", 2)), reverse=True))
        self.assertIn("rewire", [row["event"] for row in events])

    def test_the_seed_decides_samples_and_random(self):
        source = "import random\n" + changed(RRTSTAR, "problem.sample()", "random.choice([problem.sample(), goal])")
        scene = self.write("open.txt", "S...\n.#..\n...G\n")
        costs = [self.plan(source, scene, "--seed", seed)["cost"] for seed in (1, 1, 2)]
        self.assertEqual((costs[0] == costs[1], costs[0] == costs[2]), (True, False))

    def test_bench_and_record(self):
        plugin = self.write("mine.py", RRTSTAR)
        runs = self.json("bench", "plaza", "--plugin", plugin, "--seeds", 4)["runs"]
        self.assertEqual(len({run["cost"] for run in runs}), 4)
        self.call("record", "plaza", "--plugin", plugin, "--show", "+pseudocode", "-o", "still.svg")
        self.assertIn("path[::-1]", (self.folder / "still.svg").read_text())


class Files(Planners):
    def test_keyword_defaults_are_parameters(self):
        source = ("from typing import Literal\n"
                  "def plan(problem, weight=1.0, max_steps=7, loud=False, rule: Literal['a', 'b'] = 'a', hook=None):\n"
                  "    print(weight, max_steps, loud, rule, hook)\n")
        self.assertEqual(self.said(source, status=1), "1.0 7 False a None\n")
        for key in "max_steps", "max-steps":
            self.assertEqual(self.said(source, "romania", "-p", f"mine:weight=2,{key}=9,loud=true,rule=b", status=1),
                             "2.0 9 True b None\n")
        self.assertIn("whole number", self.said(source, "romania", "-p", "mine:max_steps=1.5"))

    def test_the_name_is_the_files(self):
        for file, name in ("My_Search.py", "my-search"), ("astar.py", "my-astar"), ("hw 3 (1).py", "hw-3-1"):
            self.assertEqual(self.json("planners", "--plugin", self.write(file, ASTAR))[-1]["name"], name)
        self.assertIn("my-astar", self.call("plan", "romania", "--plugin", "astar.py").stderr)

    def test_a_sibling_module_imports_and_main_does_not_run(self):
        self.write("helper.py", ASTAR)
        source = "from helper import plan\nif __name__ == '__main__':\n    1 / 0\n"
        self.assertEqual(self.plan(source, "romania")["cost"], 418)
        self.assertEqual(self.files(), ["helper.py", "mine.py"])

    def test_the_encodings_that_editors_save(self):
        text = "# é\n" + ASTAR
        for content in text.replace("\n", "\r\n").encode("utf-8-sig"), text.encode("utf-16"), text.encode("latin-1"):
            self.assertEqual(self.plan(content, "romania")["cost"], 418)

    def test_a_file_that_is_no_planner_is_refused_by_what_it_lacks(self):
        for source, words in [("", "no function called plan"), ("def plan(problem:\n", "line 1: SyntaxError"),
                              ("def plan(problem, size): pass", "'size' needs a default"),
                              ("NEEDS = 'maze'\ndef plan(problem): pass", "NEEDS must be"),
                              ("import no_such_module", "PATHSCOPE_PYTHON")]:
            self.refused("plan", "romania", "--plugin", self.write("mine.py", source), saying=["mine.py", words])
        self.refused("plan", "romania", "--plugin", "absent.py", saying=["absent.py", "No such file"])

    def test_a_wrong_result_is_refused_by_what_it_is(self):
        for result, words in [("418", "give a list from the start to the goal"), ("[problem.goal]", "not at the start"),
                              ("[problem.start, problem.goal]", "not one of the graph's moves"),
                              ("[problem.start], 418", "give only the path"), ("problem.sample()", 'NEEDS = "space"')]:
            self.assertIn(words, self.said(f"def plan(problem):\n    return {result}\n", "romania"))

    def test_the_interpreter_can_be_named_and_is_not_needed_otherwise(self):
        none = {"env": {**os.environ, "PATH": str(self.folder)}}
        self.assertIn("install Python 3", self.said(ASTAR, **none))
        self.call("plan", "romania", **none)
        self.said(ASTAR, status=0, env={**none["env"], "PATHSCOPE_PYTHON": sys.executable})

    def test_a_scene_never_runs_a_file(self):
        plugin = self.write("mine.py", "open('ran', 'w')\n" + ASTAR)
        self.call("export", "romania", "--plugin", plugin, "-o", "saved.yaml")
        (self.folder / "ran").unlink()
        self.refused("plan", "saved.yaml", saying=["mine", "--plugin"])
        self.refused("plan", plugin, saying=["mine.py"])
        self.assertNotIn("ran", self.files())

    def test_each_starter_loads_and_says_what_to_write(self):
        for starter in support.matching(EXAMPLES / "starters", "*.py", 3):
            self.assertIn("NotImplementedError: write the", self.said(starter.read_text(), "plaza"))


def is_running(number):
    status = pathlib.Path(f"/proc/{number}/stat")
    return status.exists() and status.read_text().rpartition(") ")[2][0] != "Z"


class Trouble(Planners):
    SPAWNS = ("import os, subprocess; child = subprocess.Popen(['sleep', '600']); "
              "open('pids', 'w').write(f'{os.getpid()} {child.pid}')")

    def assert_all_ended(self):
        numbers = support.some((self.folder / "pids").read_text().split(), "processes", 2)
        for _ in range(600):
            if not any(map(is_running, numbers)):
                return
            time.sleep(0.1)
        self.fail("a process was left behind")

    def test_an_exception_has_its_traceback_and_its_step(self):
        said = self.said(after_expansions(3, "{}['key']"))
        self.assertIn('mine.py", line 20, in plan', said)
        self.assertIn("mine, step 3: line 20: KeyError: 'key'", said)
        self.assertNotIn("<pathscope", said)

    def test_each_way_of_going_wrong_is_stopped_and_explained(self):
        for statement, words in [
            ("exec('while True: pass')", "line 20: it was still at work after 1 seconds; is there an endless loop?"),
            ("exec('while True: print(u)')", "printed more than 1 MB"),
            ("exec('while True: os.write(2, bytes(999))')", "printed more than 1 MB"),
            ("exec('while True: problem.successors(u)')", "came back to old nodes"),
            ("os.kill(os.getpid(), 11)", "Python crashed"),
            ("os._exit(3)", "with status 3"),
            ("exit()", "it called exit()"),
            ("input()", "EOFError"),
            ("os.write(3, bytes(99)); os.read(4, 1)", "cannot read"),
        ]:
            with self.subTest(statement):
                self.assertIn(words, self.said(after_expansions(3, f"{self.SPAWNS}; {statement}"), **HASTY))
                self.assert_all_ended()

    def test_a_sampler_with_no_limit_keeps_its_last_path(self):
        endless = 'NEEDS = "space"\ndef plan(problem):\n    {}\n    while True:\n        problem.sample()\n'
        scene = self.write("open.txt", "S..\n..G\n")
        self.assertIn("give its loop a limit", self.said(endless.format("pass"), scene, **HASTY))
        self.assertIn("kept its last path",
                      self.said(endless.format("yield [problem.start, problem.goal]"), scene, status=0, **HASTY))

    def test_python_ends_when_the_program_is_killed(self):
        statement = f"{self.SPAWNS}; print('stuck'); problem.successors(u); 9 ** 9 ** 9"
        plugin = self.write("mine.py", after_expansions(3, statement))
        with subprocess.Popen([PATHSCOPE, "plan", "first-search", "--plugin", plugin], cwd=self.folder,
                              stderr=subprocess.PIPE, text=True) as program:
            self.assertEqual(program.stderr.readline(), "stuck\n")
            program.send_signal(signal.SIGKILL)
        self.assert_all_ended()


@support.needs_data
class RealData(Planners):
    def test_the_lab_and_the_campus(self):
        lab = [DATA / "eece5550/occupancy_map.png", "--start", "140,635", "--goal", "400,350"]
        campus = [DATA / "rbe550/WPI_300.png", "--start", "75,200", "--goal", "250,30"]
        self.assertAlmostEqual(self.plan(ASTAR, *lab)["cost"], 806.043723, 6)
        self.assertAlmostEqual(self.plan(ASTAR, *campus)["cost"], 260.060967, 6)
        for name in "my_prm.py", "my_rrtstar.py":
            self.assertTrue(248.06 < self.plan((EXAMPLES / name).read_text(), *campus)["cost"] < 248.06 * 1.15, name)


if __name__ == "__main__":
    support.main()
