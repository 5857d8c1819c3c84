"""Usage: igraph-diameter.py EDGE_LIST [directed]. Prints the largest finite distance and the seconds that this one call took."""

import sys
import time

import igraph

with open(sys.argv[1]) as lines:
    vertex_count, _ = map(int, next(lines).split())
    edges = [tuple(map(int, line.split())) for line in lines]

directed = "directed" in sys.argv[2:]
graph = igraph.Graph(vertex_count, [edge[:2] for edge in edges], directed=directed)
weights = [edge[2] for edge in edges]
# Without weights igraph searches breadth first, which is much quicker.
if set(weights) == {1}:
    weights = None
start = time.perf_counter()
diameter = graph.diameter(directed=directed, weights=weights)
print(round(diameter), time.perf_counter() - start)
