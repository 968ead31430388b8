# The distances are those of Russell and Norvig's Artificial Intelligence: A Modern Approach.
pathscope: 1
title: Romania
start: Arad
goal: Bucharest
layers: [+search-tree]
area: [0, 0, 1200, 410]
nodes:
  Arad: [115, 135]
  Bucharest: [820, 265]
  Craiova: [510, 355]
  Drobeta: [350, 350]
  Eforie: [1120, 350]
  Fagaras: [680, 110]
  Giurgiu: [745, 352]
  Hirsova: [1085, 255]
  Iasi: [965, 65]
  Lugoj: [255, 250]
  Mehadia: [190, 340]
  Neamt: [840, 50]
  Oradea: [300, 52]
  Pitesti: [685, 245]
  Rimnicu Vilcea: [530, 250]
  Sibiu: [360, 130]
  Timisoara: [120, 240]
  Urziceni: [940, 245]
  Vaslui: [1040, 145]
  Zerind: [165, 55]
edges:
  - [Arad, Sibiu, 140]
  - [Arad, Timisoara, 118]
  - [Arad, Zerind, 75]
  - [Zerind, Oradea, 71]
  - [Oradea, Sibiu, 151]
  - [Timisoara, Lugoj, 111]
  - [Lugoj, Mehadia, 70]
  - [Mehadia, Drobeta, 75]
  - [Drobeta, Craiova, 120]
  - [Sibiu, Fagaras, 99]
  - [Sibiu, Rimnicu Vilcea, 80]
  - [Rimnicu Vilcea, Craiova, 146]
  - [Rimnicu Vilcea, Pitesti, 97]
  - [Craiova, Pitesti, 138]
  - [Fagaras, Bucharest, 211]
  - [Pitesti, Bucharest, 101]
  - [Bucharest, Giurgiu, 90]
  - [Bucharest, Urziceni, 85]
  - [Urziceni, Hirsova, 98]
  - [Hirsova, Eforie, 86]
  - [Urziceni, Vaslui, 142]
  - [Vaslui, Iasi, 92]
  - [Iasi, Neamt, 87]
heuristic:
  {Arad: 366, Bucharest: 0, Craiova: 160, Drobeta: 242, Eforie: 161, Fagaras: 176, Giurgiu: 77, Hirsova: 151,
   Iasi: 226, Lugoj: 244, Mehadia: 241, Neamt: 234, Oradea: 380, Pitesti: 100, Rimnicu Vilcea: 193, Sibiu: 253,
   Timisoara: 329, Urziceni: 80, Vaslui: 199, Zerind: 374}
