"""The sources keep the rules of layer_rules.py, and each rule notices a violation that is planted."""

import pathlib
import subprocess

import layer_rules as rules
import support

SOURCES = rules.Sources.read(support.ROOT / "src", pathlib.Path(support.PATHSCOPE).parent)


def including(path, header):
    """Two files, of which the first includes the second."""
    return {path: f'#include "{header}"\n', header: "// Planted.\n"}


class Layers(support.Case):
    def holds(self, rule, *plants, allowing=()):
        """Each plant is some files to add, or a call. The rule must object to each, but not to those allowed."""
        found = list(rule(SOURCES))
        for plant in [*support.some(plants, "planted violations"), *allowing]:
            files, calls = (plant, []) if isinstance(plant, dict) else (dict.fromkeys(plant, ""), [(*plant, "f")])
            planted = rules.Sources({**SOURCES.texts, **files}, SOURCES.calls + calls)
            self.assertEqual(len(list(rule(planted))) > len(found), plant in plants, plant)
        if found:
            self.fail("\n" + "\n".join(found))

    def test_the_sources_were_read(self):
        self.assertGreater(len(SOURCES.texts), 300)
        self.assertLessEqual({"app", "draw", "cli"}, {rules.folder_of(caller, 0) for caller, _, _ in SOURCES.calls})
        self.assertLessEqual({"WORLD_GRID", "ROBOT_ARM", "TASK_TOUR"}, set(rules.kind_constants(SOURCES)))

    def test_layers_are_in_order(self):
        self.holds(rules.layers_are_in_order,
                   including("world/a.c", "run/b.h"), ("draw/a.c", "formats/b.c"), {"elsewhere/a.c": ""},
                   ("draw/a.c", "shell/sdl/b.c"),
                   allowing=[including("run/a.c", "base/b.h")])

    def test_planners_never_see_the_platform(self):
        self.holds(rules.layers_are_in_order,
                   including("planners/a.c", "platform/b.h"), ("planners/a.c", "platform/posix/b.c"),
                   including("base/a.h", "platform/b.h"))
        self.holds(rules.planners_have_no_clock, {"planners/a.c": "#include <time.h>"})

    def test_runs_use_nothing_that_varies(self):
        self.holds(rules.runs_use_nothing_that_varies,
                   *({"world/a.c": code} for code in [
                       "y = sin(x);", "y = atan2f (a, b);", "y = pow(x, 2);", "y = log1p(x);", "y = hypot(a, b);",
                       "y = fmax(0, x);", "qsort(a, n, 4, f);", "unsigned long n;", "long double x;", "lround(x);",
                       "c = '\"'; y = exp(x); d = '\"';"]),
                   {"formats/a.h": "y = cos(x);"},
                   allowing=[{"draw/a.c": "y = sin(x);"}, {"run/a.c": "y = real_log(sqrt(x)); // log(x)"},
                             {"run/a.c": 'printf("too long: %llu", (unsigned long long)n);'}])

    def test_random_draws_are_in_order(self):
        self.holds(rules.random_draws_are_in_order,
                   {"planners/a.c": "f(ps_random_unit(random), ps_random_below(random, 3));"},
                   {"world/a.c": "p = (struct point){random_normal(&self->random), draw(space, &self->random)};"},
                   allowing=[{"world/a.c": "if (ps_random_unit(random) < p) { x = ps_random_unit(random); }"}])

    def test_posix_is_only_in_the_platform(self):
        self.holds(rules.system_headers_stay_in_their_folders,
                   {"run/a.c": "#include <unistd.h>"}, {"cli/a.c": '#include "signal.h"'},
                   {"platform/a.h": "#include <sys/types.h>"}, {"run/a.c": "#define _GNU_SOURCE"},
                   including("run/a.c", "platform/posix/b.h"),
                   allowing=[{"platform/posix/a.c": "#include <unistd.h>"}])

    def test_sdl_is_only_in_its_shell(self):
        self.holds(rules.system_headers_stay_in_their_folders,
                   {"draw/a.c": "#include <SDL_ttf.h>"}, {"platform/posix/a.c": "#include <SDL2/SDL.h>"},
                   allowing=[{"shell/sdl/a.c": "#include <SDL.h>"}])

    def test_pictures_know_no_planner_by_name(self):
        self.holds(rules.pictures_know_no_planner_by_name, {"draw/a.c": "if (planner == &astar_planner) {}"})

    def test_folders_are_small(self):
        def folder(modules):
            return {f"run/new/m{number}.{kind}": "" for number in range(modules) for kind in "ch"}
        self.holds(rules.folders_are_small, folder(rules.MOST_MODULES + 1), allowing=[folder(rules.MOST_MODULES)])

    def test_app_folders_are_in_order(self):
        self.holds(rules.app_folders_are_in_order,
                   including("app/ui/a.c", "app/state/b.h"), ("app/panels/a.c", "app/b.c"), {"app/new/a.c": ""},
                   allowing=[("app/a.c", "app/ui/b.c")])

    def test_canvas_is_below_the_rest_of_draw(self):
        self.holds(rules.canvas_is_below_the_rest_of_draw,
                   including("draw/canvas/a.c", "draw/b.h"), ("draw/canvas/a.c", "draw/paint/b.c"),
                   allowing=[("draw/a.c", "draw/canvas/b.c")])

    def test_app_and_draw_have_no_circle(self):
        self.holds(rules.app_and_draw_have_no_circle,
                   {**including("app/a.c", "app/b.h"), **including("app/b.c", "app/a.h")},
                   {**including("draw/a.c", "draw/b.h"), **including("draw/b.c", "draw/c.h"),
                    **including("draw/c.c", "draw/a.h")},
                   allowing=[including("app/a.c", "app/a.h")])

    def test_a_circle_of_calls_is_found_in_the_object_files(self):
        objects = {}
        for name, other in ("a", "b"), ("b", "a"):
            source = self.write(f"{name}.c", f"void {other}(void);\nvoid {name}(void) {{ {other}(); }}\n")
            objects[f"app/{name}.c"] = source.with_suffix(".o")
            subprocess.run(["cc", "-c", source, "-o", source.with_suffix(".o")], check=True)
        (circle,) = rules.app_and_draw_have_no_circle(rules.Sources({}, rules.read_calls(objects)))
        self.assertRegex(circle, "app/a.c uses _?b of app/b.c")

    def test_headers_start_with_a_comment(self):
        self.holds(rules.headers_start_with_a_comment, {"run/a.h": "#ifndef A\n// Too late.\n"})

    def test_kinds_are_named_only_in_their_files_and_tables(self):
        self.holds(rules.kinds_are_named_only_in_their_files_and_tables,
                   {"run/a.c": "if (kind == WORLD_PUZZLE) {}"}, {"world/grid/a.c": "case ROBOT_ARM:"},
                   {"run/a_path.c": "f(TASK_PATH);"}, {"run/a.c": "flags[TASK_TOUR] = true;"},
                   allowing=[{"draw/paint_puzzle.c": "f(WORLD_PUZZLE);"}, {"run/a.c": "{[TASK_TOUR] = &tour}"},
                             {"run/a.c": "int counts[WORLD_KINDS]; // such as WORLD_GRID"}])


support.main()
