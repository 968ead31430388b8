"""Plug-ins, and the check command. The faulty ones are the worked examples with one mistake each."""

import json
import re
import subprocess

import support

EXAMPLES = support.ROOT / "docs/examples"


class Case(support.Case):
    def build(self, example, *changes, name="mine.so"):
        """Each change is the text to find, give or take white space, and what to put in its place."""
        text = (EXAMPLES / f"my_{example}.c").read_text()
        for old, new in changes:
            text, count = re.subn(r"\s+".join(map(re.escape, old.split())), lambda _: new, text)
            self.assertGreater(count, 0, old)
        subprocess.run(["cc", "-shared", "-fPIC", "-O1", "-w", f"-I{support.ROOT}/src/include", self.write("mine.c", text), "-lm",
                        "-o", self.folder / name], check=True)
        return name


class Loading(Case):
    def test_a_search_gets_every_command(self):
        plugin = ["--plugin", self.build("astar")]
        for scene in ["trap", "marsh", "romania", "eight-puzzle", "pillars", "errands"]:
            mine = self.json("plan", scene, *plugin)
            self.assertEqual(mine["planner"], "my-astar")
            self.assertAlmostEqual(mine["cost"], self.json("plan", scene, "-p", "astar")["cost"])
        self.assertTrue(self.json("plan", "trap", "--chase", "--move-expansions", 500, *plugin)["caught"])
        listed = self.json("planners", *plugin)[-1]
        self.assertEqual([each["name"] for each in listed["parameters"]], ["weight", "heuristic"])
        self.refused("plan", "trap", *plugin, "-p", "my-astar:weight=9", saying="from 1 to 5")
        self.call("record", "trap", *plugin, "-p", "astar", "-p", "my-astar:weight=3", "--step", 40, "-o", "both.svg")
        self.assertIn("My A*, weight 3", (self.folder / "both.svg").read_text())

    def test_a_sampler_serves_any_robot_and_a_bench(self):
        plugin = ["--plugin", self.build("rrt")]
        for scene in ["town", "pillars", "two-links"]:
            result = self.json("plan", scene, *plugin, "-p", "my-rrt:samples=20000")
            self.assertEqual((result["status"], result["collides"]), ("solved", False))
        summary = self.json("bench", "town", *plugin, "--seeds", 6)["planners"][0]
        self.assertEqual((summary["planner"], summary["solved"]), ("my-rrt", 6))

    def test_a_bench_tells_of_paths_that_collide(self):
        result = self.call("bench", "lessons/edge-check", "--seeds", 5, "--json")
        self.assertEqual([summary["collided"] for summary in json.loads(result.stdout)["planners"]], [0, 5])
        self.assertIn("5 of the paths of rrt:range=20,edge-check=steps,check-step=8 meet an obstacle", result.stderr)

    def test_a_scene_names_a_plugin_but_never_loads_one(self):
        marker = ("static void *create(", '#include <stdio.h>\n__attribute__((constructor)) static void mark(void) '
                  '{ fclose(fopen("ran", "w")); }\nstatic void *create(')
        self.call("export", "trap", "--plugin", self.build("astar", marker, name="my-astar.so"), "-p", "my-astar:weight=2", "-o", "a.yaml")
        self.assertEqual(self.json("plan", "a.yaml", "--plugin", "my-astar.so")["improvements"][0]["bound"], 2)
        (self.folder / "ran").unlink()
        self.refused("plan", "a.yaml", saying=["unknown planner 'my-astar'", "--plugin"])
        self.refused("plan", "my-astar.so", saying="--plugin")
        self.refused("plan", self.write("b.yaml", "pathscope: 1\nmap: my-astar.so\n"), saying="not a map")
        self.refused("plan", self.write("b.yaml", "pathscope: 1\nmap: trap\nplugin: my-astar.so\n"), saying="unknown key 'plugin'")
        self.assertNotIn("ran", self.files())

    def test_a_bad_file_is_named(self):
        self.refused("planners", "--plugin", "none.so", saying=["none.so", "No such file"])
        self.refused("planners", "--plugin", EXAMPLES / "my_rrt.c", saying="cc -shared")
        whole = (self.folder / self.build("rrt")).read_bytes()
        self.refused("planners", "--plugin", self.write("cut.so", whole[:5000]), saying="cut off")
        self.refused("planners", "--plugin", "mine.so", "--plugin", self.write("twin.so", whole), saying="its own .name")

    def test_a_bad_table_is_named(self):
        for change, saying in [
            (("= PS_API_VERSION", "= 3"), "version 3 of the plug-in API"),
            ((".api_version = PS_API_VERSION,", ""), "has no version"),
            (("pathscope_planner", "planner"), "no symbol 'pathscope_planner'"),
            (("free(self->open);", "not_anywhere(self);"), "not_anywhere"),
            ((".step = step,", ""), "needs .step"),
            (('"my-astar"', '"astar"'), "such as 'my-astar'"),
            (('"my-astar"', '"my:astar"'), ".name must be"),
            (('"My A*"', '"My \\xFF"'), ".title must be one line"),
            (('.initial = "1"', '.initial = "9"'), "parameter 'weight': .initial"),
            ((".high = 5", ".high = 0"), ".low must be less"),
            (('.name = "heuristic"', '.name = "weight"'), "two have this name"),
            (("PS_PARAM_HEURISTIC", "PS_PARAM_CHOICE"), "needs .choices"),
        ]:
            self.refused("planners", "--plugin", self.build("astar", change), saying=["mine.so: ", saying])

    def test_nonsense_stops_the_run_with_its_cause(self):
        for example, change, saying in [
            ("astar", ("start, PS_NO_NODE, 0, 1", "start, 0, 0, 1"), "step 0: PS_EVENT_OPEN: .other, its parent, is 0"),
            ("astar", (".line = 3, .node = u", ".line = 3, .node = u + 99999"), "step 1: PS_EVENT_EXPAND: .node is 100592"),
            ("astar", (".line = 8", ".line = 12"), ".line is 12, and .pseudocode has 11 lines"),
            ("astar", ("PS_EVENT_COMPARE", "(enum ps_event_kind)200"), "kind 200"),
            ("astar", ("PS_EVENT_COMPARE", "PS_EVENT_MOVE"), "cannot report"),
            ("astar", ("PS_EVENT_COMPARE", "PS_EVENT_EDGE"), "PS_NEEDS_SPACE"),
            ("astar", (".h = h", ".h = NAN"), ".h is not a number"),
            ("astar", ("return report_path(self);", "return PS_SOLVED;"), "before any PS_EVENT_PATH"),
            ("astar", ("return PS_RUNNING;", "return (enum ps_status)9;"), "step returned 9"),
            ("astar", (".nodes = first, .count = count", ".nodes = first, .count = count - 1"), "not at the goal"),
            ("astar", (".g = self->records[goal].g", ".g = count"), "is said to cost"),
            ("astar", ("count++; }", "count++; } first[1] = first[2];"), "not one of the graph's moves"),
            ("rrt", (".line = 3, .state = state", ".line = 3"), "PS_EVENT_SAMPLE: .state is missing"),
            ("rrt", (".node = node, .state = state", ".node = node + 1, .state = state"), "the next vertex is number 0"),
            ("rrt", (".other = parent", ".other = node"), "closes a cycle"),
        ]:
            with self.subTest(saying):
                self.refused("plan", "trap", "--plugin", self.build(example, change), saying=[f"my-{example}, step", saying])
        for command in [["record", "-o", "a.gif"], ["bench"], ["export", "-o", "a.csv"]]:
            self.refused(*command, "trap", "--plugin", "mine.so", saying="closes a cycle")
        self.assertEqual(self.files(), ["mine.c", "mine.so"])

    def test_a_path_through_a_wall_is_flagged_and_marked(self):
        leap = ("count++; }", "count++; } first[1] = goal; count = 2;")
        plugin = ["--plugin", self.build("astar", leap)]
        self.assertTrue(self.json("plan", "trap", *plugin)["collides"])
        self.call("record", "trap", *plugin, "--show", "none", "-o", "a.svg")
        self.call("record", "trap", "--show", "none", "-o", "b.svg")
        marks = [(self.folder / name).read_text().lower().count(support.theme()["refused"].hex()) for name in ["a.svg", "b.svg"]]
        self.assertEqual(marks, [1, 0])
        self.refused("plan", "trap", "--chase", *plugin, saying="passes through an obstacle")


class Check(Case):
    def failures(self, *options):
        report = self.json("check", *options, "-o", "out", status=1)
        failed = {check["name"]: check for check in report["checks"] if check["result"] == "failed"}
        self.assertEqual(len(failed), report["failures"])
        for check in failed.values():
            self.assertEqual(self.json("info", check["scene"], "--plugin", "mine.so")["format"], "scene")
        return failed

    def failures_of(self, example, *changes, options=()):
        budget = ["-p", "my-rrt:samples=300"] if example == "rrt" else []
        return self.failures("--plugin", self.build(example, *changes), *budget, *options)

    def test_the_examples_pass(self):
        for example in ["astar", "rrt"]:
            report = self.call("check", "--plugin", self.build(example)).stdout
            self.assertRegex(report, r"passed (\d\d) of \1 checks")
            self.assertNotIn("does not always expand", report)
        self.assertEqual(self.files(), ["mine.c", "mine.so"])

    def test_built_in_planners_pass(self):
        for planner in ["dstar-lite", "informed-rrtstar:samples=300", "visibility"]:
            report = self.json("check", "-p", planner)
            self.assertGreater(sum(check["result"] == "passed" for check in report["checks"]), 15)

    def test_stopping_when_the_goal_is_seen(self):
        early = ("reach(self, v, u, g, 10);", "reach(self, v, u, g, 10); if (v == self->graph->goal) return report_path(self);")
        failed = self.failures_of("astar", early)
        self.assertLessEqual({"optimal", "detour"}, set(failed))
        self.assertIn("costs 10 and claims to be the cheapest; the cheapest costs 2", failed["detour"]["cause"])
        scene = failed["optimal"]["scene"]
        size = self.json("info", scene, "--plugin", "mine.so")
        self.assertLessEqual(size["width"] * size["height"], 12)
        self.assertGreater(self.json("plan", scene, "--plugin", "mine.so")["cost"], self.json("plan", scene, "--plugin", "mine.so", "-p", "astar")["cost"])

    def test_optimality_can_be_demanded(self):
        self.build("astar")
        self.assertGreater(self.json("check", "-p", "greedy")["worst_cost_ratio"], 1.5)
        self.assertIn("optimal", self.failures("-p", "greedy", "--optimal"))

    def test_a_missed_path(self):
        failed = self.failures_of("astar", ("size_t i = 0; i < arcs.count", "size_t i = 1; i < arcs.count"), (".value = self->weight);", ".value = 0);"))
        self.assertIn("says that there is no path", failed["complete"]["cause"])
        self.assertEqual(self.json("info", failed["complete"]["scene"], "--plugin", "mine.so")["free"], 2)

    def test_checking_only_the_end_of_an_edge(self):
        failed = self.failures_of("rrt", ("motion_is_free(space, from, state)", "state_is_free(space, state)"))
        self.assertLessEqual({"collisions", "hairline", "last-edge", "mid-link"}, set(failed))
        self.assertTrue(self.json("plan", failed["collisions"]["scene"], "--plugin", "mine.so")["collides"])

    def test_stopping_near_the_goal(self):
        failed = self.failures_of("rrt", ("problem->goal) == 0", "problem->goal) < self->range"))
        self.assertIn("not at the goal", failed["reports"]["cause"])
        self.assertEqual(list(failed), ["reports"], "one mistake is reported once")

    def test_a_sampler_that_claims_there_is_no_path(self):
        self.assertIn("returns PS_GAVE_UP", self.failures_of("rrt", ("return PS_GAVE_UP;", "return PS_NO_PATH;"))["needle"]["cause"])

    def test_taking_the_highest_f(self):
        plugin = ["--plugin", self.build("astar", ("gap < 0", "gap > 0"), (".value = self->weight);", ".value = 0);"))]
        self.assertIn("does not always expand", self.call("check", *plugin).stdout)
        self.call("record", "trap", *plugin, "--step", 2, "--show", "sentence", "-o", "a.svg")
        self.assertIn("although 6 open nodes are lower", (self.folder / "a.svg").read_text())

    def test_stale_costs(self):
        stale = (".g = vertex->cost", ".g = vertex->cost + (parent > 1)")
        self.assertIn("its branch costs", self.failures_of("rrt", stale)["tree"]["cause"])

    def test_angles_that_do_not_wrap(self):
        naive = ("space->interpolate(space, from, state, self->range / distance, state);",
                 "for (int i = 0; i < space->dimension; i++) state[i] = from[i] + (state[i] - from[i]) / 50;")
        self.assertIn("gave up", self.failures_of("rrt", naive, ("/ 15", "/ 60"))["wrap"]["cause"])

    def test_a_rising_cost_and_a_growing_ellipse(self):
        region = ("const ps_node near =", "double foci[32] = {0}; PS_EMIT(problem->reporter, PS_EVENT_REGION, .states = foci, .count = 2, "
                  ".value = 2000.0 - self->samples_left); const ps_node near =")
        self.assertIn("grew", self.failures_of("rrt", region)["ellipse"]["cause"])
        detour = ("return PS_SOLVED;", "if (count > 1) { ps_node longer[9999] = {first[0], first[1]}; for (int i = 0; i < count; i++) "
                  "longer[i + 2] = first[i]; PS_EMIT(self->reporter, PS_EVENT_PATH, .nodes = longer, .count = count + 2, "
                  ".g = self->records[goal].g + 2 * self->records[first[1]].g); } return PS_SOLVED;")
        self.assertIn("rose", self.failures_of("astar", detour)["improves"]["cause"])

    def test_its_own_random_numbers_and_globals(self):
        self.assertIn("problem->random", self.failures_of("rrt", ("ps_random_unit(problem->random)", "rand() / (double)RAND_MAX"))["repeats"]["cause"])
        shared = [("static void reach(", "static struct search *only; static void reach("), ("self = planner; if", "self = only; if"),
                  ("self->graph = problem->graph;", "only = self; self->graph = problem->graph;")]
        self.assertIn("global", self.failures_of("astar", *shared)["repeats"]["cause"])

    def test_a_crash_and_a_hang(self):
        failed = self.failures_of("astar", ("return PS_NO_PATH;", "abort();"))
        self.assertIn("crashed", failed["crashes"]["cause"])
        crash = subprocess.run([support.PATHSCOPE, "plan", failed["crashes"]["scene"], "--plugin", "mine.so"], cwd=self.folder, capture_output=True, text=True)
        self.assertIn("pathscope check --plugin", crash.stderr)
        failed = self.failures_of("astar", ("return PS_NO_PATH;", "for (;;) {}"), options=["--timeout", 2])
        self.assertEqual(list(failed), ["ends"])
        self.assertIn(self.json("info", failed["ends"]["scene"], "--plugin", "mine.so")["blocked"], (1, 2))
        with subprocess.Popen([support.PATHSCOPE, "record", failed["ends"]["scene"], "--plugin", "mine.so", "-o", "a.png"], cwd=self.folder) as hung:
            self.assertRaises(subprocess.TimeoutExpired, hung.wait, 1)
            hung.terminate()
            self.assertLess(hung.wait(60), 0)

    def test_the_report_gives_a_command_that_opens_the_scene(self):
        self.build("astar", ("return PS_NO_PATH;", "return PS_SOLVED;"), name="it's.so")
        report = self.call("check", "--plugin", "it's.so", status=1).stdout
        command = re.search(r"to see it: pathscope (.*)", report).group(1)
        self.assertTrue((self.folder / "check-my-astar/reports.yaml").exists())
        subprocess.run(["sh", "-c", f'"$0" info {command}', support.PATHSCOPE], cwd=self.folder, check=True, capture_output=True)

    def test_wrong_calls(self):
        self.refused("check", saying="-p NAME or --plugin FILE")
        self.refused("check", "-p", "astar", "-p", "bfs", saying="one planner")
        self.write("file", "")
        self.refused("check", "-p", "greedy", "--optimal", "-o", "file/out", saying="cannot make the folder")


support.main()
