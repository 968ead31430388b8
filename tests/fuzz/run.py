#!/usr/bin/env python3
"""Runs a fuzz target from a small sample of every format: run.py PROGRAM [libFuzzer options]"""

import pathlib
import subprocess
import sys
import tempfile

sys.dont_write_bytecode = True
HERE = pathlib.Path(__file__).parent
sys.path.insert(0, str(HERE.parent / "program"))
import support  # noqa: E402

SAMPLES = [
    b"start,0,0\ngoal,1,2\nTitle\n0,1,0\n0,0,0\n", b"height 2\nwidth 2\n0,5;0\n1e3;0\n", b",0,1,2,3\n0,0,1,0,0\n",
    b"S.#\n?5G\n", b"5 3\n% % % % %\n% P   . %\n% % % %\n", "My maze\n+-+\n│S█\n\n+-+\n".encode(), b",X,\n,,\n",
    b"  01234\n0 00000\n1 02110\n2 00130\n3 00000\n", b"End: (1, 1)\n   o-o-o\n   |  S|\n   o-o-o\n", b"   ###\nIN # # <- OUT\n   ###\n",
    b'{"a": [[0, 1.5], [inf, -1]]}', b"m = [1 2; ...\n3 4]", b"matrix(c(1,0), nrow=2)", b"['#A', 'B#']", b" [,1]\n[1,] 0\n",
    b"\x93NUMPY\1\0\x2f\0{'descr':'<f2','fortran_order':T,'shape':(2,1)}\0\x3c\0\0",
    "0\t1\r\n1\t0\r\n".encode("utf-16"), b"type octile\nheight 2\nwidth 2\nmap\n.@\nT.\n",
    b"version 1\n0\ta.map\t2\t2\t0\t0\t1\t1\t1.41\n",
    b"image: a.pgm\nresolution: 0.05\norigin: [0, 1, -nan]\nnegate: 0\noccupied_thresh: 0.65\nfree_thresh: 0.2\nmode: raw\n",
    b"pathscope: 1\nstart: &a [0, 0]\ngoal: *a\ngrid: |\n  ..\n",
    b"P1 2 1 10", b"P2 2 1 9 1 8", b"P3 1 1 9 1 2 3", b"P4 9 1\n\xaa\x80", b"P5 1 1 65535\n\1\2", b"P6 1 1 255\nabc",
    support.png(2, 1, 8, 0, [b"\0\xff"]), b"BM" + bytes(12) + b"\x28\0\0\0\1\0\0\0\1\0\0\0\1\0\x18\0" + bytes(28),
    b"\xff\xd8\xff\xe1\0\x1eExif\0\0MM\0*\0\0\0\x08\0\1\1\x12\0\3\0\0\0\1\0\6\0\0\xff\xc0\0\x08\x08\0\1\0\1\1\xff\xd9",
    b"from,to,cost,type\n\"A, a\",B,2,Directed\nB,C,0,Undirected\n", b"3 2\n0 1 2,5\n1 2 4\n0 2\n", b"A -> B: 4\nB -- C\n",
    b"(0, 0) (0, 1) {'weight': 2}\n(0, 1) b {}\n", b"# x, y, diameter\n0,0,0.4\n-3,2,1\n", b"[(1, -2, 1),\n(3, 4, 2)]\n",
    b"c a\np sp 3 2\na 1 2 4\na 2 3 1\n", b"p edge 3 1\ne 1 2\n", b"pathscope: 1\nedges: [[A, B, 4], [B, C]]\n",
    b"2\n.2 .2\n.2 .2\n1\n.5 .5\n0 0\n.2 .2\n1\n.5 .5\n90 0\n.2 .2\n1\n.5 .5\n1\n0 0 .1 .1\n",
    b"N\n2,2\nC\n9\nR\n1,1\nT\n2,2\n2,1\nM\n1,9\n2.5,1\n", b"pathscope: 1\norigin: [-1, 0.1]\nsize: [2, 0.2]\n",
    b"0 0\n1 1\n _ _\n|S  |\n|_|_|\n", b"9553\nAD16\nC547\n0,0\n3,2\n", b"9,5,5,3\n10,13,1,6\n12,5,4,7\n",
    b"2 2\n0 1\n1 1\n\n0 0\n1 1\n", b"3 3\n2 0 1\n1 0 0\n1 1 3\n(0,1)\n(1,2)\n",
    b'cell,E,W,N,S\n"(1, 1)",1,0,0,1\n"(1, 2)",0,1,0,1\n"(2, 1)",0,0,1,0\n"(2, 2)",0,0,1,0\n',
    b'{"start":{"x":0,"y":0},"m":[' + b'[{"n":1,"e":1,"s":1,"w":1},{"n":1,"e":1,"s":1,"w":1}],' * 2 + b"]}",
    b'{"end": [1, 0], "m": [[0, 1, 0], [0, 0, 0]]}', b"3\nA: B(2), C d(1)\nB: A(2)\nC d:\n", b"g = {1: [2, 3], 2: set([1])}",
    b"arastar:weights=3/2,ties=oldest", b"rrtstar:samples=auto,range=1e2", b"+open,-path", b"1.5,2",
    *(path.read_bytes() for path in support.matching(support.ROOT, "tests/scenes/*")),
]

with tempfile.TemporaryDirectory() as corpus:
    for number, sample in enumerate(SAMPLES):
        pathlib.Path(corpus, str(number)).write_bytes(sample)
    sys.exit(subprocess.call([sys.argv[1], corpus, "-seed=1", "-runs=60000", "-max_len=1400", "-timeout=20", *sys.argv[2:]]))
