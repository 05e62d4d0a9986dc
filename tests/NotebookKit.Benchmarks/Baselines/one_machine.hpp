#pragma once

#include <algorithm>
#include <limits>

/// The operations that one machine has still to do, as a relaxation in which no other machine is ever busy.
/// They are kept in order of their heads. A head is an earliest start, and a tail is the job's work that follows.
template <int Capacity>
class OneMachine {
public:
  /// Each node of the search makes these afresh, so the arrays are left unset beyond the count.
  OneMachine() {} // cppcheck-suppress uninitMemberVar

  bool empty() const { return count == 0; }
  int earliestHead() const { return heads[0]; }

  void add(int head, int duration, int tail) {
    int slot = count;
    count++;
    while (slot > 0 && heads[slot - 1] > head) {
      heads[slot] = heads[slot - 1];
      durations[slot] = durations[slot - 1];
      tails[slot] = tails[slot - 1];
      slot--;
    }
    heads[slot] = head;
    durations[slot] = duration;
    tails[slot] = tail;
  }

  /// The operations from any head onwards need that head, all of their work, and the least of their tails.
  int makespanBound() const {
    int bound = 0;
    int work = 0;
    int leastTail = Infinity;
    for (int i = count - 1; i >= 0; i--) {
      work += durations[i];
      leastTail = std::min(leastTail, tails[i]);
      bound = std::max(bound, heads[i] + work + leastTail);
    }
    return bound;
  }

  /// Bounds the total flow time of these operations' jobs. If operations may be interrupted, the least sum of their
  /// ends comes from always running the one with the shortest remaining processing time (SRPT).
  int flowTimeBound() const {
    // The released operations' remaining times are in falling order, so the last one is running.
    int remaining[Capacity];
    int released = 0;
    int now = 0;
    int total = 0;
    const auto finishUntil = [&](int time) {
      while (released > 0 && now + remaining[released - 1] <= time) {
        released--;
        now += remaining[released];
        total += now;
      }
    };

    for (int i = 0; i < count; i++) {
      finishUntil(heads[i]);
      if (released > 0)
        remaining[released - 1] -= heads[i] - now;
      now = heads[i];

      int slot = released;
      released++;
      while (slot > 0 && remaining[slot - 1] < durations[i]) {
        remaining[slot] = remaining[slot - 1];
        slot--;
      }
      remaining[slot] = durations[i];
      total += tails[i];
    }
    finishUntil(Infinity);
    return total;
  }

private:
  static constexpr int Infinity = std::numeric_limits<int>::max();

  int count = 0;
  int heads[Capacity];
  int durations[Capacity];
  int tails[Capacity];
};
