"""Text mazes as courses write them: each gives the same map, and says what was taken for what."""

import support

MAZE = ["#########",
        "#S..#...#",
        "###.#.#.#",
        "#.....#G#",
        "#########"]
PLAIN = [row.replace("S", ".").replace("G", ".") for row in MAZE]
OPEN_FIELD = ["S.#...", "..#.#.", "....#G"]


def drawn(alphabet="#.SG", between="", rows=MAZE):
    """The maze with other characters for wall, floor, start and goal."""
    symbols = dict(zip("#.SG", alphabet))
    return "".join(between.join(symbols[cell] for cell in row) + "\n" for row in rows)


class Case(support.Case):
    def check(self, text, *options, rows=PLAIN, ends=([1, 1], [7, 3])):
        """Gives the notes."""
        path = self.write("maze.txt", text)
        info = self.json("info", path, *options)
        self.assertEqual((self.rows(path, *options), info["start"], info["goal"]), (rows, *ends))
        return " ".join(info["notes"])


class Alphabets(Case):
    def test_walls_floor_and_ends_are_worked_out(self):
        for alphabet in ["# AB", "% P.", "X.SG", "x-se", "* SE", "█ SF", "■□ST", "#-S*", "W SE", "10SE", "1 SG", "#_IF",
                         "XOSG", "@.SG", "█░AB", "#.@$", "wcSE", "⬛⬜🐭🧀", "HoSG", "# OX", "#.RG", "# AE"]:
            for between in "", " ", ",", "\t", ";":
                with self.subTest(alphabet=alphabet, between=between):
                    notes = self.check(drawn(alphabet, between))
                    self.assertIn(f"'{alphabet[0]}' as wall", notes)
                    self.assertIn("--walls", notes)

    def test_the_start_is_told_from_the_goal_wherever_each_lies(self):
        for marks in "XY", "EX", "DA", "SC", "KG", "MQ", "UZ", "@!", "o?", "🐭🧀":
            self.check(drawn("#." + marks[::-1]), ends=([7, 3], [1, 1]))
        self.check(drawn("X -+"), ends=([7, 3], [1, 1]))
        for goal in "F$":
            self.check(drawn("#.." + goal), ends=(None, [7, 3]))

    def test_any_two_letters_in_a_table_of_bits_are_the_ends(self):
        for marks in "XY", "if":
            self.check(drawn("10" + marks, " "))
        self.refused("info", self.write("maze.txt", drawn("100Y", " ")), saying="--goal")

    def test_the_usual_alphabet_needs_no_note(self):
        self.assertEqual(self.check(drawn()), "")

    def test_the_most_characters_that_a_maze_may_have(self):
        def maze(count):
            floor = "".join(chr(0x4E00 + i) for i in range(count - 1))
            return self.write("maze.txt", f"{'#' * (count + 1)}\n#{floor}#\n{'#' * (count + 1)}\n")

        self.assertEqual(self.rows(maze(39), "--walls", "#")[1], "#" + "." * 38 + "#")
        self.refused("info", maze(40), "--walls", "#", saying="39 different characters besides the space")

    def test_of_two_usual_walls_and_no_floor_x_is_the_wall(self):
        for alphabet in "X*SG", "x+SG", "X@SG":
            self.check(drawn(alphabet, rows=OPEN_FIELD), rows=["..#...", "..#.#.", "....#."], ends=([0, 0], [5, 2]))

    def test_a_maze_with_no_border(self):
        plain = [row.replace("S", ".").replace("G", ".") for row in OPEN_FIELD]
        for alphabet in "X.SG", "x-se", "# AB", "*oSE":
            self.check(drawn(alphabet, rows=OPEN_FIELD), rows=plain, ends=([0, 0], [5, 2]))

    def test_a_top_row_in_another_symbol_is_not_a_title(self):
        self.check("..XX.\nS...G\n.....\n", rows=["..##.", ".....", "....."], ends=([0, 1], [4, 1]))

    def test_spaces_are_floor_even_if_each_row_has_as_many(self):
        self.check("## ##\n#S G#\n# ###\n", rows=["##.##", "#...#", "#.###"], ends=([1, 1], [3, 1]))

    def test_walls_drawn_as_lines(self):
        for text in "+--+\n|S |\n+- +\n|G |\n+--+\n", "┌──┐\n│S │\n├─ │\n│G │\n└──┘\n":
            self.check(text, rows=["####", "#..#", "##.#", "#..#", "####"], ends=([1, 1], [1, 3]))

    def test_blocks_of_a_dos_code_page(self):
        self.check(drawn("█ SE").encode("cp437"))

    def test_a_path_that_was_drawn_in_is_floor(self):
        self.check(drawn("# AB").replace("A  ", "A**"))

    def test_pacman_with_food_and_a_ghost_has_no_goal(self):
        self.check(drawn("%.PG"), ends=([1, 1], None))

    def test_digits_are_terrain(self):
        self.assertIn("terrain", self.check("0310\n0770\n", rows=[".3#.", ".77."], ends=(None, None)))
        self.check("1316\n2119\n", rows=[".3.6", "2..9"], ends=(None, None))

    def test_two_digits_that_appear_once_among_bits_are_the_ends(self):
        self.assertIn("'2' as the start", self.check(drawn("1023")))
        self.check(drawn("2013"))
        self.check(drawn("1098"), ends=([7, 3], [1, 1]))
        self.check("#2.\n#.3\n", rows=["#2.", "#.3"], ends=(None, None))

    def test_the_way_between_the_ends_shows_which_character_is_the_wall(self):
        for alphabet in "0123", "0213", "01SE", "-*#$":
            self.assertIn(f"'{alphabet[0]}' as wall", self.check(drawn(alphabet)))

    def test_a_maze_with_no_solution_is_not_turned_inside_out(self):
        shut = [row.replace("###.#", "#####") for row in MAZE]
        self.check(drawn("10SE", rows=shut), rows=[row.replace("###.#", "#####") for row in PLAIN])
        self.check("00100\n0S1G0\n00100\n", rows=["..#.."] * 3, ends=([1, 1], [3, 1]))

    def test_what_runs_round_the_maze_is_its_wall(self):
        for alphabet in "0.SG", "2 SG", "BWSE", "Z*SE":
            self.check(drawn(alphabet))
        self.check("SFFF\nFHFH\nFFFH\nHFFG\n", rows=["....", ".#.#", "...#", "#..."], ends=([0, 0], [3, 3]))

    def test_lines_inside_solid_walls_are_passages(self):
        self.check("#########\n#S-o#o-o#\n###|#|#|#\n#o-o-o#G#\n#########\n")

    def test_a_lone_character_is_not_the_wall(self):
        self.check(drawn(". u "), ends=(None, None))
        self.check(drawn("*.1."), ends=(None, None))

    def test_a_wall_of_digits_with_a_door_in_its_corner(self):
        self.check(" " + drawn("0   ")[1:], rows=["." + PLAIN[0][1:], *PLAIN[1:]], ends=(None, None))

    def test_posts_between_lines_are_walls(self):
        for post in "o. ":
            self.check("+-+-+\n|S  |\n+-+ +\n|G  |\n+-+-+\n".replace("+", post),
                       rows=["#####", "#...#", "###.#", "#...#", "#####"], ends=([1, 1], [1, 3]))


class Layouts(Case):
    def test_a_wall_of_digits_is_not_a_size(self):
        room = ["#######", "#S....#", "#.....#", "#....G#", "#######"]
        self.check(drawn("1.SG", rows=room), rows=["#######", *["#.....#"] * 3, "#######"], ends=([1, 1], [5, 3]))

    def test_row_and_column_numbers(self):
        tall = MAZE[:2] + MAZE[2:3] * 8 + MAZE[3:]
        plain = PLAIN[:2] + PLAIN[2:3] * 8 + PLAIN[3:]
        for alphabet in "#.SG", "# SE":
            for between, label in ("", "{:2} "), (" ", "{:<2} "), ("", "{}: "), (",", "{},"):
                rows = drawn(alphabet, between, tall).splitlines()
                text = "   " + between.join("012345678") + "\n"
                text += "".join(label.format(y) + row + "\n" for y, row in enumerate(rows))
                with self.subTest(text):
                    self.assertIn("row numbers", self.check(text, rows=plain, ends=([1, 1], [7, 10])))

    def test_words_beside_the_maze(self):
        rows = drawn("# AB").splitlines()
        text = "".join(f"{'START>' * (y == 1):7}{row}{' <- END' * (y == 3)}\n" for y, row in enumerate(rows))
        self.assertIn("words beside", self.check(text))

    def test_places_as_lines(self):
        self.assertIn("row and column", self.check("Start: (1, 1)\nEnd: (3, 7)\n" + drawn("#...")))
        self.assertIn("column and row", self.check("Start: (1, 1)\nEnd: (7, 3)\n" + drawn("#...")))

    def test_bare_pairs_are_the_ends_in_the_way_that_fits(self):
        for maze in drawn("#..."), drawn("1000", " "):
            for above, below, words in [
                ("1 1\n3 7\n", "", "row and column from 0"), ("", "1 1\n7 3\n", "column and row from 0"),
                ("5 9\n2 2\n4 8\n", "", "row and column from 1"), ("5 9\n", "1 1 3 7\n", "from 0"),
                ("9\n5\n", "(1, 1)\n(7, 3)\n", "column and row"),
            ]:
                with self.subTest(above + maze + below):
                    self.assertIn(words, self.check(above + maze + below))

    def test_bare_numbers_that_may_be_something_else_are_not_the_ends(self):
        for above in "5 9\n1 1\n", "5 9\n0 0\n3 7\n", "1 1\n1 3\n3 7\n", "1\n1\n3\n7\n":
            self.assertIn("--start X,Y", self.check(above + drawn("#..."), ends=(None, None)))
        self.check("1 2\n3 3\n" + drawn())

    def test_a_size_with_the_alphabet_after_it(self):
        self.check("5x9* o12E\n" + drawn("* 12"))

    def test_a_row_of_many_letters_is_not_a_title(self):
        rows = ["#" * 12, *["#" + "." * 10 + "#"] * 5, "#" * 12]
        self.check("\n".join(rows[:3] + ["#.hijklmnq.#"] + rows[4:]), rows=rows, ends=(None, None))
        ruled = ["+" + "-" * 10 + "+", *["|" + " " * 10 + "|"] * 4, "| hijklmnq |", "+" + "-" * 10 + "+"]
        self.check("\n".join(ruled), rows=rows, ends=(None, None))

    def test_a_row_of_letters_that_looks_like_a_word(self):
        rows = ["#########", "#...#...#", "###.#.#.#", "#.......#", "#########"]
        self.check(drawn("wbse", rows=rows[:3] + ["#S.....G#"] + rows[4:]), rows=rows, ends=([1, 3], [7, 3]))
        self.check(drawn("wbse", rows=rows[:3] + ["S...#...G"] + rows[4:]), rows=rows[:3] + ["....#...."] + rows[4:],
                   ends=([0, 3], [8, 3]))

    def test_of_two_mazes_with_no_border_the_first_is_read(self):
        rows = ["..#.", "#...", "..#.", ".##.", "...."]
        self.assertIn("left out", self.check("\n".join(rows + [""] + rows[::-1]), rows=rows, ends=(None, None)))
        self.check("\n".join(["2", *rows, "", *rows[::-1]]), rows=rows, ends=(None, None))

    def test_a_line_of_spaces_in_a_spreadsheet_is_no_row(self):
        self.check(drawn("X.SE", ",").replace("\n", "\n   \n", 1))

    def test_a_free_first_column_is_not_indentation(self):
        self.check(",X,,,\n,X,,X,\n,,,X,\n", rows=[".#...", ".#.#.", "...#."], ends=(None, None))

    def test_what_stands_round_the_picture_is_left_out_and_said(self):
        maze = drawn("# SE")
        for text in ["5 9\n" + maze, "9x5\n" + maze, "5\n9\n" + maze, "5 9\n1 1\n3 7\n" + maze, maze + "1 1\n3 7\n",
                     "A small maze\n\n" + maze, "Map 2\n" + maze, "# the first level\n" + maze, maze + "\n" + maze,
                     maze + "\nThe answer is twelve\n", "=====\nLevel one\n\n" + maze]:
            with self.subTest(text):
                self.assertRegex(self.check(text), "not taken as part|left out")

    def test_the_first_of_two_mazes_with_no_border_is_read(self):
        text = drawn(rows=OPEN_FIELD) + "\n" + drawn(rows=[row + ".#." for row in OPEN_FIELD])
        self.assertIn("left out", self.check(text, rows=["..#...", "..#.#.", "....#."], ends=([0, 0], [5, 2])))

    def test_each_of_several_mazes_may_have_its_size_above_it(self):
        for maze in drawn("#..."), drawn("1000"):
            self.check(f"3\n5 9\n{maze}1 1\n{maze}3 7\n{maze}", ends=(None, None))
            self.check(f"5 9\n1 1\n3 7\n{maze}5 9\n1 2\n3 3\n{maze}")

    def test_a_letter_among_costs_is_the_wall(self):
        self.check("2,3,4,5,6,\n2,Z,Z,Z,6,\n2,3,Z,5,6,\n2,3,Z,5,6,\n", rows=["23456", "2###6", "23#56", "23#56"],
                   ends=(None, None))

    def test_a_size_above_digits(self):
        for between in "", " ":
            self.check("5 9\n" + drawn("10SE", between))

    def test_a_size_as_wide_as_the_digits_below_it(self):
        for size in "3 2", "2 3", "3 2 0", "3,2":
            path = self.write("maze.txt", f"{size}\n11\n10\n10\n")
            self.assertEqual(self.rows(path), ["##", "#.", "#."], size)

    def test_a_label_among_separated_cells_is_one_cell(self):
        maze = drawn("# SG", ",").replace("S", "Start").replace("G", "G-1")
        self.assertIn("2 cells have a label", self.check(maze))

    def test_a_frame_may_be_open_on_one_side(self):
        path = self.write("maze.txt", "-#***-\n-**-*-\n-*-**-\n-***$-\n------\n")
        self.assertEqual(self.rows(path), ["#....#", "#..#.#", "#.#..#", "#....#", "######"])

    def test_a_maze_on_one_line_is_refused_by_what_it_is(self):
        self.refused("info", self.write("maze.txt", "0010" * 100 + " 1 2 17 18"), saying=["one long run of digits"])

    def test_hexagons_are_refused_by_what_they_are(self):
        for alphabet in "#.SG", "WUSE":
            rows = drawn(alphabet, " ").splitlines()
            text = "".join(" " * (y % 2) + row + "\n" for y, row in enumerate(rows))
            self.refused("info", self.write("maze.txt", text), saying=["hexagons"])

    def test_walls_of_w_inside_a_border_of_another_letter(self):
        rows = ["X" * 11, *(f"X{row}X" for row in drawn("WFSG").splitlines()), "X" * 11]
        self.assertEqual(self.rows(self.write("maze.txt", "\n".join(rows)))[1:-1], [f"#{row}#" for row in PLAIN])

    def test_a_maze_whose_only_floor_was_trimmed_away(self):
        self.assertEqual(self.rows(self.write("maze.txt", "#B\n#\n#\n#A###\n")), ["#....", "#....", "#....", "#.###"])

    def test_indentation_padding_and_stray_lines_change_nothing(self):
        for maze in drawn(), drawn("# SE"), drawn("# SE", " "):
            for text in [maze.replace("\n", " \n"), maze.replace("\n", "  \n", 1), maze.replace("\n", "\n\n"),
                         "\n" + maze + "\n \n", "".join(f"    {row}\n" for row in maze.splitlines()),
                         "".join(f'"{row}",\n' for row in maze.splitlines())]:
                with self.subTest(text):
                    self.check(text)

    def test_short_lines_are_filled_and_said(self):
        notes = self.check("#####\n#A\n# #B#\n#####\n", rows=["#####", "#....", "#.#.#", "#####"],
                           ends=([1, 1], [3, 2]))
        self.assertIn("line 2", notes)
        self.assertIn("taken as walls", self.check("S...\n..\n...G\n", rows=["....", "..##", "...."],
                                                   ends=([0, 0], [3, 2])))

    def test_a_spreadsheet_with_blank_cells_for_floor(self):
        for wall in "X1":
            self.check(f",{wall},,\n,{wall},{wall},\n,,,\n", rows=[".#..", ".##.", "...."], ends=(None, None))

    def test_a_maze_inside_a_program(self):
        rows = drawn("# SE").splitlines()
        for text in ["maze = [\n" + "".join(f'    "{row}",\n' for row in rows) + "]\n",
                     f"maze = {[list(r) for r in rows]}",
                     "char m[5][10] = {" + ", ".join(f'"{row}"' for row in rows) + "};",
                     str([[{"#": 1, " ": 0}.get(cell, cell) for cell in row] for row in rows])]:
            with self.subTest(text):
                self.check(text)


class Options(Case):
    def test_walls_and_marks_can_be_named(self):
        for between in "", " ", ",":
            self.assertEqual(self.check(drawn("0123", between), "--walls", "0", "--start", "2", "--goal", "3"), "")
        self.check(drawn("#.GS"), "--start", "G", "--goal", "S")
        self.check(drawn(".#SG"), "--walls", ".", "--goal", "7,1", ends=([1, 1], [7, 1]))

    def test_a_scene_can_name_them(self):
        self.write("digits.txt", drawn("0111"))
        for key in 'walls: "0"', "read: free":
            self.assertEqual(self.rows(self.write("scene.yaml", f"pathscope: 1\nmap: digits.txt\n{key}\n")), PLAIN)

    def test_what_cannot_be_is_refused(self):
        maze = self.write("maze.txt", drawn())
        self.refused("info", maze, "--start", "Q", saying=["'Q'", "0 times"])
        self.refused("info", maze, "--goal", ".", saying=["'.'", "13 times"])
        self.refused("info", maze, "--start", "S", "--goal", "S", saying="same character")
        self.refused("info", maze, "--read", "cost", saying="--walls")
        self.refused("info", "trap", "--walls", "#", saying="walls")
        self.refused("info", self.write("big.csv", "10,20\n30,0\n"), "--walls", "0", saying="--read")
        for text, saying in [("height 6\n" + drawn(), "cut off"),
                             ("F539\n93AA\nAC6A\nC556\n\n0,0\n3,3\n", "hexadecimal"),
                             ("___7\n|_7|\n*__|\n", "walls round a cell"),
                             ("110a1b21\n011a1b10\n" * 6, "kinds of ground"),
                             ("print the next value\n" * 10 + "++ +\n+ ++\n", "no map"),
                             ("**--..\n**--..\n^^--..\n^^--**\n", "kinds of ground"),
                             ("9\n(2,4)\n(2,5)\n(2,1)\n(7,4)\n", "list of points"),
                             ("int main(void) {\n    return 0;\n}\n", "no map"), ("#" * 900 + "\n#" * 900, "no map")]:
            self.refused("info", self.write("other.txt", text), saying=saying)

    def test_doubtful_results_are_said(self):
        for text, words in ("###\n###\n", "no free cell"), ("S..#..G\n", "one row"), ("#\n.\n.\n", "one column"):
            self.assertIn(words, " ".join(self.json("info", self.write("odd.txt", text))["notes"]))


support.main()
