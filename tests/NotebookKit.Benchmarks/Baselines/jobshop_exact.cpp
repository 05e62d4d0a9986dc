// Proves the front of a job shop with at most 10 jobs and 5 machines, by depth-first branch and bound.
// It branches by Giffler and Thompson's rule, and prunes by one-machine bounds and by remembered dominance.
// Usage: jobshop_exact INSTANCE CPU_LIMIT [MAKESPAN TOTAL_FLOW_TIME]...
// The optional pairs are points that are already known, which prune the search from its start.

#include "archive.hpp"
#include "cost.hpp"
#include "cpu_time.hpp"
#include "job_shop.hpp"
#include "one_machine.hpp"

#include <algorithm>
#include <cstdint>
#include <cstdio>
#include <exception>
#include <limits>
#include <stdexcept>
#include <string>
#include <unordered_map>
#include <vector>

namespace {

constexpr int MostJobs = 10;
constexpr int MostMachines = 5;
/// Every makespan that the search meets must be below this, since it indexes a table.
constexpr int Horizon = 4096;
/// A node's key has this many bits for the number of operations that each job has done.
constexpr int KeyBitsPerJob = 3;
/// This keeps the remembered labels to about a gigabyte.
constexpr long MostStoredLabels = 30'000'000;
constexpr long NodesPerClockReading = 65'536;
constexpr int Infinity = std::numeric_limits<int>::max();

/// All that the future of a partial schedule depends on. Of two that have scheduled the same operations, one that is
/// no greater in any number leads to schedules that are at least as good.
struct Label {
  static constexpr int Times = MostJobs + MostMachines + 1;

  /// These share an array so that one vector instruction compares them all.
  short times[Times] = {};
  short makespanBound = 0;

  short &jobStart(int job) { return times[job]; }
  short jobStart(int job) const { return times[job]; }
  short &machineStart(int machine) { return times[MostJobs + machine]; }
  short &finishedFlowTime() { return times[Times - 1]; }

  bool weaklyDominates(const Label &other) const {
    int anyGreater = makespanBound > other.makespanBound;
    for (int i = 0; i < Times; i++)
      anyGreater |= times[i] > other.times[i];
    return !anyGreater;
  }
};

/// What follows for a partial schedule if its remaining operations never wait for each other.
struct Relaxation {
  Cost cost;
  OneMachine<MostJobs> machines[MostMachines];
  /// For each machine, this is the part of the total flow time that is due to the jobs that still need it.
  int flowTimeThrough[MostMachines] = {};
};

class BranchAndBound {
public:
  BranchAndBound(const JobShop &shop, double cpuLimit) : jobs(shop.jobs), machines(shop.machines), deadline(cpuLimit) {
    if (jobs > MostJobs || machines > MostMachines)
      throw std::invalid_argument("The search takes at most 10 jobs and 5 machines.");
    for (int job = 0; job < jobs; job++) {
      int tail = 0;
      for (int step = machines - 1; step >= 0; step--) {
        routes[job][step] = shop.operations[job * machines + step];
        tails[job][step] = tail;
        tail += routes[job][step].duration;
      }
    }
    std::fill_n(leastFlowTime, Horizon, Infinity);
  }

  /// Offers a point to the front, with the operations that are now scheduled.
  void offer(Cost cost) {
    if (isCovered(cost))
      return;
    archive.add(cost, scheduled.data(), static_cast<int>(scheduled.size()));
    for (int makespan = cost.makespan; makespan < Horizon; makespan++)
      leastFlowTime[makespan] = std::min(leastFlowTime[makespan], cost.totalFlowTime);
  }

  /// Explores every active schedule that extends the present partial one.
  void search() {
    if (stopped)
      return;
    countNode();
    if (stopped)
      return;

    Label label;
    Relaxation relaxation;
    relax(relaxation, label);
    if (static_cast<int>(scheduled.size()) == jobs * machines) {
      offer(relaxation.cost);
      return;
    }

    const Cost bound = lowerBound(relaxation, label);
    if (isCovered(bound))
      return;
    label.makespanBound = static_cast<short>(bound.makespan);

    std::vector<Label> &rivals = labels[key()];
    if (isDominated(label, rivals))
      return;
    remember(label, rivals);
    branch(label);
  }

  bool isComplete() const { return !stopped; }
  long nodeCount() const { return nodes; }
  long labelCount() const { return storedLabels; }
  const Archive &front() const { return archive; }

private:
  int jobs;
  int machines;
  double deadline;
  Operation routes[MostJobs][MostMachines];
  int tails[MostJobs][MostMachines] = {};

  std::vector<short> scheduled;
  int nextStep[MostJobs] = {};
  int jobFree[MostJobs] = {};
  int machineFree[MostMachines] = {};

  Archive archive;
  /// For each makespan, this is the least total flow time in the archive at that makespan or less.
  int leastFlowTime[Horizon];
  std::unordered_map<std::uint32_t, std::vector<Label>> labels;
  long storedLabels = 0;
  long nodes = 0;
  bool stopped = false;

  bool isFinished(int job) const { return nextStep[job] == machines; }
  const Operation &nextOperation(int job) const { return routes[job][nextStep[job]]; }
  bool isCovered(Cost cost) const { return leastFlowTime[cost.makespan] <= cost.totalFlowTime; }

  void countNode() {
    nodes++;
    if (nodes % NodesPerClockReading == 0)
      stopped = cpuSeconds() > deadline;
  }

  /// Identifies the set of scheduled operations.
  std::uint32_t key() const {
    std::uint32_t packed = 0;
    for (int job = 0; job < jobs; job++)
      packed = (packed << KeyBitsPerJob) + nextStep[job];
    return packed;
  }

  /// Runs each job to its end as if it were alone, and fills in the jobs' part of the label.
  void relax(Relaxation &relaxation, Label &label) const {
    for (int job = 0; job < jobs; job++) {
      int time = jobFree[job];
      if (isFinished(job))
        label.finishedFlowTime() += time;
      else
        label.jobStart(job) = std::max(time, machineFree[nextOperation(job).machine]);

      for (int step = nextStep[job]; step < machines; step++) {
        const auto [machine, duration] = routes[job][step];
        const int head = std::max(time, machineFree[machine]);
        relaxation.machines[machine].add(head, duration, tails[job][step]);
        time = head + duration;
      }
      for (int step = nextStep[job]; step < machines; step++)
        relaxation.flowTimeThrough[routes[job][step].machine] += time;
      relaxation.cost.addJob(time);
    }
  }

  /// Tightens the relaxation's cost by each machine in turn, and fills in the machines' part of the label.
  /// It stops as soon as the front covers the bound.
  Cost lowerBound(const Relaxation &relaxation, Label &label) const {
    Cost bound = relaxation.cost;
    for (int machine = 0; machine < machines; machine++) {
      const auto &remaining = relaxation.machines[machine];
      if (remaining.empty())
        continue;
      label.machineStart(machine) = remaining.earliestHead();
      const int otherJobsFlowTime = relaxation.cost.totalFlowTime - relaxation.flowTimeThrough[machine];
      bound.makespan = std::max(bound.makespan, remaining.makespanBound());
      bound.totalFlowTime = std::max(bound.totalFlowTime, otherJobsFlowTime + remaining.flowTimeBound());
      if (isCovered(bound))
        break;
    }
    return bound;
  }

  /// Tries the newest rival first.
  static bool isDominated(const Label &label, const std::vector<Label> &rivals) {
    for (int i = static_cast<int>(rivals.size()) - 1; i >= 0; i--) {
      if (rivals[i].weaklyDominates(label))
        return true;
    }
    return false;
  }

  void remember(const Label &label, std::vector<Label> &rivals) {
    if (storedLabels >= MostStoredLabels)
      return;
    storedLabels -= rivals.size();
    const auto isObsolete = [&](const Label &rival) { return label.weaklyDominates(rival); };
    rivals.erase(std::remove_if(rivals.begin(), rivals.end(), isObsolete), rivals.end());
    rivals.push_back(label);
    storedLabels += rivals.size();
  }

  /// Finds the operation that can end first. Each operation that can start on its machine before then is a branch.
  void branch(const Label &label) {
    int earliestEnd = Infinity;
    int machine = 0;
    for (int job = 0; job < jobs; job++) {
      if (isFinished(job))
        continue;
      const int end = label.jobStart(job) + nextOperation(job).duration;
      if (end < earliestEnd) {
        earliestEnd = end;
        machine = nextOperation(job).machine;
      }
    }

    int conflictSet[MostJobs];
    int conflicts = 0;
    for (int job = 0; job < jobs; job++) {
      if (!isFinished(job) && nextOperation(job).machine == machine && label.jobStart(job) < earliestEnd)
        conflictSet[conflicts++] = job;
    }
    std::sort(conflictSet, conflictSet + conflicts,
              [&](int a, int b) { return label.jobStart(a) < label.jobStart(b); });
    for (int i = 0; i < conflicts; i++)
      searchAfter(conflictSet[i], label.jobStart(conflictSet[i]));
  }

  /// Schedules a job's next operation, searches on, and takes the operation back.
  void searchAfter(int job, int start) {
    const auto [machine, duration] = nextOperation(job);
    const int jobWasFree = jobFree[job];
    const int machineWasFree = machineFree[machine];
    jobFree[job] = start + duration;
    machineFree[machine] = start + duration;
    scheduled.push_back(static_cast<short>(job * machines + nextStep[job]));
    nextStep[job]++;

    search();

    nextStep[job]--;
    scheduled.pop_back();
    machineFree[machine] = machineWasFree;
    jobFree[job] = jobWasFree;
  }
};

} // namespace

int main(int argc, char **argv) try {
  if (argc < 3)
    throw std::invalid_argument("Usage: jobshop_exact INSTANCE CPU_LIMIT [MAKESPAN TOTAL_FLOW_TIME]...");
  const JobShop shop = JobShop::read(argv[1]);
  BranchAndBound proof(shop, std::stod(argv[2]));
  for (int i = 3; i + 1 < argc; i += 2)
    proof.offer({std::stoi(argv[i]), std::stoi(argv[i + 1])});

  proof.search();

  std::printf(R"({"instance":"%s","complete":%d,)", shop.fileName.c_str(), proof.isComplete());
  std::printf(R"("cpu":%.2f,"nodes":%ld,"stored":%ld,)", cpuSeconds(), proof.nodeCount(), proof.labelCount());
  proof.front().printJson(shop.machines);
  std::puts("}");
  return 0;
} catch (const std::exception &error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
