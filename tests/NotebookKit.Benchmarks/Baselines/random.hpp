#pragma once

#include <cstdint>
#include <utility>

/// The wyrand generator, which gives the same stream with every compiler and library.
class Random {
public:
  explicit Random(std::uint64_t seed) : state(seed) {}

  std::uint64_t next64() {
    state += Increment;
    const __uint128_t product = static_cast<__uint128_t>(state) * (state ^ Mask);
    return static_cast<std::uint64_t>((product >> 64) ^ product);
  }

  std::uint32_t next32() { return static_cast<std::uint32_t>(next64()); }

  /// Draws an integer in [0, bound).
  int below(int bound) { return static_cast<int>((static_cast<std::uint64_t>(next32()) * bound) >> 32); }

  /// Draws a number in [0, 1), from as many bits as a double holds.
  double unit() { return static_cast<double>(next64() >> 11) * 0x1p-53; }

  /// Fills the genes with each job once for each of its operations, and shuffles them by Fisher and Yates's method.
  template <class Gene>
  void fillWithJobs(Gene *genes, int jobs, int operationsPerJob) {
    const int length = jobs * operationsPerJob;
    for (int i = 0; i < length; i++)
      genes[i] = static_cast<Gene>(i / operationsPerJob);
    for (int i = length - 1; i > 0; i--) {
      const int other = below(i + 1);
      std::swap(genes[i], genes[other]);
    }
  }

private:
  static constexpr std::uint64_t Increment = 0xa0761d6478bd642f;
  static constexpr std::uint64_t Mask = 0xe7037ed1a0b428db;

  std::uint64_t state;
};
