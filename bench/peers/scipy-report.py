"""The answers of networkx-report.py, with the distances from SciPy, which has no matching for general graphs."""
import sys

import networkx
import numpy
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import shortest_path

edges = numpy.loadtxt(sys.argv[1], dtype=int, skiprows=1)
tails, heads, weights = edges.T
size = 1 + edges[:, :2].max()
eccentricities = shortest_path(csr_matrix((weights, (tails, heads)), shape=(size, size)), directed=False).max(axis=1)

ceiling = 1 + int(weights.max())
graph = networkx.Graph()
graph.add_weighted_edges_from((u, v, ceiling - weight) for u, v, weight in edges.tolist())
matching = networkx.max_weight_matching(graph, maxcardinality=True)

print(int(eccentricities.max()), int(eccentricities.min()), sum(ceiling - graph.edges[edge]["weight"] for edge in matching))
