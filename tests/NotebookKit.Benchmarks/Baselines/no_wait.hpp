#pragma once

#include "cost.hpp"
#include "random.hpp"

#include <algorithm>
#include <cstdint>

/// A random no-wait flow shop with two to four identical machines at each stage, and two decoders of its job orders.
/// Each job starts as early as it can on the earliest-free machine of every stage.
/// Both decoders keep each stage's free times in rising order, so that the earliest-free machine is the first.
class NoWaitShop {
public:
  static constexpr int Jobs = 50;
  static constexpr int Stages = 10;

  explicit NoWaitShop(Random &random) {
    for (int stage = 0; stage < Stages; stage++) {
      const int machines = FewestMachines + random.below(MostMachines - FewestMachines + 1);
      for (int absent = machines; absent < MostMachines; absent++)
        initiallyFree[absent][stage] = Never;
    }
    for (int job = 0; job < Jobs; job++) {
      int offset = 0;
      for (int stage = 0; stage < Stages; stage++) {
        startOffsets[job][stage] = offset;
        offset += 1 + random.below(LongestDuration);
        endOffsets[job][stage] = offset;
      }
      // A lane that holds no stage must never decide when the job starts.
      for (int spare = Stages; spare < PaddedStages; spare++)
        startOffsets[job][spare] = Never;
    }
  }

  /// Takes the stages one at a time.
  Cost decode(const std::uint8_t *order) const {
    int freeAt[Stages][MostMachines];
    for (int stage = 0; stage < Stages; stage++) {
      for (int machine = 0; machine < MostMachines; machine++)
        freeAt[stage][machine] = initiallyFree[machine][stage];
    }

    Cost cost;
    for (int i = 0; i < Jobs; i++) {
      const int job = order[i];
      int start = 0;
      for (int stage = 0; stage < Stages; stage++)
        start = std::max(start, freeAt[stage][0] - startOffsets[job][stage]);
      for (int stage = 0; stage < Stages; stage++)
        replaceEarliest(freeAt[stage], start + endOffsets[job][stage]);
      cost.addJob(start + endOffsets[job][Stages - 1]);
    }
    return cost;
  }

  /// Gives the same cost from two vectors, whose lanes are the stages.
  Cost decodeWithVectors(const std::uint8_t *order) const {
    Vector freeAt[Halves][MostMachines];
    for (int half = 0; half < Halves; half++) {
      for (int machine = 0; machine < MostMachines; machine++)
        freeAt[half][machine] = asVectors(initiallyFree[machine])[half];
    }

    Cost cost;
    for (int i = 0; i < Jobs; i++) {
      const int job = order[i];
      const Vector *starts = asVectors(startOffsets[job]);
      const Vector *ends = asVectors(endOffsets[job]);
      const Vector earliestStarts = larger(freeAt[0][0] - starts[0], freeAt[1][0] - starts[1]);
      const Vector start = largestInEveryLane(earliestStarts);
      for (int half = 0; half < Halves; half++)
        replaceEarliest(freeAt[half], start + ends[half]);
      cost.addJob(start[0] + endOffsets[job][Stages - 1]);
    }
    return cost;
  }

private:
  static constexpr int FewestMachines = 2;
  static constexpr int MostMachines = 4;
  static constexpr int LongestDuration = 99;
  /// This is later than any schedule ends, yet small enough for sums not to overflow.
  static constexpr int Never = 1 << 29;
  static constexpr int Lanes = 8;
  static constexpr int Halves = 2;
  static constexpr int PaddedStages = Halves * Lanes;
  static constexpr int CacheLineBytes = 64;

  using Vector = int __attribute__((vector_size(Lanes * sizeof(int))));

  /// The offsets count from the start of the job.
  alignas(CacheLineBytes) int startOffsets[Jobs][PaddedStages] = {};
  alignas(CacheLineBytes) int endOffsets[Jobs][PaddedStages] = {};
  alignas(CacheLineBytes) int initiallyFree[MostMachines][PaddedStages] = {};

  static const Vector *asVectors(const int *byStage) { return reinterpret_cast<const Vector *>(byStage); }

  static int larger(int a, int b) { return std::max(a, b); }
  static int smaller(int a, int b) { return std::min(a, b); }
  static Vector larger(Vector a, Vector b) { return a > b ? a : b; }
  static Vector smaller(Vector a, Vector b) { return a < b ? a : b; }

  static Vector largestInEveryLane(Vector values) {
    values = larger(values, __builtin_shuffle(values, Vector{4, 5, 6, 7, 0, 1, 2, 3}));
    values = larger(values, __builtin_shuffle(values, Vector{2, 3, 0, 1, 6, 7, 4, 5}));
    return larger(values, __builtin_shuffle(values, Vector{1, 0, 3, 2, 5, 4, 7, 6}));
  }

  /// Drops the first of the sorted free times, and inserts the new end in its order without a branch.
  template <class Time>
  static void replaceEarliest(Time (&freeAt)[MostMachines], Time end) {
    for (int machine = 0; machine < MostMachines - 1; machine++) {
      freeAt[machine] = smaller(end, freeAt[machine + 1]);
      end = larger(end, freeAt[machine + 1]);
    }
    freeAt[MostMachines - 1] = end;
  }
};
