pathscope: 1
title: The 8-puzzle
puzzle: 8
start: "413726580"
