#!/usr/bin/env python3
"""Lists of edges and circles, DIMACS graphs, and graphs that have no places."""

import itertools
import json
import math
import random
import re

import support

# From 0 to 5, the cheapest way is 0, 2, 1, 3, 5, and costs 11.
EDGES = [(0, 1, 4), (0, 2, 1), (2, 1, 2), (1, 3, 5), (2, 4, 9), (3, 5, 3), (4, 5, 6)]
TOWNS = ["Aix en Provence", "Köln", "O'Hare", "Bad Ems", "Łódź", "St. Ives"]


def lines(form, names=range(6)):
    return "".join(form.format(names[a], names[b], weight) + "\n" for a, b, weight in EDGES)


class Graphs(support.Case):
    def cost(self, file, start, goal, *more):
        return self.json("plan", file, "--start", start, "--goal", goal, *more)["cost"]

    def notes(self, *arguments):
        return " | ".join(self.json("info", *arguments)["notes"])

    def saved(self, *arguments):
        self.call("export", *arguments, "-o", "saved.yaml")
        return (self.folder / "saved.yaml").read_text()

    def places(self, *arguments):
        found = re.findall(r'"(.*)": \[(\S+), (\S+)\]', self.saved(*arguments).split("nodes:")[1])
        return {name: (float(x), float(y)) for name, x, y in found}


class EdgeLists(Graphs):
    def test_the_ways_that_people_write_numbered_edges(self):
        for text in [
            lines("{},{},{}"), lines("{} {} {}"), lines("{}\t{}\t{}"), lines("{};{};{},0"), lines("{} | {} | {}"),
            lines("{} {} {},0"), lines("{:.18e} {:.18e} {:.18e}"), lines("{} {} {{'weight': {}, 'colour': 'r'}}"),
            lines("({}, {}, {}),"), lines("{} -- {}: {}"), lines(",,{},{},{},,"), lines("{} {} {} # a road"),
            "source,target,weight\n" + lines("{},{},{}"), "# from | to | distance\n" + lines("{},{},{}"),
            "Cost (km),To,From,Note\n" + lines("{2},{1},{0},wet"), ",u,v,w\n" + lines("9,{},{},{}"),
            "6 7\n" + lines("{} {} {}"), "6\n7\n" + lines("{} {} {}"), "6 7\n" + lines("{} {} {}") + "0 5\n",
            "von;nach;Länge\n" + lines("{};{};{}"), lines("{} {} {}") + "END OF INPUT\n",
            lines("{}\t{}\t{}").encode("utf-16"),
        ]:
            with self.subTest(text):
                info = self.json("info", self.write("g.txt", text))
                self.assertEqual((info["format"], info["nodes"], info["edges"]), ("edges", 6, 7))
                self.assertEqual((self.cost("g.txt", 0, 5), self.cost("g.txt", 5, 0)), (11, 11))

    def test_names(self):
        for form in ["{},{},{}", '"{}" "{}" {}', "{}\t{}\t{}", "{}; {}; {}", "{!r}, {!r}, {}", "{} - {}: {}"]:
            with self.subTest(form):
                self.assertEqual(self.cost(self.write("g.csv", lines(form, TOWNS)), TOWNS[0], TOWNS[5]), 11)
                self.assertEqual(set(self.places("g.csv")), set(TOWNS))
        self.write("old.csv", "Köln,Bonn,3\nBonn,Mainz,4\n".encode("latin-1"))
        self.assertEqual(self.cost("old.csv", "Köln", "Mainz"), 7)
        self.assertIn("Latin-1", self.notes("old.csv"))

    def test_names_stay_text(self):
        self.write("g.csv", 'from,to,cost\n"<b>&, ""x""",=1+1,2\n=1+1,a: [b],3\n')
        self.saved("g.csv", "--start", '<b>&, "x"', "--goal", "a: [b]")
        self.assertEqual(self.json("plan", "saved.yaml")["path"], ['<b>&, "x"', "=1+1", "a: [b]"])

    def test_what_spreadsheets_do(self):
        self.write("g.csv", "from,to,cost\n0E+00,1,2;\n1,a;b\u00a0c,3\n0,2,1\n2,3,1\n")
        self.assertEqual(self.cost("g.csv", 0, "a;b c"), 5)
        self.assertIn("'#N/A' is taken as a node", self.notes(self.write("g.csv", "u,v\n1,2\n#N/A,3\n")))

    def test_no_weights(self):
        for text in [lines("{} {}"), lines("{} {} {{}}"), "6 7\n" + lines("{} {}"), "u,v\n" + lines("{},{}")]:
            with self.subTest(text):
                self.assertEqual(self.cost(self.write("g.txt", text), 0, 5), 3)
                self.assertIn("7 edges have no weight", self.notes("g.txt"))
        self.write("grid.txt", "(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}\n")
        self.assertEqual(self.cost("grid.txt", "(0, 0)", "(1, 1)"), 2)
        self.assertEqual(self.cost(self.write("g.txt", "u v\nv w\nw x\n"), "u", "x"), 3)

    def test_direction(self):
        plain = self.write("plain.csv", lines("{},{},{}"))
        self.assertIn("two-way edges; --read arcs", self.notes(plain))
        self.call("plan", plain, "--start", 5, "--goal", 0, "--read", "arcs", status=1)
        for text in [lines("{} -> {} {}"), "# A directed graph\n" + lines("{} {} {}"), lines("{} {} {}") + "1 0 17\n",
                     "Source,Target,Type,Weight\n" + lines("{},{},Directed,{}")]:
            with self.subTest(text):
                self.assertIn("--read edges", self.notes(self.write("g.txt", text)))
                self.assertEqual((self.cost("g.txt", 0, 5), self.cost("g.txt", 5, 0, "--read", "edges")), (11, 11))
                self.call("plan", "g.txt", "--start", 5, "--goal", 0, status=1)

    def test_loops_repeats_and_zeros(self):
        self.write("g.csv", "from,to,cost\nA,A,1\nA,B,5\nA,B,2\nB,C,0\nD,D,1\n")
        info = self.json("info", "g.csv")
        self.assertEqual((info["nodes"], info["edges"]), (4, 2))
        self.assertAlmostEqual(self.cost("g.csv", "A", "C"), 2.000001, 9)
        for words in ["2 edges from a node to itself", "1 edge joins the same nodes", "1 weight is raised"]:
            self.assertIn(words, self.notes("g.csv"))

    def test_refusals(self):
        for rows, saying in [
            ("A,B,-2\n", ["line 2", "negative"]), ("A,B,1\nB,C,far\n", ["line 3", "'far'"]),
            ("A,B,1\nB,C,2\nC,D\n", ["line 4", "weight is missing"]), ("A,B,1\nC\n", ["line 3", "two nodes"]),
            ("", "no edges"), ("A" * 48 + ",B,1\n", "47 bytes"), ("A,B,1e10\n", "limit"),
            ("".join(f"{i},{i + 1},1\n" for i in range(2000)), "2000 nodes"),
            ("".join(f"{a},{b},1\n" for a, b in itertools.combinations(range(201), 2)), "at most 20000"),
        ]:
            with self.subTest(rows[:40]):
                self.refused("info", self.write("g.csv", "from,to,cost\n" + rows), saying=saying)

    def test_grids_stay_grids(self):
        generator = random.Random(1)
        tall = ["".join(",".join(str(generator.choice(cells)) for _ in range(width)) + "\n" for _ in range(40))
                for cells in ([0, 1], [0, 100, -1], [1, 2, 3, 5], [1, 1.5, 2]) for width in (2, 3)]
        for text in ["0,1,4\n0,2,1\n2,1,2\n1,3,5\n", "1,2,3\n4,5,6\n7,8,9\n", "1,1,1.5\n1,2,1\n3,1,1\n",
                     "0.1,0.9,0.2\n0.3,0.8,0.1\n0.2,0.4,0.1\n0.6,0.7,0.3\n0.5,0.1,0.2\n", "1,-1,1\n2,-1,1\n1,1,3\n",
                     "2 4 1\n3 5 4\n5 1 5\n2 5 5\n3 1 3\n1 5 1\n", "start,0,0\ngoal,1,2\n0,1,0\n0,0,0\n",
                     *tall]:
            with self.subTest(text[:40]):
                self.assertEqual(self.json("info", self.write("g.csv", text))["format"], "matrix")

    def test_the_option_decides(self):
        self.assertEqual(self.cost(self.write("g.csv", "0,1,4\n0,2,1\n2,1,2\n1,3,5\n"), 0, 3, "--read", "edges"), 8)
        info = self.json("info", self.write("g.csv", lines("{},{},{}")), "--read", "occupancy")
        self.assertEqual((info["width"], info["height"]), (3, 7))

    def test_nodes_beside_edges(self):
        self.write("my_edges.csv", "1,2,5\n2,3,4\n")
        for nodes in ["# id | x | y | h\n1,-3,0,9\n2,0,4,4\n3,0,0,0\n4,7,7,1\n",
                      "y;x;Name\n0;-3;1\n4;0;2\n0;0;3\n7;7;4\n"]:
            self.write("my_nodes.csv", nodes)
            for name in "my_edges.csv", "my_nodes.csv":
                self.assertEqual(self.places(name), {"1": (-3, 0), "2": (0, 4), "3": (0, 0), "4": (7, 7)})
                self.assertEqual(self.cost(name, 3, 1), 9)
        self.refused("export", "my_edges.csv", "--as", "scene", "-o", "my_nodes.csv", saying="being read")
        self.write("my_nodes.csv", "1,0,0\n2,0,0\n3,1,1\n")
        self.assertEqual(len(set(self.places("my_edges.csv").values())), 3)
        self.assertEqual(self.cost("saved.yaml", 1, 3), 9)
        self.write("my_nodes.csv", "1,0,0\n2,0,4\n")
        self.assertIn("no place for 3", self.notes("my_edges.csv"))
        self.write("my_nodes.csv", "id,x,y\n1,0,0\n2,zero,4\n")
        self.refused("info", "my_edges.csv", saying=["my_nodes.csv", "line 3"])

    def test_latitude_and_longitude(self):
        """At 60 degrees north, a degree of longitude is half as long as one of latitude."""
        self.write("nodes.csv", "id,lat,lon\nA,59.5,10\nB,60.5,10\nC,60.5,12\n")
        self.write("edges.csv", "source,target\nA,B\nB,C\n")
        self.assertAlmostEqual(self.cost("edges.csv", "A", "C"), 2 * 111.195, 3)
        self.assertLess(self.places("edges.csv")["B"][1], self.places("edges.csv")["A"][1])


class AdjacencyLists(Graphs):
    def neighbours(self, names):
        both_ways = EDGES + [(b, a, weight) for a, b, weight in EDGES]
        return {names[node]: {names[b]: weight for a, b, weight in both_ways if a == node} for node in range(6)}

    def written(self, names, sign, form, between):
        return "".join(f"{node}{sign}" + between.join(form.format(*pair) for pair in near.items()) + "\n"
                       for node, near in self.neighbours(names).items())

    def test_with_weights(self):
        for names in range(6), "ABCDEF":
            graph = self.neighbours(names)
            pairs = {node: list(near.items()) for node, near in graph.items()}
            for text in [self.written(names, *form) for form in [
                (": ", "{}({})", ", "), (" ", "{},{}", " "), (" -> ", "({}, {})", " -> "), (" ", "{} {}", " "),
                (": ", "{}:{}", " "),
            ]] + [json.dumps(graph, indent=1), f"graph = {pairs}"]:
                with self.subTest(text):
                    path = self.write("graph.txt", text)
                    self.assertEqual(self.cost(path, names[0], names[5]), 11)
                    self.assertEqual(self.cost(path, names[5], names[0]), 11)
                    self.assertIn("each with a weight", self.notes(path))
        for text in self.written(TOWNS, ": ", "{} ({})", ", "), json.dumps(self.neighbours(TOWNS), ensure_ascii=False):
            self.assertEqual(self.cost(self.write("towns.txt", text), TOWNS[0], TOWNS[5]), 11)

    def test_without_weights(self):
        for names in range(6), "ABCDEF":
            for above in "", "6\n", "# a graph\n", "My graph\nsep=,\n":
                for sign, between in (": ", " "), (" ", " "), (",", ","), (" -> ", ", "), ("->", "->"):
                    path = self.write("graph.txt", above + self.written(names, sign, "{}", between))
                    with self.subTest(path.read_text()):
                        self.assertEqual(self.cost(path, names[0], names[5]), 3)
                        self.assertEqual(set(self.places(path)), set(map(str, names)))

    def test_an_edge_that_is_listed_from_one_end_is_one_way(self):
        path = self.write("graph.txt", "My graph\nA: B C\nB: C\nC: D\nD: A\nE:\n")
        self.assertEqual(set(self.places(path)), set("ABCDE"))
        self.assertIn("--read edges", self.notes(path))
        self.assertEqual((self.cost(path, "B", "A"), self.cost(path, "B", "A", "--read", "edges")), (3, 1))

    def test_a_missing_weight_is_refused(self):
        path = self.write("graph.txt", "A: B 4, C 2\nB: A 4, C\nC: A 2, B 1\n")
        self.refused("info", path, saying=["line 1", "weight"])

    def test_neighbours_and_distances_in_columns_of_their_own_are_not_taken_for_pairs(self):
        rows = ["node,up,down,left,right,a,b,c,d", "1,,3,,2,,7,,7", "2,,4,1,,,7,7,", "3,1,5,,,7,7,,", "4,2,6,,,7,7,,",
                "5,3,,,6,7,,,7", "6,4,8,5,7,7,7,7,7", "7,,,6,,,,7,", "8,6,,,,7,,,"]
        self.refused("info", self.write("rooms.csv", "\n".join(rows) + "\n"), saying=["table of records"])

    def test_numbered_rows_of_a_grid_are_no_list(self):
        for text in "1,2,3,4\n2,3,4,1\n3,4,1,2\n4,1,2,3\n", "0 0 1 0 0\n1 0 1 1 0\n2 0 0 0 0\n3 1 1 0 0\n":
            self.assertEqual(self.json("info", self.write("grid.txt", text))["width"], 4)

    def test_numbered_rows_of_costs_are_no_list(self):
        chance = random.Random(1)
        text = "".join(f"{y}," + ",".join(str(chance.randrange(60)) for _ in range(8)) + "\n" for y in range(60))
        self.assertEqual(self.json("info", self.write("costs.csv", text))["format"], "matrix")

    def test_digits_that_are_only_roughly_in_order_are_a_grid(self):
        path = self.write("grid.csv", "1,4,1\n2,3,3\n3,2,2\n3,5,4\n2,4,1\n5,1,4\n")
        self.assertEqual(self.json("info", path)["format"], "matrix")

    def test_the_count_of_edges_may_come_before_the_count_of_nodes(self):
        path = self.write("graph.txt", "7 6\n" + lines("{} {}"))
        self.assertEqual(set(self.places(path)), set("012345"))


class Dimacs(Graphs):
    GRAPH = "c three towns\np sp 4 3\na 1 2 7\na 2 1 7\na 2 3 2\n"

    def test_arcs(self):
        info = self.json("info", self.write("g.gr", self.GRAPH))
        self.assertEqual((info["format"], info["nodes"], info["edges"]), ("dimacs", 4, 2))
        self.assertEqual((self.cost("g.gr", 1, 3), self.cost("g.gr", 2, 1)), (9, 7))
        self.call("plan", "g.gr", "--start", 3, "--goal", 1, status=1)

    def test_edges(self):
        self.assertEqual(self.cost(self.write("g.col", "p edge 3 2\ne 1 2\ne 3 2\n"), 1, 3), 2)

    def test_places(self):
        self.write("g.gr", self.GRAPH)
        self.write("g.co", "p aux sp co 4\nv 1 0 0\nv 2 5 0\nv 3 5 2\nv 4 -1 9\n")
        for name in "g.gr", "g.co":
            self.assertEqual(self.places(name), {"1": (0, 0), "2": (5, 0), "3": (5, 2), "4": (-1, 9)})
        self.write("g.co", "p aux sp co 4\n" + "".join(f"v {i} -73500000 {41000000 + 1000 * i}\n" for i in range(1, 5)))
        self.assertAlmostEqual(self.places("g.gr")["1"][1], 0.003 * 111.195, 6)

    def test_refusals(self):
        for text, saying in [("p sp 3 2\na 1 2 4\n", "cut off"), ("p sp 3 1\na 1 4 4\n", ["line 2", "no node 4"]),
                             ("p sp 264346 733846\n", "at most 2000"), ("p max 2 1\n", "'max' problem"),
                             ("p sp 2 1\na 1 2\n", "WEIGHT"), ("p aux sp co 1\nv 1 0 0\n", ".gr file")]:
            self.refused("info", self.write("g.txt", text), saying=saying)


def side(a, b, c):
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])


class Layout(Graphs):
    def test_a_scene_without_places(self):
        edges = "edges: [[S, A, 4], [A, G], [G, S, 2, one-way]]\nstart: S\ngoal: G\n"
        for nodes, count in ("", 3), ("nodes: [S, A, G, Alone]\n", 4):
            scene = self.write("s.yaml", "pathscope: 1\n" + nodes + edges)
            self.assertEqual((self.json("plan", scene)["cost"], self.json("info", scene)["nodes"]), (5, count))

    def test_a_saved_scene_that_lost_its_places_is_refused(self):
        cut = self.saved(self.write("g.csv", lines("{},{},{}"))).split("nodes:")[0]
        self.refused("info", self.write("cut.yaml", cut), saying="cut off")

    def test_an_exam_graph_has_no_crossings_and_always_looks_the_same(self):
        edges = "SA SB SC AB BC AD BD BE CE DE DG EG".split()
        self.write("g.txt", "".join(f"{a} {b} 1\n" for a, b in edges))
        at = self.places("g.txt")
        self.assertEqual(at, self.places("g.txt"))
        for (a, b), (c, d) in itertools.combinations([(at[one], at[other]) for one, other in edges], 2):
            self.assertFalse(side(a, b, c) * side(a, b, d) < 0 and side(c, d, a) * side(c, d, b) < 0)
        self.assertGreater(min(math.dist(*pair) for pair in itertools.combinations(at.values(), 2)), 20)

    def test_auto_is_admissible_at_the_limit_of_nodes(self):
        generator = random.Random(2)
        edges = [(i, generator.randrange(i)) for i in range(1, 2000) for _ in range(3)]
        self.write("g.csv", "u,v,w\n" + "".join(f"{a},{b},{generator.uniform(1, 9)}\n" for a, b in edges))
        self.assertEqual(len(set(self.places("g.csv").values())), 2000)
        for goal in range(100, 2000, 400):
            result = self.call("plan", "saved.yaml", "--start", 1999, "--goal", goal)
            self.assertNotIn("warning", result.stderr)
            self.assertAlmostEqual(self.cost("saved.yaml", 1999, goal),
                                   self.cost("saved.yaml", 1999, goal, "-p", "dijkstra"), 9)


class Circles(Graphs):
    ROWS = "0,0,0.4\n0.3,-0.25,0.1\n-0.35,0.2,0.2\n"

    def radii(self, text, *options):
        saved = self.saved(self.write("c.csv", text), *options)
        return [float(radius) for radius in re.findall(r"circle: \[.*, (.*)\]", saved)]

    def test_radius_or_diameter(self):
        for above, word in [("", "radius"), ("x,y,r\n", "radius"), ("# x, y, diameter\n", "diameter"),
                            ("Obstacles\n# x, y, diameter\n", "diameter"),
                            ("# Each cylinder has a centre and a diameter.\n", "diameter"),
                            ("# The robot's diameter is 1.\nX (m),Y (m),Radius (m)\n", "radius")]:
            with self.subTest(above):
                radii = [0.4, 0.1, 0.2] if word == "radius" else [0.2, 0.05, 0.1]
                self.assertEqual(self.radii(above + self.ROWS), radii)
                self.assertIn(f"x, y and {word}", self.notes("c.csv"))
        self.assertEqual(self.radii(self.ROWS, "--read", "diameters"), [0.2, 0.05, 0.1])
        self.assertEqual(self.radii("5 5 1\n3 6 2\n", "--read", "circles"), [1, 2])
        self.assertEqual(self.radii("id,r,x,y\n1,3,5,5\n"), [3])
        self.assertEqual(self.radii("200,450,30\n380,570,30\n580,520,40\n640,310,9\n90,290,45\n"), [30, 30, 40, 9, 45])

    def test_a_path_goes_round(self):
        """Two tangents of length 0.4, and the arc between them, round a radius of 0.3."""
        cost = self.cost(self.write("c.csv", "x,y,r\n0,0,0.3\n0.6,0.6,0.01\n"), "-0.5,0", "0.5,0", "-p", "visibility")
        self.assertAlmostEqual(cost, 0.8 + 0.3 * 2 * math.asin(0.6), 2)

    def test_refusals(self):
        for rows, saying in [("1,1,0\n", ["line 2", "radius"]), ("1,1,1\n2,2\n", ["line 3", "missing"]),
                             ("1e9,1,1\n", "beyond")]:
            self.refused("info", self.write("c.csv", "x,y,r\n" + rows), saying=saying)


class Origin(Graphs):
    def scene(self, x, y):
        return self.write("s.yaml", f"pathscope: 1\norigin: [{x}, {y}]\nsize: [16, 8]\nstart: [{x}, {y}]\n"
                                    f"goal: [{x + 16}, {y + 8}]\nobstacles:\n  - circle: [{x + 5}, {y + 3}, 2]\n"
                                    f"  - rect: [{x + 10}, {y + 2}, {x + 11}, {y + 8}]\ncell-size: 0.25\n")

    def test_moving_the_world_changes_no_cost(self):
        for planner in "astar", "visibility", "rrt-connect":
            costs = [self.json("plan", self.scene(x, y), "-p", planner)["cost"] for x, y in [(0, 0), (-8, -20), (8, 3)]]
            self.assertAlmostEqual(min(costs), max(costs), 6)

    def test_it_is_saved_only_if_it_is_not_zero(self):
        self.assertNotIn("origin", self.saved(self.scene(0, 0)))
        self.assertIn("origin: [-8, -20]\n", self.saved(self.scene(-8, -20)))
        self.refused("plan", "saved.yaml", "--start", "0,0", saying="from -8,-20 to 8,-12")

    def test_exported_cells_are_the_same(self):
        self.call("export", self.scene(0, 0), "-o", "a.map")
        self.call("export", self.scene(-32, -32), "-o", "b.map")
        self.assertEqual((self.folder / "a.map").read_text(), (self.folder / "b.map").read_text())

    def test_rounding_opens_no_gap_at_the_far_edge(self):
        """In doubles, 0.1 + 0.2 is over 0.3, and -0.1 + 0.3 is under 0.2."""
        self.write("s.yaml", "pathscope: 1\norigin: [0.1, 0.1]\nsize: [0.2, 0.2]\n"
                             "obstacles: [rect: [0.1, 0.19, 0.3, 0.21]]\nstart: [0.2, 0.1]\ngoal: [0.2, 0.3]\n")
        for planner in "visibility", "astar":
            self.call("plan", "s.yaml", "-p", planner, status=1)
        self.write("s.yaml", "pathscope: 1\norigin: [-0.1, -0.1]\nsize: [0.3, 0.3]\n")
        self.assertAlmostEqual(self.cost("s.yaml", "-0.1,-0.1", "0.2,0.2", "-p", "visibility"), 0.3 * math.sqrt(2), 9)


if __name__ == "__main__":
    support.main()
