"""Runs each bundled lesson, and works out afresh every number that its words claim."""

import csv
import math
import re

import support

LESSONS = {path.stem: path.read_text() for path in (support.ROOT / "maps/lessons").glob("*.yaml")}
ANY = None  # a caption's step that marks no particular event


def percent_over(value, base):
    return 100 * (value / base - 1)


def moves(result):
    return len(result["path"]) - 1


def cost_at(result, step):
    return min(path["cost"] for path in result["improvements"] if path["step"] <= step)


class Lessons(support.Case):
    def begin(self, name):
        """Returns the result of each of its planners."""
        self.name = f"lessons/{name}"
        self.text = LESSONS[name]
        self.call("export", self.name, "-o", "saved.yaml")
        self.saved = (self.folder / "saved.yaml").read_text()
        self.planners = re.findall(r'^  - "(.*)"$', re.search(r"^planners:\n(  - .*\n)+", self.saved, re.M)[0], re.M)
        return [self.plan("-p", planner) for planner in self.planners]

    def plan(self, *options):
        return self.json("plan", self.name, *options)

    def events(self, kind, *options):
        self.plan("--trace", "trace.csv", *options)
        with open(self.folder / "trace.csv") as file:
            return [row for row in csv.DictReader(file) if row["event"] == kind]

    def setting(self, key, planner=0):
        return float(re.search(rf"\b{key}=([\d.]+)", self.planners[planner]).group(1))

    def claims(self, *captions, exercise=()):
        """For each caption, its step and then its numbers, in order. None may be left out."""
        steps = re.findall(r"^    - step: (.*)$", self.saved, re.M)
        texts = re.findall(r'^ +(?:text|try): "(.*)"$', self.saved, re.M)
        self.assertEqual(len(steps), len(captions))
        self.assertNotRegex(re.search(r"summary: .*", self.saved).group(0), r"\d")
        for step, (expected, *_) in zip(steps, captions):
            self.assertEqual(step, step if expected is ANY else str(expected))
        for text, values in zip(texts, [caption[1:] for caption in captions] + [exercise], strict=True):
            claimed = [number.replace(",", "") for number in re.findall(r"\d+(?:[,.]\d+)*", text)]
            self.assertEqual(len(claimed), len(values), text)
            self.assertEqual(claimed, [f"{value:.{len(number.partition('.')[2])}f}" for number, value in zip(claimed, values)], text)
            # A cost with decimals reads just as it does in the window.
            for number, value in zip(claimed, values):
                if "." in number and f"{number}%" not in text:
                    self.assertEqual(number, f"{value:.2f}".rstrip("0"), text)

    def test_each_lesson_has_its_test_and_is_bundled(self):
        self.assertEqual(len(LESSONS), 20)
        for name in LESSONS:
            self.assertTrue(hasattr(self, "test_" + name.replace("-", "_")), name)

    def test_first_search(self):
        (astar,) = self.begin("first-search")
        f = [float(row["f"]) for row in self.events("expand")]
        self.assertEqual((set(f[:5]), set(f[31:])), ({f[0]}, {astar["cost"]}))
        self.claims((0, f[0]), (f.count(f[0]), f[4], f[5]), (ANY, f[31]), ("end", astar["steps"], astar["cost"]))

    def test_heuristics(self):
        zero, euclidean, octile = self.begin("heuristics")
        self.assertAlmostEqual(zero["cost"], euclidean["cost"])
        self.assertAlmostEqual(zero["cost"], octile["cost"])
        self.claims((0,), (ANY,), (octile["steps"], octile["expanded"]), ("end", euclidean["expanded"], zero["expanded"], zero["cost"]),
                    exercise=[self.plan("-p", "astar:heuristic=manhattan")["expanded"]])

    def test_weight(self):
        astar, weighted = self.begin("weight")
        self.claims((0, self.setting("weight", 1)), (ANY,),
                    (weighted["steps"], weighted["expanded"], weighted["cost"], weighted["improvements"][0]["bound"]),
                    ("end", astar["expanded"], astar["cost"], -percent_over(weighted["expanded"], astar["expanded"]),
                     percent_over(weighted["cost"], astar["cost"])))

    def test_greedy(self):
        astar, greedy = self.begin("greedy")
        straight = [next(i for i, row in enumerate(self.events("expand", "-p", name)) if row["y"] != "14") for name in self.planners]
        self.assertEqual(straight[0], straight[1])
        self.claims((0,), (straight[0],), (greedy["steps"], greedy["expanded"], greedy["cost"]), ("end", astar["expanded"], astar["cost"]))

    def test_romania(self):
        (astar,) = self.begin("romania")
        greedy = self.plan("-p", "greedy")
        f = {row["text"]: float(row["f"]) for row in self.events("expand")}
        seen = next(row for row in self.events("open") if row["text"] == "Bucharest")
        self.assertEqual(list(f), ["Arad", "Sibiu", "Rimnicu Vilcea", "Fagaras", "Pitesti", "Bucharest"])
        self.claims((0, f["Arad"]), (3, f["Sibiu"], f["Rimnicu Vilcea"], f["Fagaras"], f["Pitesti"]), (seen["step"], float(seen["g"])),
                    ("end", astar["cost"]), exercise=[greedy["expanded"], greedy["cost"]])

    def test_arastar(self):
        (ara,) = self.begin("arastar")
        first, second, last = ara["improvements"]
        weights = [float(row["text"].split()[1]) for row in self.events("phase")]
        self.assertEqual(last["bound"], 1)
        goal = [row for row in self.events("open") + self.events("improve")
                if [float(row["x"]), float(row["y"])] == ara["path"][-1] and int(row["step"]) <= second["step"]]
        self.claims((0, weights[0], weights[-1]), (first["step"], first["cost"], math.ceil(percent_over(first["bound"], 1))),
                    (second["step"], second["cost"], float(goal[-1]["g"])),
                    ("end", weights[-1], ara["cost"], ara["expanded"], self.plan("-p", "astar")["expanded"],
                     first["step"]))

    def test_blind(self):
        bfs, dfs, dijkstra = self.begin("blind")
        deepening = self.plan("-p", "iddfs")
        costs = sorted({float(row["value"]) for row in self.events("compare", "-p", "dijkstra")})
        self.assertLess(dfs["steps"], min(bfs["steps"], dijkstra["steps"]))
        self.claims((0, *costs), (ANY,), (dfs["steps"], moves(dfs), dfs["cost"]),
                    ("end", moves(bfs), bfs["cost"], moves(dijkstra), dijkstra["cost"]),
                    exercise=[moves(deepening), deepening["expanded"]])

    def test_puzzle(self):
        misplaced, manhattan = self.begin("puzzle")
        estimates = [float(self.events("open", "-p", planner)[0]["h"]) for planner in self.planners]
        others = [self.plan("-p", f"astar:heuristic={name}")["expanded"] for name in ["linear-conflict", "zero"]]
        self.claims((0, *estimates), (ANY,), (manhattan["steps"], manhattan["expanded"], moves(manhattan)),
                    ("end", moves(misplaced), misplaced["expanded"], misplaced["expanded"] / manhattan["expanded"]),
                    exercise=others)

    def test_policy(self):
        (policy,) = self.begin("policy")
        path = policy["improvements"][0]
        grid = (support.ROOT / "maps/first-search.yaml").read_text().partition("grid:")[2]
        self.assertEqual(policy["expanded"], grid.count("."))
        self.claims((0, float(self.events("open")[0]["g"])), (ANY,), (path["step"], path["cost"]),
                    ("end", policy["expanded"]))

    def test_tour(self):
        (tour,) = self.begin("tour")
        bank, market, library = "123"
        leg = {(row["node"], row["parent"]): float(row["g"]) for row in self.events("leg")}
        decisions = self.events("decide")
        last = decisions[:3]
        two_left = [row for row in decisions if row["node"] == library][-1]
        choices = []
        for first, second in [(market, bank), (bank, market)]:
            rest = leg[first, second] + leg[second, "0"]
            choices += [leg[library, first], rest, leg[library, first] + rest]
        self.assertEqual((float(two_left["g"]), two_left["parent"]), (choices[2], market))
        self.assertEqual([row["node"] for row in last], [bank, market, library])
        self.claims((0,), (self.events("leg")[-1]["step"], len(leg) / 2),
                    (last[-1]["step"], *[float(row["g"]) for row in last]), (two_left["step"], *choices),
                    ("end", tour["cost"]), exercise=[self.plan("--no-return")["cost"]])

    def test_chase(self):
        (chase,) = self.begin("chase")
        self.assertTrue(chase["caught"])
        steps = [int(row["step"]) for row in self.events("expand")]
        self.claims((0, float(re.search(r"chase: .*expansions: (\d+)", self.saved).group(1))), (1, steps.count(1)),
                    ("end", chase["moves"], steps.count(chase["steps"])))

    def test_visibility(self):
        grid, graph = self.begin("visibility")
        search = self.events("phase", "-p", "visibility")[-1]
        self.claims((0,), (grid["steps"], grid["cost"]), (search["step"], graph["nodes"]),
                    ("end", graph["cost"], percent_over(grid["cost"], graph["cost"])),
                    exercise=[0.5, percent_over(self.plan("--cell-size", 0.5)["cost"], graph["cost"])])

    def test_roadmap(self):
        (prm,) = self.begin("roadmap")
        searching = int(self.events("phase")[-1]["step"])
        self.claims((0,), (ANY,), (searching - 1, len(self.events("sample")), prm["nodes"] - 2),
                    ("end", prm["cost"], prm["expanded"], self.plan("-p", "astar")["expanded"]))

    def over_seeds(self, measure):
        """The quartiles of a measure, for each of the lesson's planners."""
        planners = self.json("bench", self.name, "--seed", 1, "--seeds", 20)["planners"]
        self.assertEqual([planner["solved"] for planner in planners], [20, 20])
        return [planner[measure] for planner in planners]

    def test_passage(self):
        uniform, guided = self.begin("passage")
        checks = [uniform["collision_checks"], guided["collision_checks"]]
        bandit = self.plan("-p", self.planners[0].replace("sampler=uniform", "sampler=bandit"))
        self.claims((0,), (ANY,), (guided["steps"], guided["nodes"], checks[1]), (ANY,),
                    ("end", uniform["nodes"], checks[0], checks[0] / checks[1],
                     -percent_over(uniform["cost"], guided["cost"])),
                    exercise=[50, bandit["nodes"]])

    def test_the_passage_shows_what_is_typical(self):
        shown = self.begin("passage")
        for measure in ["steps", "nodes", "collision_checks"]:
            uniform, guided = self.over_seeds(measure)
            self.assertGreater(uniform["lower_quartile"], 4 * guided["upper_quartile"])
            for run, spread in zip(shown, [uniform, guided]):
                self.assertTrue(spread["lower_quartile"] <= run[measure] <= spread["upper_quartile"], measure)

    def test_rewiring(self):
        rrt, star = self.begin("rewiring")
        paths = star["improvements"]
        before, after = max(zip(paths, paths[1:]), key=lambda pair: pair[0]["cost"] - pair[1]["cost"])
        excess = percent_over(star["cost"], self.plan("-p", "visibility")["cost"])
        self.assertEqual(rrt["steps"], paths[0]["step"])
        self.claims((0,), (ANY,), (rrt["steps"], rrt["steps"], rrt["cost"], paths[0]["cost"]),
                    (500, cost_at(star, 500)), (after["step"], before["cost"], after["cost"]), (ANY,),
                    ("end", star["steps"], star["cost"], math.ceil(excess), star["collision_checks"],
                     rrt["collision_checks"]))

    def test_one_rewiring(self):
        (star,) = self.begin("one-rewiring")
        rewired, following, *_ = self.events("rewire")
        step, before, after = int(rewired["step"]), float(rewired["value"]), float(rewired["g"])
        (new,) = [float(row["g"]) for row in self.events("parent") if int(row["step"]) == step]
        self.assertGreater(int(following["step"]), step + 1)
        self.assertAlmostEqual(cost_at(star, step - 1) - cost_at(star, step), before - after)
        self.claims((0,), (step - 1, cost_at(star, step - 1), before), (step, new, after - new, before, after),
                    (step + 1, before - after, cost_at(star, step + 1)),
                    ("end", star["steps"], star["cost"], self.plan("-p", "visibility")["cost"]), exercise=[step - 1])

    def test_ellipse(self):
        plain, informed = self.begin("ellipse")
        first = informed["improvements"][0]
        self.assertEqual((first, plain["steps"]), (plain["improvements"][0], informed["steps"]))
        self.claims((0,), (first["step"], first["cost"]), (ANY,),
                    ("end", informed["steps"], plain["cost"], informed["cost"], self.plan("-p", "visibility")["cost"]))
        plain_costs, informed_costs = self.over_seeds("cost")
        self.assertGreater(plain_costs["lower_quartile"], informed_costs["upper_quartile"])

    def test_disc(self):
        (trees,) = self.begin("disc")
        first = trees["improvements"][0]
        self.claims((0, float(re.search(r"disc: ([\d.]+)", self.saved).group(1))), (first["step"], first["cost"]),
                    ("end", trees["cost"], self.plan("-p", "visibility")["cost"]))

    def test_arm(self):
        (trees,) = self.begin("arm")
        first = trees["improvements"][0]
        self.claims((0,), (first["step"],), ("end", first["cost"], trees["cost"], math.dist(trees["path"][0], trees["path"][-1])))

    def test_edge_check(self):
        exact, coarse = self.begin("edge-check")
        walls = [[float(number) for number in box.split(",")] for box in re.findall(r"rect: \[(.*)\]", self.text)]
        crossed = sum(any(a[0] < left < b[0] and top < a[1] + (b[1] - a[1]) * (left - a[0]) / (b[0] - a[0]) < bottom
                          for a, b in zip(coarse["path"], coarse["path"][1:])) for left, top, _, bottom in walls)
        (thickness,) = {right - left for left, _, right, _ in walls}
        self.assertEqual((exact["collides"], coarse["collides"]), (False, True))
        self.claims((0, self.setting("check-step", 1), thickness), (coarse["steps"], coarse["cost"], crossed),
                    ("end", exact["steps"], exact["cost"]))


class Format(support.Case):
    SCENE = 'pathscope: 1\nmap: trap\nstart: [0, 0]\ngoal: [9, 9]\nlesson:\n'

    def test_words_survive_saving(self):
        self.write("a.yaml", self.SCENE + '  captions:\n    - {step: 0, text: "é: \\"%s\\" # {x}"}\n    - step: END\n'
                   '      text: |\n        two\n        lines\n  try: "- this"\n')
        self.call("export", "a.yaml", "-o", "b.yaml")
        self.call("export", "b.yaml", "-o", "c.yaml")
        saved = (self.folder / "c.yaml").read_text()
        self.assertIn('    - step: 0\n      text: "é: \\"%s\\" # {x}"\n    - step: end\n      text: "two lines"\n  try: "- this"\n', saved)

    def test_mistakes_are_named(self):
        for lesson, saying in [
            ("  try: x\n", ["line 6", "needs captions"]),
            ("  captions:\n    - {step: 1}\n", ["line 7", "a step and a text"]),
            ("  captions:\n    - {step: 1, txt: a}\n", ["line 7", "did you mean 'text'"]),
            ("  captions:\n    - {step: last, text: a}\n", ["line 7", "if not end"]),
            ("  captions:\n    - {step: 4, text: a}\n    - {step: 4, text: b}\n", ["line 8", "must come after"]),
            ("  captions:\n    - {step: 4, text: " + "a" * 600 + "}\n", ["line 7", "511 bytes"]),
        ]:
            self.refused("info", self.write("a.yaml", self.SCENE + lesson), saying=saying)
        self.refused("info", "lessons/romainia", saying="no bundled lesson")

    def test_a_changed_lesson_is_saved_with_a_warning(self):
        self.assertEqual(self.call("export", "lessons/greedy", "--layers", "path", "-o", "a.yaml").stderr, "")
        self.assertIn("check the captions", self.call("export", "lessons/greedy", "--goal", "0,0", "-o", "a.yaml").stderr)

    def test_a_file_comes_before_the_bundled_map_of_its_name(self):
        self.write("a.yaml", "pathscope: 1\nmap: trap\n")
        self.assertEqual(self.json("info", "a.yaml")["width"], 42)
        self.write("trap", "...\n.#.\n")
        self.assertEqual(self.json("info", "a.yaml")["width"], 3)
        self.refused("info", self.write("a.yaml", "pathscope: 1\nmap: romania\nrobot: {disc: 1}\n"), saying=["line 3", "has no 'robot'"])


support.main()
