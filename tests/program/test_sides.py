"""Mazes whose walls stand between their cells: every way to write one gives the same grid."""

import itertools
import json
import random

import support

WIDTH, HEIGHT = 6, 4
STEPS = {"N": (0, -1), "E": (1, 0), "S": (0, 1), "W": (-1, 0)}


def carve(seed):
    """A random maze, as a grid in which cell x,y is at 2x+1,2y+1."""
    chance = random.Random(seed)
    grid = [["#"] * (2 * WIDTH + 1) for _ in range(2 * HEIGHT + 1)]

    def visit(x, y):
        grid[y][x] = "."
        for dx, dy in chance.sample(list(STEPS.values()), 4):
            if 0 < x + 2 * dx < 2 * WIDTH and 0 < y + 2 * dy < 2 * HEIGHT and grid[y + 2 * dy][x + 2 * dx] == "#":
                grid[y + dy][x + dx] = "."
                visit(x + 2 * dx, y + 2 * dy)

    visit(1, 1)
    return ["".join(row) for row in grid]


GRID = carve(1)


def wall(x, y, side):
    return GRID[2 * y + 1 + STEPS[side][1]][2 * x + 1 + STEPS[side][0]] == "#"


def each_cell(write, between=""):
    return "".join(between.join(write(x, y) for x in range(WIDTH)) + "\n" for y in range(HEIGHT))


def codes(form, between="", order="NESW", walls=True):
    return each_cell(lambda x, y: form.format(sum((wall(x, y, s) == walls) << i for i, s in enumerate(order))), between)


def underscores(width=1, joint=" "):
    rows = each_cell(lambda x, y: ("_" if wall(x, y, "S") else " ") * width + ("|" if wall(x, y, "E") else joint))
    return (joint + "_" * width) * WIDTH + "\n" + "".join(f"|{row}\n" for row in rows.splitlines())


def listed_sides():
    return "  cell  ,E,W,N,S\n" + "".join(
        f'"({y + 1}, {x + 1})",' + ",".join(str(int(not wall(x, y, side))) for side in "EWNS") + "\n"
        for x in range(WIDTH) for y in range(HEIGHT))


class Sides(support.Case):
    def check(self, text, ends=(None, None)):
        path = self.write("maze.txt", text)
        info = self.json("info", path)
        self.assertEqual((self.rows(path), info["start"], info["goal"]), (GRID, *ends), text)
        self.assertIn("2x+1,2y+1", " ".join(info["notes"]))

    def test_underscores_and_bars(self):
        for width, joint in itertools.product([1, 2, 3], " _"):
            self.check(underscores(width, joint))
        self.check("My maze\n\n" + "".join(f"   {row}\n" for row in underscores().splitlines()))
        self.check("4 6\n0 0\n3 5\n" + underscores(), ends=([1, 1], [11, 7]))

    def test_marks_among_underscores(self):
        path = self.write("maze.txt", " __ __\n|S |G |\n|__ __|\n")
        self.assertEqual(self.rows(path), ["#####", "#.#.#", "#.#.#", "#...#", "#####"])
        self.assertEqual(self.json("plan", path, "--moves", 4)["cost"], 6)
        doors = self.json("info", self.write("doors.txt", " _ S\n|  _|\n|_ _E\n"))
        self.assertEqual((doors["start"], doors["goal"]), ([3, 0], [4, 3]))
        self.assertEqual(self.rows(path, "--walls", "_|")[1], "#..#..#")

    def test_four_bits_in_any_order_for_walls_or_openings(self):
        for order in list(itertools.permutations("NESW"))[::5]:
            for walls in True, False:
                self.check(codes("{:X}", order=order, walls=walls))
        for form, between in ("{:x}", " "), ("{}", ","), ("{:2}", " "), ("{:04b}", " "):
            self.check(codes(form, between))

    def test_the_ends_below_hexadecimal_digits_are_x_and_y(self):
        for ends in "\n0,1\n3,2\nSSEN\n", "Entry: (0, 1)\nEXIT: ['3', '2']\n":
            self.check(codes("{:X}") + ends, ends=([1, 3], [7, 5]))

    def test_a_table_whose_neighbours_disagree_is_still_a_table(self):
        path = self.write("table.csv", "15" + codes("{:2}", ",")[2:])
        self.assertEqual(self.json("info", path)["width"], WIDTH)
        self.assertEqual(self.json("info", self.write("table.csv", codes("{}", ",")), "--read", "cost")["width"], WIDTH)

    def test_two_tables(self):
        right, below = (each_cell(lambda x, y: str(int(wall(x, y, side))), " ") for side in "ES")
        self.check(f"4 6\n{right}\n{below}")
        self.refused("info", self.write("maze.txt", f"4 6\n{right}\n{right}"), saying="two tables")

    def test_lists_of_cells(self):
        self.check(listed_sides())
        for names in ["north", "east", "south", "west"], ["top", "right", "bottom", "left"]:
            def sides(x, y):
                return {name: wall(x, y, side) for name, side in zip(names, "NESW")}

            rows = [[{"row": y, "col": x, **sides(x, y)} for x in range(WIDTH)] for y in range(HEIGHT)]
            ends = {"start": {"row": 0, "col": 2}, "goal": {"row": 3, "col": 1}}
            self.check(json.dumps({**ends, "maze": rows}, indent=2), ends=([5, 1], [3, 7]))
            self.check(json.dumps([[sides(x, y) for x in range(WIDTH)] for y in range(HEIGHT)]))
            self.check(json.dumps([{"walls": sides(x, y), "x": x, "y": y}
                                   for x in range(WIDTH) for y in range(HEIGHT)]))

    def test_keys_of_several_words(self):
        for side_key, place_key in ("Wall{}", "Pos{}"), ("has{}Wall", "{}"), ("{}_wall", "{}_pos"):
            names = [side_key.format(name) for name in ("Up", "Right", "Down", "Left")]
            self.check(json.dumps([{**{name: wall(x, y, side) for name, side in zip(names, "NESW")},
                                    place_key.format("X"): x, place_key.format("Y"): y}
                                   for x in range(WIDTH) for y in range(HEIGHT)], indent=1))

    def test_damage_is_refused(self):
        lines = listed_sides().splitlines(keepends=True)
        for text, saying in [
            ("".join(lines[:-1]), "cut off"), ("".join(lines)[:-3], "four sides"),
            ("".join(lines[:2] + lines[1:2] + lines[3:]), "twice"),
            ("".join([lines[0], '"(1, 1)",0,0,0,0\n', *lines[2:]]), "disagree"), ("F" + codes("{:X}")[1:], "disagree"),
            (underscores().split("\n", 1)[1], "--walls"),
        ]:
            self.refused("info", self.write("maze.txt", text), saying=saying)


support.main()
