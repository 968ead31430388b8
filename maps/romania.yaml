# The distances are those of Russell and Norvig's Artificial Intelligence: A Modern Approach.
pathscope: 1
title: Romania
start: Arad
goal: Bucharest
layers: [+search-tree]
area: [40, -15, 990, 395]
nodes:
  Arad: [146, 118]
  Bucharest: [640, 283]
  Craiova: [405, 322]
  Drobeta: [264, 311]
  Eforie: [899, 317]
  Fagaras: [488, 161]
  Giurgiu: [600, 340]
  Hirsova: [870, 256]
  Iasi: [757, 104]
  Lugoj: [264, 223]
  Mehadia: [269, 267]
  Neamt: [650, 73]
  Oradea: [210, 39]
  Pitesti: [512, 242]
  Rimnicu Vilcea: [373, 204]
  Sibiu: [331, 153]
  Timisoara: [150, 200]
  Urziceni: [746, 256]
  Vaslui: [814, 166]
  Zerind: [173, 79]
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
