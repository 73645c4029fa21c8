#include "plot.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <cmath>
#include <iterator>
#include <map>
#include <string_view>
#include <utility>

#include "gfec/internal/file_input.hpp"
#include "gfec/internal/output.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"
#include "tools/cache.hpp"
#include "tools/process.hpp"
#include "tools/templates.hpp"

namespace gfec::cli {
namespace {

constexpr int kWidth = 1200;
constexpr int kPanelHeight = 540;
constexpr int kLegendRowHeight = 22;
constexpr std::size_t kLongestTitle = 56;
constexpr double kLowestRate = 1e-18;

// Told apart without full colour vision too. They repeat with other dashes and markers.
constexpr std::array kColours{"0072b2", "d55e00", "009e73", "cc79a7",
                              "e69f00", "56b4e9", "882255", "777700"};
constexpr std::array kMarkers{7, 5, 9, 13, 11, 6, 4, 8, 12};

std::string terminal_for(const std::filesystem::path& file, int height) {
  const std::string suffix = internal::lower_case(file.extension().string());
  if (suffix == ".png") return fmt::format("pngcairo size {},{}", kWidth, height);
  if (suffix == ".svg") return fmt::format("svg size {},{} background 'white'", kWidth, height);
  if (suffix == ".pdf")
    return fmt::format("pdfcairo size {},{} font ',14'", kWidth / 100.0, height / 100.0);
  internal::refuse("a plot's name must end in .png, .svg or .pdf, not {}",
                   internal::in_quotes(suffix));
}

std::string style_of(std::size_t curve) {
  return fmt::format("set style line {} lw 2 lc rgb '#{}' dt {} pt {}\n", curve + 1,
                     kColours.at(curve % kColours.size()),
                     std::array{1, 2, 4, 5}.at(curve / kColours.size() % 4),
                     kMarkers.at(curve % kMarkers.size()));
}

double theory_of(const CurvePoint& point, bool bits) {
  return !point.theory ? 0 : bits ? point.theory->bit : point.theory->block;
}

// gnuplot labels only the powers of ten, of which a short range may have none.
std::string log_tics(double from, double to) {
  if (to - from > 3) return "set logscale x\n";
  if (to - from < 0.3) return "";
  std::vector<std::string> tics;
  for (auto power = static_cast<int>(std::floor(from)); power < to; ++power) {
    for (const int digit : to - from > 1 ? std::vector{1, 2, 5} : std::vector{1, 2, 3, 4, 6, 8})
      tics.push_back(fmt::format("{}e{}", digit, power));
  }
  return fmt::format("set logscale x\nset xtics ({})\n", fmt::join(tics, ","));
}

// Both panels get the same ranges: the least that show all there is above the lowest rate.
std::string ranges_of(const std::vector<Curve>& curves, bool in_decibels) {
  double lowest = 1;
  double highest = 0;
  for (const Curve& curve : curves) {
    for (const CurvePoint& point : curve.points) {
      for (const bool bits : {false, true}) {
        const internal::Estimate seen = point.seen(bits);
        if (seen.low > 0) lowest = std::min(lowest, seen.low);
        if (theory_of(point, bits) > 0) lowest = std::min(lowest, theory_of(point, bits));
        highest = std::max({highest, theory_of(point, bits), seen.rate > 0 ? seen.high : 0});
      }
    }
  }
  // If every line lies below the floor, that would leave nothing to see.
  const double floor = highest > 1000 * kLowestRate ? kLowestRate : 0;
  const double bottom = std::floor(std::log10(std::max(lowest, floor)));
  const double top = in_decibels || highest == 0 ? 0 : std::ceil(std::log10(highest));

  // From the last x at which all is out of sight, to the first at which it is again.
  std::map<double, bool> shows;
  for (const Curve& curve : curves) {
    for (const CurvePoint& point : curve.points) {
      if (!in_decibels && point.x <= 0) continue;
      shows[in_decibels ? point.x : std::log10(point.x)] |=
          std::max(theory_of(point, false), point.seen(false).rate) >= std::pow(10, bottom);
    }
  }
  while (shows.size() > 2 && !shows.begin()->second && !std::next(shows.begin())->second)
    shows.erase(shows.begin());
  while (shows.size() > 2 && !shows.rbegin()->second && !std::next(shows.rbegin())->second)
    shows.erase(shows.rbegin()->first);
  if (shows.empty()) shows[-1] = false;
  const double span = shows.rbegin()->first - shows.begin()->first;
  const double margin = span > 0 ? span / 40 : 0.5;
  return fmt::format("set xrange [{0}({1}):{0}({2})]\nset yrange [1e{3}:1.5e{4}]\n",
                     in_decibels ? "" : "10.0**", shows.begin()->first - margin,
                     shows.rbegin()->first + margin, std::min(bottom, top - 1), top) +
         (in_decibels ? ""
                      : log_tics(shows.begin()->first - margin, shows.rbegin()->first + margin));
}

std::string data_of(const Curve& curve) {
  const auto number = [](double value) { return value > 0 ? fmt::format("{} ", value) : "NaN "; };
  std::string text;
  for (const CurvePoint& point : curve.points) {
    text += fmt::format("{} ", point.x);
    for (const bool bits : {false, true}) {
      const internal::Estimate seen = point.seen(bits);
      text +=
          number(theory_of(point, bits)) + number(seen.rate) + number(seen.low) + number(seen.high);
    }
    text += '\n';
  }
  return text;
}

// Quotes and backticks would be code to gnuplot, even in a title.
std::string harmless(std::string title, std::size_t longest = kLongestTitle) {
  const auto risky = [](char c) {
    return std::isalnum(static_cast<unsigned char>(c)) == 0 &&
           std::string_view(" :=,.-_/+^").find(c) == std::string::npos;
  };
  std::replace_if(title.begin(), title.end(), risky, '?');
  return title.size() <= longest ? title
                                 : title.replace(longest / 2, title.size() + 3 - longest, "...");
}

std::string drawn(const std::string& script, const flow::ScratchDirectory& work) {
  internal::write_file(work.path() / "script", script);
  flow::run_checked({"gnuplot", "script"}, work.path());
  return internal::read_file(work.path() / "picture");
}

}  // namespace

void check_can_plot(const std::filesystem::path& file) {
  terminal_for(file, kPanelHeight);
  flow::run_checked({"gnuplot", "--version"});
}

std::string plot(const std::vector<Curve>& curves, bool in_decibels,
                 const std::filesystem::path& file) {
  const flow::ScratchDirectory work;
  std::vector<std::string> legend;
  std::size_t longest = 0;
  std::string script;
  for (std::size_t i = 0; i < curves.size(); ++i) {
    internal::write_file(work.path() / std::to_string(i), data_of(curves[i]));
    script += style_of(i);
    const std::string title =
        harmless((curves[i].breaks_the_rule() ? "FAULTY: " : "") + curves[i].title);
    longest = std::max(longest, title.size());
    legend.push_back(fmt::format("keyentry with linespoints ls {} title '{}'", i + 1, title));
  }
  const std::string uncoded_style = "lw 2 lc 'black' dt 3";
  if (in_decibels)
    legend.push_back("keyentry with lines " + uncoded_style + " title 'uncoded bits'");

  // The legend has a strip of its own under the panels.
  const std::size_t columns = std::max<std::size_t>(kWidth / (9 * longest + 90), 1);
  const std::size_t rows = internal::div_up(legend.size(), columns);
  const int height = kPanelHeight + kLegendRowHeight * static_cast<int>(rows + 1);
  const double strip = 1 - static_cast<double>(kPanelHeight) / height;
  script += fmt::format(
      "set terminal {}\nset output 'picture'\nset multiplot\nset logscale y\nset grid\nunset key\n"
      "set format y '10^{{%T}}'\nset format x '%g'\nunset mytics\nset xlabel '{}'\nset size "
      "0.5,{}\n{}",
      terminal_for(file, height), in_decibels ? "Eb/N0 (dB)" : "channel bit error rate", 1 - strip,
      ranges_of(curves, in_decibels));
  for (const int column : {2, 6}) {
    script += fmt::format(
        "set origin {},{}\nset title '{} error rate: theory as lines, simulation as points'\nplot "
        "for [i=1:{}] ''.(i-1) using 1:{} with lines ls i, for [i=1:{}] ''.(i-1) using 1:{}:{}:{} "
        "with yerrorbars ls i dt 1 lw 1, {} {}\n",
        column == 2 ? 0.0 : 0.5, strip, column == 2 ? "Block" : "Bit", curves.size(), column,
        curves.size(), column + 1, column + 2, column + 3,
        column == 6 && in_decibels ? "erfc(sqrt(10**(x/10)))/2" : "NaN", uncoded_style);
  }
  script +=
      "unset title\nunset xlabel\nunset tics\nunset border\nunset grid\nset origin 0,0\nset size "
      "1,1\n";
  for (std::size_t first = 0; first < legend.size(); first += rows) {
    const auto entry = [&](std::size_t i) { return legend.data() + std::min(i, legend.size()); };
    script += fmt::format(
        "set key at screen {},{} left top Left reverse noenhanced\nplot {}, NaN notitle\n",
        0.02 + 0.98 * static_cast<double>(first) / static_cast<double>(rows * columns), strip,
        fmt::join(entry(first), entry(first + rows), ", "));
  }
  return drawn(script + "unset multiplot\n", work);
}

std::string plot(const CorePlot& cores, const std::filesystem::path& file) {
  const flow::ScratchDirectory work;
  double longest = 1;
  double largest = 1;
  for (const auto& [name, points] :
       {std::pair{"best", &cores.best}, {"meeting", &cores.meeting}, {"missing", &cores.missing}}) {
    // gnuplot takes no empty file, but skips a point that is not a number.
    std::string data = "NaN NaN \"\"\n";
    for (const CorePoint& point : *points) {
      data += fmt::format("{} {} \"{}\"\n", point.latency_ns, point.cells, harmless(point.label));
      longest = std::max(longest, point.latency_ns);
      largest = std::max(largest, static_cast<double>(point.cells));
    }
    internal::write_file(work.path() / name, data);
  }
  using fmt::arg;
  // The labels need room on the right.
  return drawn(flow::filled("gnuplot/cores.gp", arg("terminal", terminal_for(file, kPanelHeight)),
                            arg("title", harmless(cores.title, 2 * kLongestTitle)),
                            arg("across", cores.latency_axis), arg("up", cores.area_axis),
                            arg("right", 1.25 * longest), arg("top", 1.15 * largest)),
               work);
}

}  // namespace gfec::cli
