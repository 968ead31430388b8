"""Tables of numbers: however they are written and whatever they mean, and what is no table."""

import json
import struct

import support

BITS = [[0, 0, 1, 0, 0], [1, 0, 1, 1, 0], [0, 0, 0, 0, 0]]
ROWS = ["..#..", "#.##.", "....."]


def numbers(free=0, wall=1):
    return [[wall if bit else free for bit in row] for row in BITS]


def csv(rows, separator=","):
    return "".join(separator.join(map(str, row)) + "\n" for row in rows)


def npy(rows, kind="<f8", by_columns=False, shape=None, version=1):
    codes = {"b1": "?", "i1": "b", "u1": "B", "i2": "h", "u2": "H", "i4": "i", "i8": "q", "f2": "e", "f4": "f",
             "f8": "d"}
    header = str({"descr": kind, "fortran_order": by_columns, "shape": shape or (len(rows), len(rows[0]))}) + "\n"
    cells = [cell for row in (zip(*rows) if by_columns else rows) for cell in row]
    data = struct.pack(f"{kind[0].replace('|', '<')}{len(cells)}{codes.get(kind[1:], 'B')}", *cells)
    length = struct.pack("<H" if version == 1 else "<I", len(header))
    return b"\x93NUMPY" + bytes([version, 0]) + length + header.encode() + data


class Case(support.Case):
    def check(self, content, *options, rows=ROWS):
        """Gives the notes."""
        path = self.write("table", content)
        self.assertEqual(self.rows(path, *options), rows)
        return " ".join(self.json("info", path, *options)["notes"])


class Spellings(Case):
    def test_json_and_pasted_code(self):
        flat = ", ".join(str(bit) for row in BITS for bit in row)
        by_columns = ", ".join(str(bit) for column in zip(*BITS) for bit in column)
        spaced = [" ".join(map(str, row)) for row in BITS]
        for text in [
            json.dumps(BITS), json.dumps(BITS, indent=1), json.dumps(numbers(False, True)),
            json.dumps(numbers(0.0, 1.0)), json.dumps({"path": [[0, 0], [0, 1], [1, 1]], "cells": BITS}, indent=1),
            json.dumps({"name": "room", "size": [3, 5], "cells": BITS}, indent=2), json.dumps(numbers("0", "1")),
            f"grid = {BITS}".replace("], ", "],  # a row\n        "), str(tuple(map(tuple, BITS))),
            f"import numpy as np\nworld = np.array({BITS}, dtype=np.uint8)\n",
            f"array({numbers('0.', '1.')})".replace("'", ""),
            "[[" + "]\n [".join(spaced) + "]]", "[[" + "]\n [".join(spaced).replace("1 1", "1\n  1") + "]]",
            "[" + "; ".join(spaced) + "]", "% a map\nmap = [" + "\n".join(spaced) + "];",
            "M = logical([" + "; ...\n".join(spaced) + "]);",
            f"m <- matrix(c({flat}), nrow = 3, byrow = TRUE)", f"matrix(\n  c({by_columns}),\n  3, 5)",
            "     [,1] [,2] [,3] [,4] [,5]\n" + "".join(f"[{i + 1},]    {row}\n" for i, row in enumerate(spaced)),
            "int grid[3][5] = { /* y, x */\n" + str(BITS)[1:].replace("[", "{").replace("]", "}") + ";",
        ]:
            with self.subTest(text):
                self.check(text)

    def test_json_keys_are_not_the_headings_of_a_list(self):
        for start, end in ("start", "end"), ("source", "target"), ("from", "to"):
            ends = {start: [0, 0], end: [2, 3]}
            for content in {**ends, "maze": BITS}, {"maze": BITS, **ends}:
                text = json.dumps(content)
                tight = text.replace(", ", ",")
                for spelling in text, tight, text.replace(" ", ""), tight.replace(',"', ', "'):
                    with self.subTest(spelling):
                        self.check(spelling)

    def test_places_beside_an_array(self):
        for ends in {"start": [0, 0], "end": [2, 4]}, {"start": [0, 0], "goal": [4, 2]}, \
                    {"source": {"x": 0, "y": 0}, "target": {"x": 4, "y": 2}}:
            for indent in None, 1:
                info = self.json("info", self.write("table", json.dumps({**ends, "maze": BITS}, indent=indent)))
                self.assertEqual((info["start"], info["goal"]), ([0, 0], [4, 2]))

    def test_npy(self):
        for kind in "|b1", "|u1", "|i1", "<i2", ">u2", ">i4", "<i8", "<f2", "<f4", ">f8":
            for by_columns in False, True:
                with self.subTest(kind=kind, by_columns=by_columns):
                    self.check(npy(BITS, kind, by_columns))
        self.check(npy(BITS, shape=(3, 5, 1), version=2))
        self.check(npy([[-1, 0, 100]] * 2, ">i2"), rows=["?.#"] * 2)
        for kind in "<f2", "<f4", "<f8":
            path = self.write("costs.npy", npy([[1, 0.375, 300], [float("inf")] * 3], kind))
            self.assertEqual(self.json("plan", path, "--start", "0,0", "--goal", "2,0")["cost"], 300.375)

    def test_headers_labels_and_sizes_are_left_out_and_said(self):
        labelled = lambda first: [[i + first, *row] for i, row in enumerate(BITS)]  # noqa: E731
        for text, words in [
            (csv([range(1, 6)] + BITS), "column numbers"), (csv([["", *range(5)]] + labelled(0)), "column numbers"),
            ('"","V1","V2","V3","V4","V5"\n' + csv(labelled(1)), "labels"),
            ("a b c d e\n" + csv(labelled(1), " "), "row numbers"),
            ("3 5\n" + csv(BITS, " "), "size"), ("5\n3\n" + csv(BITS) + "0,0\n2,4\n", "other short lines"),
            ("3 5\n" + csv(BITS, " ") + "0 0 2 4 1 1\n", "size"),
            (csv(BITS).replace("\n", ",\n"), "empty columns"), (",,,,\n" + csv(BITS), "empty row"),
        ]:
            with self.subTest(text):
                self.assertIn(words, self.check(text))
        self.check("0,1,2\n0,0,1\n1,0,0\n", rows=["..#", "#.."])

    def test_costs_that_count_up_are_not_a_header(self):
        self.check("1,2,3\n2,5,6\n3,8,9\n", rows=[".23", "256", "389"])


class Meanings(Case):
    def test_each_is_inferred_and_the_note_names_another(self):
        for rows, words in [(numbers(), "--read free"), (numbers(0, 100), "--read free"),
                            (numbers(1, "inf"), "cost of"),
                            (numbers(1, -1), "cost of"), (numbers(0.03, 0.9), "--read cost"),
                            (numbers(254, 10), "greys"),
                            (numbers(0, 255), "--read grey"), (numbers(0, 0.3), "--read probability")]:
            with self.subTest(rows):
                self.assertIn(words, self.check(csv(rows)))
        self.assertNotIn("--walls", self.check(csv(numbers(1, "inf"))))
        self.assertIn("--walls 7", self.check(csv(numbers(1, 7)), rows=[row.replace("#", "7") for row in ROWS]))
        self.assertIn("-1 as unknown", self.check(csv(numbers(0, -1)), rows=[row.replace("#", "?") for row in ROWS]))

    def test_written_ends_show_that_zero_is_the_wall(self):
        cells = numbers(1, 0)
        for text in "3 5\n0 0\n2 4\n" + csv(cells, " "), json.dumps({"start": [0, 0], "end": [2, 4], "maze": cells}):
            self.assertIn("--read occupancy", self.check(text))
            self.check(text, "--read", "occupancy", "--start", "2,0", "--goal", "2,1", rows=["##.##", ".#..#", "#####"])
        costs = [[2, 2, 0, 3, 3], [0, 2, 0, 0, 3], [3, 3, 2, 2, 2]]
        self.check("3 5\n0 0\n2 4\n" + csv(costs, " "), rows=["22#33", "#2##3", "33222"])

    def test_zero_stays_free_if_the_written_ends_may_be_on_it(self):
        self.check("3 5\n1 2\n1 4\n" + csv(BITS, " "))
        marked = [[2, 0, 1, 0, 0], [1, 0, 1, 1, 0], [0, 0, 0, 0, 3]]
        self.check("3 5\n0 0\n2 4\n" + csv(marked, " "))

    def test_each_can_be_asked_for(self):
        for reading, free, wall in [("occupancy", 0, "nan"), ("free", 1, 0), ("free", -4, 0), ("cost", 1, 0),
                                    ("cost", 1, "nan"),
                                    ("cost", 1, -2), ("probability", 0.49, 0.5), ("probability", 0, 1),
                                    ("grey", 128, 127)]:
            with self.subTest(reading=reading, wall=wall):
                self.assertEqual(self.check(csv(numbers(free, wall)), "--read", reading), "")
        self.check(csv(numbers(90, 80)), "--read", "grey", "--threshold", 85)
        self.check(csv(numbers(1, 0), ""), "--read", "free")

    def test_costs_are_kept_exactly(self):
        costs = [[0.25 + (7 * x + 31 * y) / 1000 for x in range(30)] for y in range(20)]
        path = self.write("costs.csv", csv(costs))
        plan = ["plan", path, "--read", "cost", "--moves", 4, "--start", "0,0", "--goal", "29,19"]
        result = self.json(*plan)
        self.assertAlmostEqual(result["cost"], sum(costs[y][x] for x, y in result["path"][1:]), 11)
        self.assertAlmostEqual(result["cost"], self.json(*plan, "-p", "dijkstra")["cost"], 11)

    def test_doubtful_results_are_said(self):
        for text, options, words in [("1,1\n1,1\n", ["--read", "occupancy"], "no free cell"),
                                     (csv(BITS) + "\n" + csv(BITS), [], "another table"),
                                     ("-1\n12\n-1\n13\n14\n", [], "one column"),
                                     ("0,0,1,0,0,0", [], "one row"),
                                     ("[\n0,\n1,\n0\n]", [], "one column"),
                                     ("0,2,0,1\n2,0,3,0\n0,3,0,4\n1,0,4,0\n", [], "adjacency")]:
            self.assertIn(words, " ".join(self.json("info", self.write("odd", text), *options)["notes"]))


class Marks(Case):
    """Two numbers that appear once each, among two others."""

    BLOCKED = ["#.#..", "#.##.", "....#"]

    def marked(self, start=2, goal=3, free=0, wall=1):
        cells = numbers(free, wall)
        cells[0][0], cells[2][4] = start, goal
        return cells

    def ends(self, content, *options):
        info = self.json("info", self.write("table", content), *options)
        return info["start"], info["goal"]

    def test_they_are_the_ends_and_the_lower_is_the_start(self):
        for wall, start, goal in (1, 2, 3), (1, 5, 9), (8, 1, 2), (1, 200, 201), (1, -1, 9):
            cells = self.marked(start, goal, wall=wall)
            for content in csv(cells), csv(cells, " "), json.dumps(cells), npy(cells):
                self.assertIn(f"{start} is taken as the start and {goal} as the goal", self.check(content))
                self.assertEqual(self.ends(content), ([0, 0], [4, 2]))
        self.assertEqual(self.ends(csv(self.marked(3, 2))), ([4, 2], [0, 0]))
        self.assertEqual(self.ends(csv(self.marked()), "--start", 3, "--goal", 2), ([4, 2], [0, 0]))
        self.assertEqual(self.ends(csv(self.marked()), "--start", "1,0"), ([1, 0], [4, 2]))

    def test_they_are_blocked_if_occupancy_or_both_places_are_given(self):
        text = csv(self.marked())
        self.check(text, "--read", "occupancy", rows=self.BLOCKED)
        notes = self.check(text, "--start", "1,0", "--goal", "4,0", rows=self.BLOCKED)
        self.assertIn("--walls 1 --start 2 --goal 3", notes)
        self.check("start,0,1\ngoal,0,4\n" + text, rows=self.BLOCKED)
        self.check("Start: (0, 1)\n" + text, "--goal", "4,0", rows=self.BLOCKED)
        self.write("table.csv", text)
        self.assertEqual(self.rows(self.write("scene.yaml", "pathscope: 1\nmap: table.csv\n")), self.BLOCKED)

    def test_a_way_that_runs_over_the_walls_is_said(self):
        text = csv(self.marked(free=1, wall=0))
        self.assertIn("probably the wall", self.check(text, rows=[".#.##", ".#..#", "####."]))
        self.assertNotIn("probably", self.check(csv(self.marked())))
        self.check(text, "--read", "free")
        self.assertEqual(self.ends(text, "--read", "free"), ([0, 0], [4, 2]))

    def test_with_no_zero_the_wall_must_be_named(self):
        text = csv(self.marked(1, 2, free=3, wall=4) + numbers(3, 4))
        self.refused("info", self.write("table", text), saying="--walls 4 --start 1 --goal 2")
        self.check(text, "--walls", 4, "--start", 1, "--goal", 2, rows=ROWS * 2)


class Refusals(Case):
    def test_what_is_no_map_is_refused_by_what_it_is(self):
        points = [[3, 4], [10, 2], [7, 7], [0, 12], [5, 9]]
        for content, saying in [
            ("x,y\n" + csv(points), "list of points"), (json.dumps(points), "list of points"),
            (json.dumps([{"x": x, "y": y} for x, y in points]), "list of records"),
            (json.dumps([BITS, BITS]), "three axes"),
            (json.dumps([[{"row": 0, "north": True}] * 3] * 3), "list of records"),
            ("id\ttiles\tmoves\n" + "1\t3,1,2,0\t4\n" * 3, "table of records"),
            ('<?xml version="1.0"?>\n<osm version="0.6">', "OpenStreetMap"),
            ('{"height": 1, "layers": [{"data": [0, 7]}]}', "Tiled"),
            ("3 5\n" + csv(BITS, " ") + "\n" + csv(BITS, " "), "two tables"),
            ('{"type": "FeatureCollection", "features": []}', "GeoJSON"), (b"MATLAB 5.0 MAT-file\0", ".mat"),
            (b"\x80\x04\x95", "pickle"), ("[[0 0 ... 0 1]\n [0 0 ... 1 1]]", "numpy.save"),
            ("#REF!" + csv(BITS)[1:], ["line 1", "#REF!"]),
            (json.dumps(BITS)[:-9], "cut off"),
            ("[[0, 0, 1],\n [0, 1]]", ["line 2", "2 cells"]), ("matrix(c(0, 1, 0), nrow = 2)", "3 numbers"),
            (csv(BITS) + "0,1\n", ["line 4", "shorter"]), (csv(BITS) + "0,0\n0,1\n" + csv(BITS), ["line 4", "shorter"]),
            ("open: [(0, 1)]\nclosed: [(0, 0)]\n", "lists of places"),
            ("0,1\n0,0,0\n0,0,0\n", ["line 1", "shorter"]), ("1,1e-20\n1,1e20\n", "1,0"),
            (npy(BITS)[:-1], "cut off"), (npy(BITS)[:20], "cut off"), (npy(BITS, shape=(3, 5, 3)), "one channel"),
            (npy(BITS, "|O"), "astype"), (npy(BITS, shape=(10 ** 9, 10 ** 9)), "too large"),
            (npy(BITS, shape=(16000, 16000)), "cut off"),
        ]:
            with self.subTest(content):
                self.refused("info", self.write("other", content), saying=saying)

    def test_a_reading_that_does_not_fit(self):
        self.refused("info", self.write("table", csv(numbers(0, 100))), "--read", "probability", saying="0 to 1")
        self.refused("info", self.write("m.pgm", "P2 2 1 255 0 255"), "--read", "cost", saying="--read is for")


support.main()
