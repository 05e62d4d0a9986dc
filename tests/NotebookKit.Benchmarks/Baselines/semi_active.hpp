#pragma once

#include "cost.hpp"
#include "job_shop.hpp"

#include <cstdint>
#include <stdexcept>

/// Decodes a list of jobs, in which the k-th mention of a job stands for its k-th operation, to a semi-active schedule.
class SemiActiveDecoder {
public:
  explicit SemiActiveDecoder(const JobShop &shop) : jobs(shop.jobs), machines(shop.machines) {
    if (jobs > MostJobs || machines > MostMachines)
      throw std::invalid_argument("The decoder takes at most 64 jobs and 32 machines.");
    for (int i = 0; i < shop.operationCount(); i++)
      packedOperations[i] = shop.operations[i].machine | (shop.operations[i].duration << MachineBits);
  }

  /// Each operation starts as soon as the earlier ones of its job and of its machine have ended.
  Cost decode(const std::uint8_t *genes) const {
    int nextOperation[MostJobs];
    int jobFree[MostJobs] = {};
    int machineFree[MostMachines] = {};
    for (int job = 0; job < jobs; job++)
      nextOperation[job] = job * machines;

    const int length = jobs * machines;
    for (int i = 0; i < length; i++) {
      const int job = genes[i];
      const std::uint32_t operation = packedOperations[nextOperation[job]];
      nextOperation[job]++;
      const int machine = operation & MachineMask;
      const int duration = operation >> MachineBits;
      const int end = branchFreeMax(jobFree[job], machineFree[machine]) + duration;
      machineFree[machine] = end;
      jobFree[job] = end;
    }

    Cost cost;
    for (int job = 0; job < jobs; job++)
      cost.addJob(jobFree[job]);
    return cost;
  }

private:
  static constexpr int MostJobs = 64;
  static constexpr int MostMachines = 32;
  static constexpr int MachineBits = 8;
  static constexpr std::uint32_t MachineMask = (1 << MachineBits) - 1;

  int jobs;
  int machines;
  /// The machine is in the low bits and the duration above it, so that one load fetches both.
  std::uint32_t packedOperations[MostJobs * MostMachines] = {};

  /// Forces a conditional move on x86-64. With std::max, g++ 12 makes the decoder several times slower.
  static int branchFreeMax(int a, int b) {
    asm("cmp %1,%0; cmovl %1,%0" : "+r"(a) : "r"(b) : "cc");
    return a;
  }
};
