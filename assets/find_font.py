#!/usr/bin/env python3
"""Prints the path of the first of the named font files that is installed, or nothing."""

import pathlib
import sys

FOLDERS = ["/usr/share/fonts", "/usr/local/share/fonts", "~/.local/share/fonts", "~/.fonts",
           "/Library/Fonts", "~/Library/Fonts", "C:/Windows/Fonts"]

found = (path for name in sys.argv[1:] for folder in FOLDERS
         for path in sorted(pathlib.Path(folder).expanduser().rglob(name)))
print(next(found, ""))
