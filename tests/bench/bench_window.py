"""The real window on a virtual display: the time until its first frame, and its share of a core while paused."""

import os
import statistics
import subprocess
import tempfile
import time

import measure


def processor_seconds(process):
    with open(f"/proc/{process.pid}/schedstat") as counts:
        return int(counts.read().split()[0]) / 1e9


reading, writing = os.pipe()
server = subprocess.Popen(["Xvfb", "-displayfd", str(writing), "-noreset", "-screen", "0", "1920x1080x24"], pass_fds=[writing], stderr=subprocess.DEVNULL)
with tempfile.TemporaryDirectory() as state:
    environment = {**os.environ, "DISPLAY": ":" + os.read(reading, 16).decode().strip(), "XDG_STATE_HOME": state}
    starts = []
    for last in [False] * 6 + [True]:
        began = time.perf_counter()
        window = subprocess.Popen([measure.PATHSCOPE, "--size", "1920x1080"], env=environment)
        # The title names the scene once a frame has been shown.
        while subprocess.run(["xdotool", "search", "--name", " - Pathscope"], env=environment, capture_output=True).returncode:
            time.sleep(0.002)
        starts.append(time.perf_counter() - began)
        if last:
            time.sleep(1)
            before = processor_seconds(window)
            time.sleep(5)
            print(f"first frame after {1000 * statistics.median(starts):.0f} ms; paused, {20 * (processor_seconds(window) - before):.3f}% of a core")
        window.terminate()
        window.wait()
server.terminate()
