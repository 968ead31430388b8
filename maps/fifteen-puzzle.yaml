pathscope: 1
title: The 15-puzzle
puzzle: 15
start: [[5, 1, 7, 3], [9, 2, 11, 4], [13, 6, 15, 8], [0, 10, 14, 12]]
planners: [idastar]
