// Usage: lemon-matching EDGE_LIST RUNS. Prints the weight of a lightest perfect matching and each run's seconds.
#include <lemon/matching.h>
#include <lemon/smart_graph.h>

#include <chrono>
#include <fstream>
#include <iostream>
#include <string>
#include <vector>

using Graph = lemon::SmartGraph;
using Weights = Graph::EdgeMap<long long>;

int main(int, char** arguments) {
  std::ifstream input(arguments[1]);
  int vertexCount, edgeCount;
  input >> vertexCount >> edgeCount;
  Graph graph;
  Weights negated(graph);
  for (int vertex = 0; vertex < vertexCount; vertex++) graph.addNode();
  for (long long from, to, weight; input >> from >> to >> weight;) {
    negated.set(graph.addEdge(graph.nodeFromId(from), graph.nodeFromId(to)), -weight);
  }

  long long weight = 0;
  std::vector<double> times;
  for (int run = std::stoi(arguments[2]); run > 0; run--) {
    const auto start = std::chrono::steady_clock::now();
    lemon::MaxWeightedPerfectMatching<Graph, Weights> matching(graph, negated);
    if (!matching.run()) return 1;
    weight = -matching.matchingWeight();
    times.push_back(std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
  }
  std::cout << weight;
  for (const double seconds : times) std::cout << ' ' << seconds;
  std::cout << '\n';
}
