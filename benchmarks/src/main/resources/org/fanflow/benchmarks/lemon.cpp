// Solves the DIMACS problem on standard input with the LEMON algorithm named by the first argument.
// Prints the cost and the solver's processor time, or nothing once that passes the seconds in the second argument.
#include <lemon/capacity_scaling.h>
#include <lemon/cost_scaling.h>
#include <lemon/dimacs.h>
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>
#include <signal.h>
#include <sys/time.h>
#include <unistd.h>

#include <ctime>
#include <iostream>
#include <string>

struct Problem {
  lemon::SmartDigraph graph;
  lemon::SmartDigraph::ArcMap<int> least{graph}, most{graph}, price{graph};
  lemon::SmartDigraph::NodeMap<int> supply{graph};
};

template <class Algorithm>
int timed(const Problem& problem, int limit) {
  signal(SIGPROF, [](int) { _exit(0); });
  itimerval alarm{{0, 0}, {limit, 0}};
  setitimer(ITIMER_PROF, &alarm, nullptr);
  std::clock_t began = std::clock();
  Algorithm algorithm(problem.graph);
  if (algorithm.upperMap(problem.most).costMap(problem.price).supplyMap(problem.supply).run() != Algorithm::OPTIMAL) {
    return 1;
  }
  double spent = double(std::clock() - began) / CLOCKS_PER_SEC;
  std::cout << algorithm.template totalCost<long long>() << ' ' << spent << std::endl;
  return 0;
}

int main(int, char** words) {
  using namespace lemon;
  std::ios::sync_with_stdio(false);
  Problem problem;
  readDimacsMin(std::cin, problem.graph, problem.least, problem.most, problem.price, problem.supply);
  std::string name = words[1];
  int limit = std::stoi(words[2]);
  if (name == "simplex") return timed<NetworkSimplex<SmartDigraph, int, long long>>(problem, limit);
  if (name == "cost") return timed<CostScaling<SmartDigraph, int, long long>>(problem, limit);
  return timed<CapacityScaling<SmartDigraph, int, long long>>(problem, limit);
}
