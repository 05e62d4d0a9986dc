#pragma once

#include "cost.hpp"
#include "job_shop.hpp"

#include <algorithm>
#include <stdexcept>
#include <vector>

/// A job shop schedule as an order of the operations on each machine, with the swap of a critical arc as its move.
/// Between moves, `order` is a topological order of the graph and `ends` holds the semi-active schedule.
/// One operation past the last, `none`, stands for a missing neighbour and ends at time 0.
class DisjunctiveGraph {
public:
  static constexpr int MostOperations = 512;

  explicit DisjunctiveGraph(const JobShop &shop)
      : jobs(shop.jobs), machines(shop.machines), count(shop.operationCount()), none(count) {
    if (count > MostOperations)
      throw std::invalid_argument("The annealer takes at most 512 operations.");
    for (int operation = 0; operation < count; operation++) {
      machineOf[operation] = shop.operations[operation].machine;
      durations[operation] = shop.operations[operation].duration;
      const bool startsJob = operation % machines == 0;
      jobPredecessors[operation] = startsJob ? none : operation - 1;
    }
  }

  /// Starts again from a topological order, and returns its cost.
  Cost reset(const std::vector<short> &newOrder) {
    std::copy(newOrder.begin(), newOrder.end(), order);
    std::vector<int> lastOnMachine(machines, none);
    for (const int operation : newOrder) {
      link(lastOnMachine[machineOf[operation]], operation);
      machineSuccessors[operation] = none;
      lastOnMachine[machineOf[operation]] = operation;
      ends[operation] = earliestEnd(operation, ends);
    }
    return costOf(ends);
  }

  int completion(int job) const { return ends[lastOperation(job)]; }

  /// Follows a critical path back from the end of a job. It lists the second operation of each machine arc on the
  /// path, and returns their number. Swapping such an arc never makes a cycle.
  int findCriticalArcs(int job, int (&arcs)[MostOperations]) const {
    int found = 0;
    int operation = lastOperation(job);
    while (operation != none) {
      const int inJob = jobPredecessors[operation];
      const int onMachine = machinePredecessors[operation];
      const bool waitsForMachine = ends[onMachine] > ends[inJob];
      // Writing always, and counting only an arc, needs no branch.
      arcs[found] = operation;
      found += waitsForMachine;
      operation = waitsForMachine ? onMachine : inJob;
    }
    return found;
  }

  /// Moves an operation ahead of its machine predecessor, and returns the cost. Call accept or reject next.
  Cost trySwap(int second) {
    const int first = machinePredecessors[second];
    swapOnMachine(first, second);
    const int firstChange = repairOrder(first, second);
    std::copy_n(ends, count, trialEnds);
    for (int position = firstChange; position < count; position++) {
      const int operation = trialOrder[position];
      trialEnds[operation] = earliestEnd(operation, trialEnds);
    }
    return costOf(trialEnds);
  }

  const short *triedOrder() const { return trialOrder; }

  void accept() {
    std::copy_n(trialEnds, count, ends);
    std::copy_n(trialOrder, count, order);
  }

  /// Takes back the swap that moved this operation ahead.
  void reject(int moved) { swapOnMachine(moved, machineSuccessors[moved]); }

  long swapsTried() const { return trials; }

private:
  int jobs;
  int machines;
  int count;
  int none;
  long trials = 0;

  int machineOf[MostOperations] = {};
  int durations[MostOperations] = {};
  int jobPredecessors[MostOperations] = {};
  int machinePredecessors[MostOperations + 1] = {};
  int machineSuccessors[MostOperations + 1] = {};
  short order[MostOperations] = {};
  short trialOrder[MostOperations] = {};
  int ends[MostOperations + 1] = {};
  int trialEnds[MostOperations + 1] = {};
  /// Marks carry the number of their trial, so that they need no clearing.
  long postponedInTrial[MostOperations + 1] = {};

  int lastOperation(int job) const { return job * machines + machines - 1; }

  int earliestEnd(int operation, const int *times) const {
    return std::max(times[jobPredecessors[operation]], times[machinePredecessors[operation]]) + durations[operation];
  }

  Cost costOf(const int *times) const {
    Cost cost;
    for (int job = 0; job < jobs; job++)
      cost.addJob(times[lastOperation(job)]);
    return cost;
  }

  int positionOf(int operation) const {
    const short *slot = order;
    while (*slot != operation)
      slot++;
    return static_cast<int>(slot - order);
  }

  void link(int earlier, int later) {
    machineSuccessors[earlier] = later;
    machinePredecessors[later] = earlier;
  }

  void swapOnMachine(int first, int second) {
    const int before = machinePredecessors[first];
    const int after = machineSuccessors[second];
    link(before, second);
    link(second, first);
    link(first, after);
  }

  /// Writes a topological order of the swapped graph, and returns the first position that changed.
  /// The operation that was first is postponed until after the second, and so are its descendants between the two.
  int repairOrder(int first, int second) {
    trials++;
    const long trial = trials;
    const int firstChange = positionOf(first);
    std::copy_n(order, count, trialOrder);

    short postponed[MostOperations];
    int postponedCount = 0;
    postponed[postponedCount++] = static_cast<short>(first);
    postponedInTrial[first] = trial;
    int placed = firstChange;
    for (int position = firstChange + 1; order[position] != second; position++) {
      const short operation = order[position];
      const bool isDescendant = postponedInTrial[jobPredecessors[operation]] == trial ||
                                postponedInTrial[machinePredecessors[operation]] == trial;
      if (isDescendant) {
        postponedInTrial[operation] = trial;
        postponed[postponedCount++] = operation;
      } else {
        trialOrder[placed++] = operation;
      }
    }
    trialOrder[placed++] = static_cast<short>(second);
    std::copy_n(postponed, postponedCount, trialOrder + placed);
    return firstChange;
  }
};
