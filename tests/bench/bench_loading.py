"""Loading time and memory against the size of the file, and the cost of refusing a hostile one."""

import pathlib
import tempfile

import measure

with tempfile.TemporaryDirectory() as folder:
    path = pathlib.Path(folder, "map")
    figures = []
    for side in 2500, 5000:
        with path.open("w") as file:
            for y in range(side):
                file.write(("  0.0000000e+000" * 9 + f"  {y % 2}.0000000e+000") * (side // 10) + "\n")
        figures.append(measure.run("info", path))
        print(f"matrix of {side} x {side}, {path.stat().st_size / 1e6:.0f} MB: {figures[-1][0]:.2f} s, {figures[-1][1]:.0f} MB")
    print(f"four times the file: {figures[1][0] / figures[0][0]:.1f} times the time, {figures[1][1] / figures[0][1]:.1f} times the memory")

    path.write_bytes(measure.png(10000, 10000, 1, 0, [b"\x0f" * 1250] * 10000))
    print("PNG of 10000 x 10000: %.2f s, %.0f MB" % measure.run("info", path)[:2])

    aliases = "".join(f"k{i + 1}: &k{i + 1} [{', '.join([f'*k{i}'] * 9)}]\n" for i in range(30))
    for name, content in [("a huge PNG header", measure.png(30000, 30000, 8, 0, [])), ("a large header and no data", b"P5 16000 16000 255\n"),
                          ("deep nesting", b"pathscope: 1\ntitle: " + b"[" * 1000000), ("aliases", f"pathscope: 1\nk0: &k0 x\n{aliases}".encode())]:
        path.write_bytes(content)
        print(f"refusing {name}: %.3f s, %.0f MB" % measure.run("info", path, status=2)[:2])
