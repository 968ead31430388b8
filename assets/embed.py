#!/usr/bin/env python3
"""Writes files as a C table of struct embedded_file: embed.py OUTPUT.c TABLE FILE..."""

import pathlib
import sys


def main(output, table, *names):
    paths = [pathlib.Path(name) for name in names]
    lines = ['#include "base/embedded.h"']
    for index, path in enumerate(paths):
        content = path.read_bytes() + b"\0"
        lines.append(f"static const unsigned char file{index}[] = {{")
        lines += [",".join(map(str, content[at:at + 40])) + "," for at in range(0, len(content), 40)]
        lines.append("};")
    lines.append(f"const struct embedded_file {table}[] = {{")
    lines += [f'{{"{path.stem}", file{i}, sizeof file{i} - 1}},' for i, path in enumerate(paths)]
    lines.append("{0}};\n")
    pathlib.Path(output).write_text("\n".join(lines))


main(*sys.argv[1:])
