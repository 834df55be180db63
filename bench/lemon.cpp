// Times LEMON's network simplex on a table read from standard input, and prints the result as JSON.
//
// The input is doubles: sources, destinations, runs, the supplies, the demands, then a cost and a maximum for each route,
// row by row. An infinite cost closes the route. Only run() is timed: not reading, building the graph or adding up.
#include <lemon/network_simplex.h>
#include <lemon/static_graph.h>

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <limits>
#include <numeric>
#include <vector>

using Graph = lemon::StaticDigraph;

struct Table {
  std::vector<double> supplies;  // Demand is negative. The last node is the dummy.
  std::vector<std::pair<int, int>> ends;
  std::vector<double> costs, maxima;

  void add(int from, int to, double cost, double maximum) {
    ends.push_back({from, to});
    costs.push_back(cost);
    maxima.push_back(maximum);
  }
};

double next() {
  double value;
  if (std::fread(&value, sizeof value, 1, stdin) != 1) std::exit(2);
  return value;
}

Table readTable(int sources, int destinations) {
  Table table;
  const int dummy = sources + destinations;
  for (int node = 0; node < dummy; node++) table.supplies.push_back(node < sources ? next() : -next());
  const double excess = std::accumulate(table.supplies.begin(), table.supplies.end(), 0.0);
  table.supplies.push_back(-excess);
  for (int from = 0; from < sources; from++) {
    for (int to = sources; to < dummy; to++) {
      const double cost = next(), maximum = next();
      if (std::isfinite(cost)) table.add(from, to, cost, maximum);
    }
    if (excess > 0) table.add(from, dummy, 0, INFINITY);
  }
  for (int to = sources; excess < 0 && to < dummy; to++) table.add(dummy, to, 0, INFINITY);
  return table;
}

// LEMON needs whole costs, so it is given each cost times `scale`, rounded. The total uses the true costs.
template <typename Cost>
void timeRuns(const Table& table, double scale, int runs) {
  Graph graph;
  graph.build(table.supplies.size(), table.ends.begin(), table.ends.end());
  Graph::NodeMap<int> supplies(graph);
  Graph::ArcMap<int> maxima(graph);
  Graph::ArcMap<Cost> costs(graph);
  for (int node = 0; node < graph.nodeNum(); node++) supplies[graph.node(node)] = table.supplies[node];
  for (int arc = 0; arc < graph.arcNum(); arc++) {
    costs[graph.arc(arc)] = std::llround(table.costs[arc] * scale);
    maxima[graph.arc(arc)] = std::min<double>(table.maxima[arc], std::numeric_limits<int>::max());
  }

  double fastest = INFINITY, total = 0;
  for (int run = 0; run < runs; run++) {
    lemon::NetworkSimplex<Graph, int, Cost> simplex(graph);
    simplex.supplyMap(supplies).costMap(costs).upperMap(maxima);
    const std::clock_t start = std::clock();
    if (simplex.run() != simplex.OPTIMAL) std::exit(1);
    fastest = std::min(fastest, 1000.0 * (std::clock() - start) / CLOCKS_PER_SEC);
    total = 0;
    for (int arc = 0; arc < graph.arcNum(); arc++) total += simplex.flow(graph.arc(arc)) * table.costs[arc];
  }
  std::printf("{\"milliseconds\": %f, \"total\": %.17g}\n", fastest, total);
}

int main() {
  const int sources = next(), destinations = next(), runs = next();
  const Table table = readTable(sources, destinations);
  const auto isWhole = [](double cost) { return cost == std::floor(cost); };
  if (std::all_of(table.costs.begin(), table.costs.end(), isWhole)) timeRuns<int>(table, 1, runs);
  else timeRuns<long long>(table, 1e8, runs);
}
