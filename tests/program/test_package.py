"""The Python package, installed by pip outside the checkout, and used as a notebook uses it."""

import os
import pathlib
import shutil
import subprocess
import tempfile
import textwrap

import support
from planners import ASTAR, TESTS_GOAL_EARLY

# The one that has Debian's meson-python, pip and NumPy.
SYSTEM_PYTHON = "/usr/bin/python3"

# As IPython does: a cell has no file, and its text is only in linecache.
PRELUDE = """\
import linecache, numpy, pathscope
def cell(text):
    name = f"<cell {len(linecache.cache)}>"
    linecache.cache[name] = (len(text), None, text.splitlines(True), name)
    exec(compile(text, name, "exec"), globals())
GRID = [[0, 1, 0], [0, 1, 0], [0, 0, 0]]
ENDS = {"start": (0, 0), "goal": (2, 0), "moves": 4}
"""


class Package(support.Case):
    @classmethod
    def setUpClass(cls):
        home = pathlib.Path(tempfile.mkdtemp())
        cls.addClassCleanup(shutil.rmtree, home)
        cls.python = home / "venv/bin/python"
        shutil.copytree(support.ROOT, home / "checkout",
                        ignore=shutil.ignore_patterns("build*", "node_modules", ".git"))
        subprocess.run([SYSTEM_PYTHON, "-m", "venv", "--system-site-packages", "--without-pip", home / "venv"],
                       check=True)
        subprocess.run([cls.python, "-m", "pip", "install", "-q", "--no-index", "--no-build-isolation",
                        "--config-settings=setup-args=-Doptimization=0", home / "checkout"], check=True)
        shutil.rmtree(home / "checkout")

    def printed(self, code, *cells):
        script = PRELUDE + "".join(f"cell({text!r})\n" for text in cells) + textwrap.dedent(code)
        environment = {key: value for key, value in os.environ.items() if key not in ["DISPLAY", "WAYLAND_DISPLAY"]}
        result = subprocess.run([self.python, "-c", script], cwd=self.folder, env=environment,
                                capture_output=True, text=True)
        self.assertEqual(result.returncode, 0, result.stderr)
        return result.stdout.splitlines()

    def test_a_map_is_a_name_a_file_an_array_or_lists(self):
        self.write("maze.txt", ".#.\n.#.\n...\n")
        self.assertEqual(self.printed("""
            print(pathscope.plan("romania")["cost"])
            for map in "maze.txt", GRID, numpy.array(GRID), numpy.array(GRID, bool), [".#.", ".#.", "..."]:
                print(pathscope.plan(map, "dijkstra", **ENDS)["cost"])
        """), ["418"] + ["6"] * 5)

    def test_a_function_from_a_cell_takes_its_helpers_and_values_with_it(self):
        cells = ASTAR, "SCALE = numpy.ones(3)", "def mine(problem, w=1.0):\n    return plan(problem, w * SCALE[0])\n"
        self.assertEqual(self.printed("""
            import functools
            for planner in mine, functools.partial(mine, w=9):
                print(pathscope.plan("romania", planner)["cost"])
        """, *cells), ["418", "450"])

    def test_record_and_show_display_inline_and_bench_gives_runs(self):
        self.assertEqual(self.printed("""
            print(pathscope.record(GRID, plan, duration=1, **ENDS)._repr_html_()[:38])
            print(pathscope.show(GRID, plan, **ENDS).data[:6])
            print(len(pathscope.bench("plaza", ["rrt", "prm"], seeds=3)["runs"]))
        """, ASTAR), ['<img src="data:image/gif;base64,R0lGOD', "b'GIF89a'", "6"])

    def test_check_names_the_cause(self):
        self.assertIn("the goal is tested when it is generated",
                      "".join(self.printed("print(pathscope.check(plan))", TESTS_GOAL_EARLY)))

    def test_bad_input_raises_with_its_cause(self):
        said = self.printed("""
            for planner, start in ("astar", (1, 0)), (broken, (0, 0)):
                try:
                    pathscope.plan(GRID, planner, start=start, goal=(2, 0))
                except pathscope.Error as error:
                    print(str(error).splitlines()[-1])
        """, "def broken(problem):\n    return 1 / 0\n")
        self.assertIn("start", said[0])
        self.assertIn("ZeroDivisionError", said[1])

    def test_the_command_is_installed(self):
        command = self.python.with_name("pathscope")
        self.assertIn("418", subprocess.run([command, "plan", "romania"], capture_output=True, text=True).stdout)


if __name__ == "__main__":
    support.main()
