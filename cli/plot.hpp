// Error-rate curves, drawn by gnuplot.
#pragma once

#include <filesystem>

#include "ber_report.hpp"

namespace gfec::cli {

/// Throws unless the suffix is one that can be drawn and gnuplot is there.
void check_can_plot(const std::filesystem::path& file);
/// The picture, in the format of the file's suffix: block rates beside bit rates.
std::string plot(const std::vector<Curve>& curves, bool in_decibels,
                 const std::filesystem::path& file);

}  // namespace gfec::cli
