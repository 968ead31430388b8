pathscope: 1
title: Three errands
start: Home
goal: Bank
tour: {return: true}
stops: [Market, Library]
nodes: {Home: [10, 50], Bank: [45, 12], Market: [90, 40], Library: [60, 88], Square: [48, 50]}
edges:
  - [Home, Bank, 6]
  - [Home, Square, 4]
  - [Home, Library, 7]
  - [Bank, Square, 4]
  - [Bank, Market, 5]
  - [Square, Market, 5]
  - [Square, Library, 3]
  - [Market, Library, 6]
