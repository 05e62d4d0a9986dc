// Times the semi-active decoder on each given job shop, and then both no-wait decoders on a random flow shop.
// Usage: decoders [INSTANCE...]

#include "cost.hpp"
#include "cpu_time.hpp"
#include "job_shop.hpp"
#include "no_wait.hpp"
#include "random.hpp"
#include "semi_active.hpp"

#include <algorithm>
#include <array>
#include <cinttypes>
#include <cstdint>
#include <cstdio>
#include <exception>
#include <vector>

namespace {

constexpr std::uint64_t Seed = 1;
constexpr int Passes = 7;
constexpr double LeastPassSeconds = 0.05;

/// Random solutions, too many for the branch predictor to learn.
class Solutions {
public:
  static constexpr int Count = 4096;

  Solutions(int jobs, int genesPerJob, Random &random) : length(jobs * genesPerJob), genes(Count * length) {
    for (int i = 0; i < Count; i++)
      random.fillWithJobs(&genes[i * length], jobs, genesPerJob);
  }

  /// Decodes every solution. The sum has the makespans in its high half and the flow times in its low half.
  template <class Decode>
  std::uint64_t checksum(Decode decode) const {
    std::uint64_t sum = 0;
    for (int i = 0; i < Count; i++) {
      const Cost cost = decode(&genes[i * length]);
      sum += (static_cast<std::uint64_t>(cost.makespan) << 32) | cost.totalFlowTime;
    }
    return sum;
  }

private:
  int length;
  std::vector<std::uint8_t> genes;
};

/// Results are written here, so that the compiler cannot drop the work that gave them.
volatile std::uint64_t sink;

/// Returns the median, over the passes, of the time to decode one solution.
template <class Decode>
double secondsPerSolution(const Solutions &solutions, Decode decode) {
  std::array<double, Passes> passes;
  for (double &seconds : passes) {
    const double began = cpuSeconds();
    int rounds = 0;
    do {
      sink = solutions.checksum(decode);
      rounds++;
    } while (cpuSeconds() - began < LeastPassSeconds);
    seconds = (cpuSeconds() - began) / rounds;
  }
  std::sort(passes.begin(), passes.end());
  return passes[Passes / 2] / Solutions::Count;
}

template <class Decode>
void report(const char *instance, const char *decoder, int operations, const Solutions &solutions, Decode decode) {
  const double seconds = secondsPerSolution(solutions, decode);
  const double nanosecondsPerOperation = seconds * 1e9 / operations;
  const double millionsPerSecond = 1e-6 / seconds;
  std::printf("%s %-14s %.2f ns/op %.2f M evals/s check=%" PRIu64 "\n", instance, decoder, nanosecondsPerOperation,
              millionsPerSecond, solutions.checksum(decode));
}

void timeJobShop(const char *path) {
  const JobShop shop = JobShop::read(path);
  const SemiActiveDecoder decoder(shop);
  Random random(Seed);
  const Solutions lists(shop.jobs, shop.machines, random);
  report(path, "scalar", shop.operationCount(), lists, [&](auto genes) { return decoder.decode(genes); });
}

void timeNoWaitShop() {
  constexpr int Operations = NoWaitShop::Jobs * NoWaitShop::Stages;
  Random random(Seed);
  const NoWaitShop shop(random);
  const Solutions orders(NoWaitShop::Jobs, 1, random);
  report("nowait", "scalar", Operations, orders, [&](auto order) { return shop.decode(order); });
  report("nowait", "stage-vector", Operations, orders, [&](auto order) { return shop.decodeWithVectors(order); });
}

} // namespace

int main(int argc, char **argv) try {
  for (int i = 1; i < argc; i++)
    timeJobShop(argv[i]);
  timeNoWaitShop();
  return 0;
} catch (const std::exception &error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
