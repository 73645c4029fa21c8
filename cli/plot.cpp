#include "plot.hpp"

#include <algorithm>
#include <cctype>

#include "gfec/internal/file_input.hpp"
#include "gfec/internal/output.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"
#include "tools/cache.hpp"
#include "tools/process.hpp"

namespace gfec::cli {
namespace {

std::string terminal_for(const std::filesystem::path& file) {
  const std::string suffix = internal::lower_case(file.extension().string());
  if (suffix == ".png") return "pngcairo size 1200,560";
  if (suffix == ".svg") return "svg size 1200,560 background 'white'";
  if (suffix == ".pdf") return "pdfcairo size 12,5.6";
  internal::refuse("a plot's name must end in .png, .svg or .pdf, not {}",
                   internal::in_quotes(suffix));
}

std::string data_of(const Curve& curve) {
  const auto number = [](double value) { return value > 0 ? fmt::format("{} ", value) : "NaN "; };
  std::string text;
  for (const CurvePoint& point : curve.points) {
    const ErrorRates theory = point.theory.value_or(ErrorRates{});
    text += fmt::format("{} ", point.x);
    for (const bool bits : {false, true}) {
      const internal::Estimate seen = !point.measured ? internal::Estimate{}
                                      : bits          ? point.measured->bit_rate()
                                                      : point.measured->block_rate();
      text += number(bits ? theory.bit : theory.block) + number(seen.rate) + number(seen.low) +
              number(seen.high);
    }
    text += '\n';
  }
  return text;
}

// Quotes and backticks would be code to gnuplot, even in a title.
std::string harmless(std::string title) {
  const auto risky = [](char c) {
    return std::isalnum(static_cast<unsigned char>(c)) == 0 &&
           std::string_view(" :=,.-_/+^").find(c) == std::string::npos;
  };
  std::replace_if(title.begin(), title.end(), risky, '?');
  return title.substr(0, 60);
}

}  // namespace

void check_can_plot(const std::filesystem::path& file) {
  terminal_for(file);
  sim::run_checked({"gnuplot", "--version"});
}

std::string plot(const std::vector<Curve>& curves, bool in_decibels,
                 const std::filesystem::path& file) {
  const sim::ScratchDirectory work;
  std::string script = fmt::format(
      "set terminal {}\nset output 'picture'\nset multiplot layout 1,2\nset logscale {}\nset grid\n"
      "set format y '10^{{%T}}'\nset yrange [1e-12<*<1e-2:1]\nset xlabel '{}'\nset key bottom {} "
      "noenhanced\n",
      terminal_for(file), in_decibels ? "y" : "xy",
      in_decibels ? "Eb/N0 (dB)" : "channel bit error rate", in_decibels ? "left" : "right");
  for (const int column : {2, 6}) {
    script += fmt::format("set title '{} error rate: theory as lines, simulation as points'\nplot",
                          column == 2 ? "Block" : "Bit");
    for (std::size_t i = 0; i < curves.size(); ++i) {
      internal::write_file(work.path() / std::to_string(i), data_of(curves[i]));
      script += fmt::format(
          "{0} '{1}' using 1:{2} with lines lw 2 lc {3} title '{4}', '' using 1:{5}:{6}:{7} with "
          "yerrorbars pt 7 lc {3} notitle",
          i == 0 ? "" : ",", i, column, i + 1, harmless(curves[i].title), column + 1, column + 2,
          column + 3);
    }
    if (column == 6 && in_decibels)
      script += ", erfc(sqrt(10**(x/10)))/2 lc 'gray' dt 2 title 'uncoded'";
    script += '\n';
  }
  internal::write_file(work.path() / "script", script + "unset multiplot\n");
  sim::run_checked({"gnuplot", "script"}, work.path());
  return internal::read_file(work.path() / "picture");
}

}  // namespace gfec::cli
