"""The command line: its JSON, its exit statuses and its messages."""

import csv
import json
import os

import support


class Commands(support.Case):
    def test_plan_gives_every_documented_field(self):
        result = self.json("plan", "first-search")
        self.assertEqual((result["status"], result["cost"], result["steps"], result["expanded"]), ("solved", 17, 48, 48))
        self.assertEqual((result["path"][0], result["path"][-1], len(result["path"])), ([2, 5], [13, 5], 18))
        self.assertEqual(result["improvements"], [{"step": 48, "cost": 17, "bound": 1}])
        self.assertLessEqual({"nodes", "edges", "collision_checks", "seconds"}, result.keys())

    def test_a_tree_reports_its_size_and_no_bound(self):
        result = self.json("plan", "islands", "-p", "rrtstar:samples=400,range=40", "--seed", 5)
        self.assertEqual((result["steps"], result["edges"]), (400, result["nodes"] - 1))
        self.assertGreater(result["collision_checks"], 400)
        self.assertEqual(result["improvements"][-1], {"step": result["improvements"][-1]["step"], "cost": result["cost"]})

    def test_no_path_is_status_1(self):
        walled = self.write("walled.txt", "S.#..\n..#.G\n")
        for planner, status in ("astar", "no_path"), ("prm", "gave_up"), ("iddfs:expansions=2", "gave_up"):
            result = self.json("plan", walled, "-p", planner, status=1)
            self.assertEqual((result["status"], result["cost"], result["path"]), (status, None, []))

    def test_options_override_the_scene_in_any_order(self):
        result = json.loads(self.call("--json", "--moves=8", "plan", "--goal", "4,7", "--start", "0,9", "trap").stdout)
        self.assertAlmostEqual(result["cost"], 2 + 2 * 2 ** 0.5, 14)

    def test_warnings_stay_out_of_the_json(self):
        for arguments, warning in (["trap", "-p", "astar:heuristic=manhattan"], "inadmissible"), (["marsh", "-p", "bfs"], "ignores terrain"):
            result = self.call("plan", *arguments, "--json")
            self.assertIn(warning, result.stderr)
            self.assertEqual(json.loads(result.stdout)["status"], "solved")

    def test_every_listed_default_is_accepted(self):
        for planner in self.json("planners"):
            settings = ",".join(f"{each['name']}={each['default']}" for each in planner["parameters"])
            self.assertEqual(self.json("plan", "first-search", "-p", f"{planner['name']}:{settings}")["cost"],
                             self.json("plan", "first-search", "-p", planner["name"])["cost"])

    def test_help_and_version(self):
        self.assertRegex(self.call("--version").stdout, r"^pathscope \d+\.\d+\.\d+\n$")
        self.assertIn("--cut-corners", self.call("--help").stdout)
        self.assertNotIn("--fps", self.call("plan", "-h").stdout)

    def test_a_wrong_call_gets_one_message_that_names_it(self):
        self.write("open.txt", "...\n.#.\n")
        for call, saying in [
            ("plan", "needs a file"),
            ("plan nowhere/x.png", ["nowhere/x.png", "No such file"]),
            ("plan offce", ["offce", "office"]),
            ("plan .", "folder"),
            ("plna trap", "did you mean 'plan'"),
            ("plan trap cave", "unexpected 'cave'"),
            ("plan trap --strat 1,1", "did you mean '--start'"),
            ("plan trap --sta 1,1", "did you mean '--start'"),
            ("plan trap -q", "'-q'"),
            ("plan trap --json=yes", "takes no value"),
            ("plan trap --seed", "--seed needs a value"),
            ("plan trap --seed -1", ["--seed", "from 0"]),
            ("plan trap --seed 1.5", "whole number"),
            ("plan trap --moves 6", "4 or 8"),
            ("plan trap --cut-corners yes", "never, one or always"),
            ("plan trap --diagonal-cost nan", "--diagonal-cost"),
            ("plan trap --fps 3", "does not go with plan"),
            ("plan trap --threshold 3", "for images"),
            ("plan trap --metres", "ROS"),
            ("plan trap --start 3", "X,Y"),
            ("plan trap --start 1e300,2", "off the map"),
            ("plan trap -p astra", "did you mean 'astar'"),
            ("plan trap -p astar -p bfs", "one planner"),
            ("plan trap -p astar:weight=2", ["unknown parameter 'weight'", "heuristic"]),
            ("plan trap -p bfs:x=1", "no parameters"),
            ("plan trap -p wastar:weight", "needs a value"),
            ("plan trap -p wastar:weight=1,5", "'1,5'"),
            ("plan trap -p rrtstar:goal-bias=2", "from 0 to 1"),
            ("plan trap -p prm:vertices=0", "from 1"),
            ("plan trap -p arastar:weights=3/0.5", "from 1"),
            ("plan open.txt", "give --start"),
            ("plan open.txt --start 1,1 --goal 0,0", ["open.txt", "in a wall", "nearest free cell"]),
            ("scen open.txt", "not a scenario"),
            ("export open.txt -o open.txt --as scene", "being read"),
            ("export trap -o x.doc", "--as"),
        ]:
            with self.subTest(call):
                self.refused(*call.split(), saying=saying)

    def test_with_no_display_the_window_points_elsewhere(self):
        bare = {key: value for key, value in os.environ.items() if key not in ("DISPLAY", "WAYLAND_DISPLAY", "SDL_VIDEODRIVER")}
        self.refused(saying=["no display", "plan", "record"], env=bare, timeout=60)

    def test_a_failed_write_to_standard_output_is_an_error(self):
        self.refused("planners", saying="standard output", preexec_fn=lambda: os.dup2(os.open("/dev/full", os.O_WRONLY), 1))

    def test_scen_counts_mismatches(self):
        self.write("a b.map", "type octile\nheight 2\nwidth 3\nmap\n.T.\n...\n")
        scen = self.write("q.scen", "version 1\n0\tmaps/a b.map\t3\t2\t0\t0\t2\t0\t4\n\n0\tmaps/a b.map\t3\t2\t0\t0\t2\t1\t2.41\n")
        result = self.json("scen", scen, status=1)
        self.assertEqual((result["queries"], result["mismatches"]), (2, 1))
        self.refused("scen", scen, "--map", self.write("other.txt", "..\n..\n"), saying=["line 2", "3 x 2"])

    def test_the_csv_trace_has_every_expansion_with_its_numbers(self):
        self.call("plan", "first-search", "--trace", "t.csv")
        with open(self.folder / "t.csv", newline="") as file:
            rows = list(csv.DictReader(file))
        expansions = [row for row in rows if row["event"] == "expand"]
        self.assertEqual([int(row["step"]) for row in expansions], list(range(1, 49)))
        self.assertEqual([expansions[1][key] for key in ("x", "y", "g", "h", "f")], ["3", "5", "1", "10", "11"])
        self.assertEqual((rows[-1]["event"], rows[-1]["g"]), ("path", "17"))

    def test_the_posthoc_trace_leads_back_from_the_goal(self):
        for planner in "astar", "arastar", "prm", "rrtstar:samples=300":
            plan = self.json("plan", "trap", "--start", "0,0", "-p", planner, "--trace", "t.trace.json")
            trace = json.loads((self.folder / "t.trace.json").read_text())
            self.assertEqual(trace["version"], "1.4.0")
            self.assertIn("main", trace["views"])
            self.assertGreaterEqual(min(event["id"] for event in trace["events"]), 1)
            last = [event for event in trace["events"] if event["type"] == "solution"][-1]
            self.assertEqual((last["g"], last["f"]), (plan["cost"], plan["cost"]))
            nodes = {event["id"]: event for event in trace["events"] if event["type"] in ("vertex", "generating", "updating")}
            path = [last]
            while path[-1]["pId"]:
                path.append(nodes[path[-1]["pId"]])
            self.assertEqual([[event["x"], event["y"]] for event in reversed(path)], plan["path"])


support.main()
