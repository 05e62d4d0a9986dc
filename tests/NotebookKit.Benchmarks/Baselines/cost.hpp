#pragma once

#include <algorithm>

/// The two objectives of a schedule. Both are minimised.
struct Cost {
  int makespan = 0;
  int totalFlowTime = 0;

  void addJob(int completion) {
    makespan = std::max(makespan, completion);
    totalFlowTime += completion;
  }

  bool weaklyDominates(Cost other) const { return makespan <= other.makespan && totalFlowTime <= other.totalFlowTime; }
};
