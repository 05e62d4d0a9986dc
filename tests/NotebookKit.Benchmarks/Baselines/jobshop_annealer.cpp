// Approximates a job shop's front by simulated annealing on ten weighted sums, with swaps of critical arcs.
// Usage: jobshop_annealer INSTANCE SEED CPU_SECONDS

#include "archive.hpp"
#include "cost.hpp"
#include "cpu_time.hpp"
#include "disjunctive_graph.hpp"
#include "job_shop.hpp"
#include "random.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <exception>
#include <limits>
#include <stdexcept>
#include <string>
#include <vector>

namespace {

/// Each weight gets an equal share of the time, in this order. The rest of the weight is on the mean flow time.
constexpr std::array MakespanWeights = {0.02, 0.9, 0.3, 0.1, 0.6, 0.2, 0.45, 0.05, 0.75, 0.15};

constexpr double InitialTemperature = 12;
constexpr double FinalTemperature = 1.5;

/// A swap moves the mean flow time less than the makespan, so the temperature is scaled by a blend of these two.
constexpr double FlowTimeTemperatureScale = 0.4;
constexpr double MakespanTemperatureScale = 1;

/// A move aims at the job that ends last with a chance of the makespan's weight plus a margin, up to a limit.
constexpr double LastJobChanceMargin = 0.1;
constexpr double GreatestLastJobChance = 0.85;

/// A move that is worse by this many temperatures is rejected without a draw.
constexpr double HopelessTemperatures = 20;

constexpr int IterationsPerClockReading = 4096;
constexpr int SeedSpacing = 7919;

struct WeightedSum {
  double makespanWeight;
  double flowTimeWeight;

  double of(Cost cost) const { return makespanWeight * cost.makespan + flowTimeWeight * cost.totalFlowTime; }

  double increase(Cost from, Cost to) const {
    return of({to.makespan - from.makespan, to.totalFlowTime - from.totalFlowTime});
  }
};

class Annealer {
public:
  Annealer(const JobShop &jobShop, int seed) : shop(jobShop), graph(jobShop), random(seed * SeedSpacing) {}

  void run(double seconds) {
    const std::vector<short> order = randomOrder();
    const Cost cost = graph.reset(order);
    archive.add(cost, order.data(), shop.operationCount());
    for (std::size_t round = 0; round < MakespanWeights.size(); round++) {
      const double deadline = seconds * (round + 1) / MakespanWeights.size();
      anneal(MakespanWeights[round], deadline);
    }
  }

  long evaluations() const { return graph.swapsTried(); }
  const Archive &front() const { return archive; }

private:
  const JobShop &shop;
  DisjunctiveGraph graph;
  Random random;
  Archive archive;

  std::vector<short> randomOrder() {
    std::vector<int> jobList(shop.operationCount());
    random.fillWithJobs(jobList.data(), shop.jobs, shop.machines);
    std::vector<int> nextStep(shop.jobs);
    std::vector<short> order;
    for (const int job : jobList) {
      order.push_back(static_cast<short>(job * shop.machines + nextStep[job]));
      nextStep[job]++;
    }
    return order;
  }

  /// Cools geometrically until the deadline, from the archive's best schedule for this weight.
  void anneal(double weight, double deadline) {
    const WeightedSum objective{weight, (1 - weight) / shop.jobs};
    const double scale = FlowTimeTemperatureScale + (MakespanTemperatureScale - FlowTimeTemperatureScale) * weight;
    const double lastJobChance = std::min(GreatestLastJobChance, weight + LastJobChanceMargin);
    const auto lastJobThreshold = static_cast<std::uint32_t>(lastJobChance * std::numeric_limits<std::uint32_t>::max());

    Cost current = graph.reset(bestOrder(objective));
    const double began = cpuSeconds();
    while (true) {
      const double progress = (cpuSeconds() - began) / (deadline - began);
      if (progress >= 1)
        return;
      const double temperature = scale * InitialTemperature * std::pow(FinalTemperature / InitialTemperature, progress);
      for (int iteration = 0; iteration < IterationsPerClockReading; iteration++) {
        const int job = chooseJob(lastJobThreshold, current.makespan);
        current = step(job, current, objective, temperature);
      }
    }
  }

  const std::vector<short> &bestOrder(WeightedSum objective) const {
    const auto isBetter = [&](const auto &a, const auto &b) { return objective.of(a.cost) < objective.of(b.cost); };
    return std::min_element(archive.entries().begin(), archive.entries().end(), isBetter)->order;
  }

  /// Draws a job. If a second draw is below the threshold, it goes on from there to a job that ends last.
  int chooseJob(std::uint32_t lastJobThreshold, int makespan) {
    int job = random.below(shop.jobs);
    const std::uint32_t draw = random.next32();
    if (draw < lastJobThreshold) {
      while (graph.completion(job) != makespan)
        job = job + 1 < shop.jobs ? job + 1 : 0;
    }
    return job;
  }

  /// Tries the swap of a random arc on the job's critical path, and returns the cost of the schedule that is kept.
  Cost step(int job, Cost current, WeightedSum objective, double temperature) {
    int arcs[DisjunctiveGraph::MostOperations];
    const int arcCount = graph.findCriticalArcs(job, arcs);
    if (arcCount == 0)
      return current;

    const int chosen = random.below(arcCount);
    const Cost trial = graph.trySwap(arcs[chosen]);
    if (!archive.covers(trial))
      archive.add(trial, graph.triedOrder(), shop.operationCount());

    const bool accepted = metropolis(objective.increase(current, trial), temperature);
    if (!accepted) {
      graph.reject(arcs[chosen]);
      return current;
    }
    graph.accept();
    return trial;
  }

  bool metropolis(double increase, double temperature) {
    if (increase <= 0)
      return true;
    if (increase >= HopelessTemperatures * temperature)
      return false;
    return random.unit() < std::exp(-increase / temperature);
  }
};

} // namespace

int main(int argc, char **argv) try {
  if (argc != 4)
    throw std::invalid_argument("Usage: jobshop_annealer INSTANCE SEED CPU_SECONDS");
  const JobShop shop = JobShop::read(argv[1]);
  const int seed = std::stoi(argv[2]);
  const double seconds = std::stod(argv[3]);

  Annealer annealer(shop, seed);
  annealer.run(seconds);

  std::printf(R"({"instance":"%s","seed":%d,)", shop.fileName.c_str(), seed);
  std::printf(R"("cpu":%.2f,"evals":%ld,)", cpuSeconds(), annealer.evaluations());
  annealer.front().printJson(shop.machines);
  std::puts("}");
  return 0;
} catch (const std::exception &error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
