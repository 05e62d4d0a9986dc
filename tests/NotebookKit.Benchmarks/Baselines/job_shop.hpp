#pragma once

#include <filesystem>
#include <fstream>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

struct Operation {
  int machine = 0;
  int duration = 0;
};

/// A job shop in which each job visits each machine. Step s of job j is operation j * machines + s.
struct JobShop {
  std::string fileName;
  int jobs = 0;
  int machines = 0;
  std::vector<Operation> operations;

  int operationCount() const { return jobs * machines; }

  /// Reads the numbers of jobs and machines, and then a machine and a duration for each operation.
  /// Lines that start with # are comments.
  static JobShop read(const std::filesystem::path &path) {
    std::ifstream file(path);
    std::stringstream numbers;
    std::string line;
    while (std::getline(file, line)) {
      if (line[0] != '#')
        numbers << line << ' ';
    }

    JobShop shop;
    shop.fileName = path.filename().string();
    numbers >> shop.jobs >> shop.machines;
    shop.operations.resize(shop.operationCount());
    for (Operation &operation : shop.operations)
      numbers >> operation.machine >> operation.duration;
    if (!numbers)
      throw std::runtime_error("Cannot read a job shop from " + path.string() + ".");
    return shop;
  }
};
