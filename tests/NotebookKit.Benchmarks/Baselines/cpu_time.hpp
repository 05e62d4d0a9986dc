#pragma once

#include <ctime>

/// Returns the processor time that this program has used.
inline double cpuSeconds() { return static_cast<double>(std::clock()) / CLOCKS_PER_SEC; }
