"""Recordings, decoded by ffmpeg and parsed as XML."""

import os
import pty
import signal
import subprocess
import time
import xml.etree.ElementTree as xml

import support

SMALL = ["--size", "480x320"]
FRAME = 480 * 320 * 3


def frames_of(path):
    video = support.decode(path)
    return [video[at:at + FRAME] for at in range(0, len(video), FRAME)]


def difference(first, second):
    return sum(abs(a - b) for a, b in zip(first[::7], second[::7])) / len(first[::7])


def count(picture, colour):
    return sum(picture[at:at + 3] == colour for at in range(0, len(picture), 3))


class Record(support.Case):
    def still(self, *options):
        self.call("record", "trap", *SMALL, *options, "-o", "still.png")
        return support.decode(self.folder / "still.png")

    def test_a_gif_runs_from_the_first_step_to_the_last_in_the_themes_colours(self):
        self.call("record", "trap", *SMALL, "--duration", 3, "--theme", "dark", "--colour-by", "flat", "-o", "run.gif")
        path = self.folder / "run.gif"
        frames = frames_of(path)
        self.assertAlmostEqual(support.probe(path)["seconds"], 3)
        self.assertIn(b"NETSCAPE2.0\x03\x01\x00\x00", path.read_bytes())
        # Newer versions of cgif merge frames that are the same, as those of the hold are.
        self.assertTrue(len(frames) == 60 and frames[-9] == frames[-1] or 45 < len(frames) < 52)
        for frame, still in (frames[0], self.still("--colour-by", "flat", "--theme", "dark", "--step", 0)), (frames[-1], self.still("--colour-by", "flat", "--theme", "dark")):
            self.assertLess(difference(frame, still), 0.5)
            for colour in support.theme("dark").values():
                self.assertTrue(all(frame[at:at + 3] == colour for at in range(0, FRAME, 33) if still[at:at + 3] == colour))
        closed = [count(frame, support.theme("dark")["closed"]) for frame in frames[::10]]
        self.assertEqual(closed, sorted(closed))
        self.assertGreater(closed[-1], 20 * closed[0])

    def test_a_gif_carries_the_ramp_and_its_blends(self):
        for planner in "astar", "prm:vertices=600", "rrtstar:samples=600":
            self.call("record", "trap", *SMALL, "-p", planner, "--duration", 2, "-o", "run.gif")
            last, still = frames_of(self.folder / "run.gif")[-1], self.still("-p", planner)
            self.assertLess(difference(last, still), 1, planner)
            self.assertLess(max(abs(a - b) for a, b in zip(last, still)), 40, planner)

    def test_a_marker_on_the_edge_is_whole(self):
        options = "record", "islands", *SMALL, "--step", 0, "--show", "none", "-o", "still.png"
        sizes = []
        for start in "20,100", "0,100":
            self.call(*options, "--start", start)
            sizes.append(count(support.decode(self.folder / "still.png"), support.theme()["start"]))
        self.assertGreater(sizes[1], 0.9 * sizes[0])

    def test_a_rate_that_is_not_whole_hundredths_keeps_the_length(self):
        self.call("record", "trap", *SMALL, "--duration", 2, "--fps", 30, "-o", "run.gif")
        self.assertAlmostEqual(support.probe(self.folder / "run.gif")["seconds"], 2)

    def test_video(self):
        last = self.still()
        for name, codec in ("-y $(x) a:b%d.mp4", "h264"), ("run.webm", "vp9"):
            self.call("record", "trap", "--size", "479x319", "--duration", 1, "-o", name)
            stream = support.probe(self.folder / name)
            self.assertEqual([stream[key] for key in ("codec_name", "pix_fmt", "width", "height", "nb_read_frames")],
                             [codec, "yuv420p", 480, 320, "30"])
            self.assertAlmostEqual(stream["seconds"], 1, 1)
            frames = frames_of(self.folder / name)
            self.assertLess(difference(frames[-1], last), 3)
            self.assertGreater(difference(frames[0], last), 3)

    def test_a_sequence_covers_its_range_of_steps(self):
        self.call("record", "trap", *SMALL, "--duration", 1, "--fps", 4, "--steps", "100,200", "-o", "%s-%03d.png")
        self.assertEqual(self.files(), [f"%s-00{number}.png" for number in range(1, 5)])
        for name, step in ("%s-001.png", 100), ("%s-004.png", 200):
            self.still("--step", step)
            self.assertEqual((self.folder / name).read_bytes(), (self.folder / "still.png").read_bytes())

    def test_the_same_command_gives_the_same_bytes(self):
        for name, options in ("a.gif", ["--duration", 1]), ("a.png", []), ("a.svg", []):
            made = []
            for _ in range(2):
                self.call("record", "town", *SMALL, *options, "--show", "+plot,+sentence", "-o", name)
                made.append((self.folder / name).read_bytes())
            self.assertEqual(made[0], made[1])

    def test_an_svg_is_shapes_and_text_and_its_title_stays_text(self):
        title = "<script>&amp; \"a\" ]]> 'b'"
        self.call("record", "islands", "-p", "rrtstar:samples=200", "--title", title, "--show", "title", "--layers", "edges", "--colour-by", "flat", "-o", "a.svg")
        root = xml.parse(self.folder / "a.svg").getroot()
        tags = {element.tag.split("}")[1] for element in root.iter()}
        self.assertEqual(tags, {"svg", "title", "clipPath", "g", "rect", "path", "circle", "text"})
        self.assertEqual([element.text for element in root.iterfind(".//{*}text")], [title, "S", "G"])
        edges = [element for element in root.iter() if element.get("stroke") == "#" + support.theme()["tree"].hex()]
        self.assertEqual(len(edges), self.json("plan", "islands", "-p", "rrtstar:samples=200")["edges"])

    def test_every_part_and_a_region(self):
        self.call("record", "first-search", "--step", 1, "--show", "+sentence,+pseudocode,+plot", "-o", "a.svg")
        text = " ".join(element.text for element in xml.parse(self.folder / "a.svg").iterfind(".//{*}text"))
        for words in "A first search", "Closed", "1 of 48", "Expanded (2, 5)", "while open is not empty", "optimum 17":
            self.assertIn(words, text)
        wall = self.still("--region", "26,8,27,12", "--show", "none")
        self.assertEqual(wall[FRAME // 2 + 3 * 230 + 3 * 480 * 9:][:3], support.theme()["wall"])

    def words(self, *options):
        self.call("record", *options, "-o", "a.svg")
        return " ".join(element.text for element in xml.parse(self.folder / "a.svg").iterfind(".//{*}text"))

    def test_the_picture_names_its_settings_and_not_its_file(self):
        file = self.write("occupancy_map.txt", "S...\n.#..\n...G\n")
        text = self.words(file, "-p", "wastar:weight=3", "--moves", 4)
        self.assertRegex(text, r"^Weighted A\* weight 3 +· +4 moves")
        self.assertNotIn("occupancy", text)
        self.assertIn("occupancy_map", self.words(file, "--title", "occupancy_map"))
        self.assertIn("cut a corner", self.words(file, "--cut-corners", "one"))

    def test_among_different_planners_a_setting_says_whose_it_is(self):
        self.assertIn("Weighted A*: weight 2", self.words("trap", "-p", "astar", "-p", "wastar"))

    def test_a_lesson_has_its_captions_while_they_hold(self):
        file = self.write("a.yaml", "pathscope: 1\nmap: trap\nstart: [2, 2]\ngoal: [3, 9]\n"
                                    "lesson: {captions: [{step: 0, text: Before}, {step: 3, text: After}]}\n")
        self.assertIn("Before", self.words(file, "--step", 2))
        self.assertIn("After", self.words(file))
        self.assertNotIn("After", self.words(file, "--show", "-captions"))
        self.assertNotIn("After", self.words(file, "-p", "dijkstra"))

    def test_no_motion_changes_only_the_frames_in_between(self):
        films = []
        for options in [], ["--no-motion"]:
            self.call("record", "town", *SMALL, "--steps", "5,9", "--duration", 2, *options, "-o", f"{len(films)}-%03d.png")
            films.append([path.read_bytes() for path in support.matching(self.folder, f"{len(films)}-*.png")])
        self.assertEqual((films[0][0], films[0][-1]), (films[1][0], films[1][-1]))
        self.assertEqual(len(set(films[1])), 5)
        self.assertGreater(len(set(films[0])), 15)

    def test_the_default_size_follows_the_map(self):
        sizes = []
        for rows in ["S" + "." * 8 + "G"] + ["." * 10] * 19, ["S" + "." * 38 + "G"] + ["." * 40] * 4:
            self.call("record", self.write("map.txt", "\n".join(rows)), "--show", "none", "-o", "a.png")
            stream = support.probe(self.folder / "a.png")
            sizes.append((stream["width"], stream["height"]))
        self.assertTrue(sizes[0][1] == 720 and sizes[0][0] < 420 and sizes[1][0] == 1280 and sizes[1][1] < 220, sizes)

    def test_wrong_calls(self):
        for options, saying in [("", "-o"), ("-o a.avi", ".gif"), ("-o a.gif --fps 60", "50"), ("-o a.png --step 9999", "434 steps"),
                                ("-o a.gif --step 3", "--steps"), ("-o a.png --fps 3", "%04d"), ("-o a.gif --size 0x0", "--size"),
                                ("-o a.gif --region 90,90,99,99", "off the map"), ("-o a.gif --show logo", "'logo'"),
                                ("-o a.gif --theme pink", "dark"), ("-o no/a.gif", "folder"), ("-o a.gif --steps 9,3", "lower first")]:
            self.refused("record", "trap", *options.split(), saying=saying)
        self.assertEqual(self.files(), [])

    def test_a_missing_or_dying_ffmpeg_harms_nothing(self):
        old = self.write("old.mp4", "precious")
        alone = {**os.environ, "PATH": str(self.folder)}
        self.refused("record", "trap", "-o", old, saying="apt install ffmpeg", env=alone)
        for script, saying in ("echo out of luck >&2; exit 1", "out of luck"), ("kill -9 $$", "signal 9"), ("exit 0", "ended early"):
            self.write("ffmpeg", f"#!/bin/sh\n{script}\n").chmod(0o755)
            self.refused("record", "trap", "-o", old, saying=saying, env=alone)
            self.assertEqual((self.files(), old.read_text()), (["ffmpeg", "old.mp4"], "precious"))

    def test_interrupting_leaves_no_half_file(self):
        for name, kept, number in ("old.gif", "old.gif", signal.SIGINT), ("old.mp4", "old.mp4", signal.SIGTERM), ("%d.png", "1.png", signal.SIGINT):
            old = self.write(kept, "precious")
            reader, terminal = pty.openpty()
            process = subprocess.Popen([support.PATHSCOPE, "record", "trap", "--duration", "3600", "-o", name], cwd=self.folder, stderr=terminal)
            self.assertIn(b"recording [", os.read(reader, 100))
            time.sleep(0.3)
            process.send_signal(number)
            self.assertEqual(process.wait(60), -number)
            self.assertEqual((self.files(), old.read_text()), ([kept], "precious"))
            old.unlink()
            os.close(reader)
            os.close(terminal)


support.main()
