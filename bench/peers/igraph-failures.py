"""Usage: igraph-failures.py EDGE_LIST. Prints the largest weighted diameter after deleting any one edge."""

import sys

import igraph

with open(sys.argv[1]) as lines:
    vertex_count, _ = map(int, next(lines).split())
    edges = [tuple(map(int, line.split())) for line in lines]

graph = igraph.Graph(vertex_count, [edge[:2] for edge in edges], edge_attrs={"weight": [edge[2] for edge in edges]})
worst = 0
for edge in range(graph.ecount()):
    rest = graph.copy()
    rest.delete_edges(edge)
    worst = max(worst, rest.diameter(directed=False, unconn=False, weights="weight"))
print(round(worst))
