"""What check makes of the classic mistakes, and its table for marking."""

import csv
import xml.etree.ElementTree

import support
from planners import (ASTAR, NEVER_LOWERS, RRTSTAR, TESTS_GOAL_EARLY, WITH_OPEN_LIST, after_expansions, changed)

BACKWARDS = changed(ASTAR, "return path[::-1]", "return path")


class Mistakes(support.Case):
    def check(self, source, *options, status=1):
        return self.json("check", self.write("mine.py", source), *options, status=status)["files"][0]

    def blamed(self, source, mistake):
        """Gives the scene that shows it."""
        failed = [check for check in self.check(source)["checks"] if check["result"] == "failed"]
        self.assertEqual({check["mistake"] for check in failed if "mistake" in check}, {mistake}, failed)
        return next(check["scene"] for check in failed if "mistake" in check)

    def shows_a_dear_path(self, source, mistake, most_places):
        scene = self.blamed(source, mistake)
        mine = self.json("plan", scene, "--plugin", "mine.py")
        best = self.json("plan", scene, "--plugin", "mine.py", "-p", "dijkstra")
        self.assertGreater(mine["cost"], best["cost"] + 1e-6)
        info = self.json("info", scene, "--plugin", "mine.py")
        self.assertLessEqual(info["nodes"] if "nodes" in info else info["width"] * info["height"], most_places)

    def test_right_planners_pass(self):
        for source in ASTAR, WITH_OPEN_LIST, changed(ASTAR, "float = 1.0", "float = 0.0"), RRTSTAR:
            self.assertEqual(self.check(source, status=0)["failures"], 0)

    def test_a_search_that_is_not_astar_need_not_be_optimal_unless_that_is_asked(self):
        greedy = changed(ASTAR, "g[v] + weight * problem", "problem")
        self.assertIn("--optimal", self.check(greedy, status=0)["notes"][0])
        self.assertIn("wrong-priority", [check.get("mistake") for check in self.check(greedy, "--optimal")["checks"]])

    def test_the_goal_tested_when_it_is_generated(self):
        self.shows_a_dear_path(TESTS_GOAL_EARLY, "goal-tested-early", 30)

    def test_a_cost_never_lowered(self):
        self.shows_a_dear_path(NEVER_LOWERS, "cost-never-lowered", 40)
        self.shows_a_dear_path(changed(WITH_OPEN_LIST, " or g[u] + cost < g[v] - 1e-9", ""), "cost-never-lowered", 40)

    def test_a_parent_never_changed(self):
        self.shows_a_dear_path(changed(ASTAR, "parent[v] = u", "parent.setdefault(v, u)"), "wrong-parent", 40)

    def test_a_path_in_the_wrong_order(self):
        self.blamed(BACKWARDS, "path-backwards")
        self.blamed(changed(RRTSTAR, "return path[::-1]", "return path"), "path-backwards")

    def test_a_path_with_no_start(self):
        self.blamed(changed(ASTAR, "return path[::-1]", "return path[::-1][1:] or path"), "end-missing")

    def test_the_last_edge_unchecked(self):
        scene = self.blamed(changed(RRTSTAR, " and free(v, goal)", ""), "last-edge-unchecked")
        self.assertTrue(self.json("plan", scene, "--plugin", "mine.py")["collides"])

    def test_rewiring_that_leaves_stale_costs(self):
        self.blamed(changed(RRTSTAR, "                pass_down(v)\n    last", "    last"), "stale-costs")

    def test_a_search_that_is_only_for_grids_can_say_so(self):
        source = after_expansions(0, "u[0] - u[1]")
        self.assertIn('NEEDS = "grid"', self.check(source)["notes"][0])
        self.check(source + 'NEEDS = "grid"\n', status=0)
        self.refused("plan", "romania", "--plugin", "mine.py", saying="grid")

    def test_a_sampler_that_is_only_for_the_plane_can_say_so(self):
        source = changed(RRTSTAR, "samples=150):\n", "samples=40):\n    x, y = problem.start\n")
        self.assertIn('NEEDS = "plane"', self.check(source)["notes"][0])
        self.check(changed(source, '"space"', '"plane"'), status=0)

    def test_an_exception_and_an_endless_loop(self):
        for statement, name, words in ("1 / 0", "crashes", "line 20: ZeroDivisionError"), (
                "exec('while True: pass')", "ends", "line 20: it was still at work"):
            checks = self.check(after_expansions(1, statement), "--timeout", 1)["checks"]
            self.assertIn(words, next(check["cause"] for check in checks if check["name"] == name))

    def test_the_text_names_the_cause_and_how_to_see_it(self):
        text = self.call("check", self.write("mine.py", TESTS_GOAL_EARLY).name, status=1).stdout
        self.assertIn("likely cause: the goal is tested when it is generated", text)
        self.assertIn("to see it: pathscope check-mine/optimal.yaml --plugin mine.py", text)


class Marking(support.Case):
    def test_many_files_give_one_table(self):
        sources = {"a/astar.py": ASTAR, "b/astar.py": BACKWARDS, '=c<"é>/astar.py': "def plan(:",
                   "d/astar.py": NEVER_LOWERS}
        for name, source in sources.items():
            (self.folder / name).parent.mkdir()
            self.write(name, source)
        self.call("check", *sources, "-o", "marks.csv", "-o", "marks.xml", "-o", "scenes", status=1)
        with open(self.folder / "marks.csv", newline="") as file:
            rows = list(csv.DictReader(file))
        self.assertEqual([(row["file"], row["result"], row["optimal"]) for row in rows], [
            ("a/astar.py", "passed", "passed"), ("b/astar.py", "failed", rows[1]["optimal"]),
            ("'=c<\"é>/astar.py", "error", "not_tried"), ("d/astar.py", "failed", "failed")])
        self.assertIn("wrong order", rows[1]["likely_cause"])
        self.assertIn("SyntaxError", rows[2]["error"])
        suites = xml.etree.ElementTree.parse(self.folder / "marks.xml").getroot()
        self.assertEqual([suite.get("name") for suite in suites], list(sources))
        for suite, row in zip(suites, rows):
            self.assertEqual((len(suite.findall("*/failure")), len(suite.findall("*/error")), len(suite)),
                             (int(row["failed"]), row["result"] == "error", int(suite.get("tests"))))
        self.assertEqual(sorted(path.name for path in (self.folder / "scenes").iterdir()), ["b_astar_py", "d_astar_py"])

    def test_more_files_than_there_is_room_for_planners(self):
        files = [self.write(f"s{i}.py", "def plan(problem):\n    1 / 0\n") for i in range(70)]
        sheets = self.json("check", *files, status=1)["files"]
        self.assertEqual([sheet["planner"] for sheet in sheets], [f"s{i}" for i in range(70)])

    def test_a_wrong_call(self):
        self.refused("check", "astar", saying="-p NAME")
        self.refused("check", "absent.py", saying="No such file")
        self.refused("check", "a.py", "b.py", "-p", "astar", saying="--plugin FILE -p")


if __name__ == "__main__":
    support.main()
