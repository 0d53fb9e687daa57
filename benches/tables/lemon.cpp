// Reads a node count and lines of "a b weight". Prints the weight of LEMON's heaviest perfect
// matching, and the seconds of its quickest run.

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <lemon/matching.h>
#include <lemon/smart_graph.h>

int main() {
  using Graph = lemon::SmartGraph;
  using Clock = std::chrono::steady_clock;
  Graph graph;
  Graph::EdgeMap<long long> weights(graph);
  int nodes = 0, a, b, weight;
  if (std::scanf("%d", &nodes) != 1) return 1;
  while (nodes-- > 0) graph.addNode();
  while (std::scanf("%d %d %d", &a, &b, &weight) == 3) {
    weights[graph.addEdge(graph.nodeFromId(a), graph.nodeFromId(b))] = weight;
  }
  long long total = 0;
  double best = 1e9, spent = 0;
  for (int runs = 0; spent < (runs < 2 ? 1.0 : 0.2); runs++) {
    auto start = Clock::now();
    lemon::MaxWeightedPerfectMatching<Graph, Graph::EdgeMap<long long>> matching(graph, weights);
    if (!matching.run()) return 1;
    double seconds = std::chrono::duration<double>(Clock::now() - start).count();
    total = matching.matchingWeight();
    best = std::min(best, seconds);
    spent += seconds;
  }
  std::printf("%lld %f\n", total, best);
}
