// Error-rate curves, and the area and latency of cores, drawn by gnuplot.
#pragma once

#include <cstddef>
#include <filesystem>
#include <string>
#include <vector>

#include "ber_report.hpp"

namespace gfec::cli {

struct CorePoint {
  double latency_ns = 0;
  std::size_t cells = 0;
  std::string label;
};

struct CorePlot {
  std::string title;
  std::string latency_axis;
  std::string area_axis;
  /// The best are among those that meet the goal.
  std::vector<CorePoint> best = {};
  std::vector<CorePoint> meeting = {};
  std::vector<CorePoint> missing = {};
};

/// Throws unless the suffix is one that can be drawn and gnuplot is there.
void check_can_plot(const std::filesystem::path& file);
/// The picture, in the format of the file's suffix: block rates beside bit rates.
std::string plot(const std::vector<Curve>& curves, bool in_decibels,
                 const std::filesystem::path& file);
/// Likewise: area against latency.
std::string plot(const CorePlot& cores, const std::filesystem::path& file);

}  // namespace gfec::cli
