#pragma once

#include "cost.hpp"

#include <algorithm>
#include <cstdio>
#include <vector>

/// The nondominated job shop schedules found so far, in the order of their finding.
class Archive {
public:
  struct Entry {
    Cost cost;
    /// The operations, each one after its job and machine predecessors.
    std::vector<short> order;
  };

  const std::vector<Entry> &entries() const { return kept; }

  bool covers(Cost cost) const {
    for (const Entry &entry : kept) {
      if (entry.cost.weaklyDominates(cost))
        return true;
    }
    return false;
  }

  /// Adds a schedule that the archive does not cover, and drops those that it dominates.
  void add(Cost cost, const short *order, int length) {
    const auto isDominated = [cost](const Entry &entry) { return cost.weaklyDominates(entry.cost); };
    kept.erase(std::remove_if(kept.begin(), kept.end(), isDominated), kept.end());
    kept.push_back({cost, std::vector<short>(order, order + length)});
  }

  /// Prints two members of a JSON object: "front", the costs by rising makespan, and "seqs", their orders as jobs.
  void printJson(int operationsPerJob) const {
    std::vector<Entry> front = kept;
    const auto byMakespan = [](const Entry &a, const Entry &b) { return a.cost.makespan < b.cost.makespan; };
    std::sort(front.begin(), front.end(), byMakespan);

    std::printf(R"("front":)");
    printArray(front,
               [](const Entry &entry) { std::printf("[%d,%d]", entry.cost.makespan, entry.cost.totalFlowTime); });
    std::printf(R"(,"seqs":)");
    const auto printJob = [operationsPerJob](short operation) { std::printf("%d", operation / operationsPerJob); };
    printArray(front, [&](const Entry &entry) { printArray(entry.order, printJob); });
  }

private:
  std::vector<Entry> kept;

  template <class Item, class Print>
  static void printArray(const std::vector<Item> &items, Print print) {
    std::printf("[");
    for (std::size_t i = 0; i < items.size(); i++) {
      if (i > 0)
        std::printf(",");
      print(items[i]);
    }
    std::printf("]");
  }
};
