#include "own_core_arguments.hpp"

#include <set>
#include <sstream>

#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"
#include "numbers.hpp"

namespace gfec::cli {
namespace {

using internal::refuse;

constexpr std::size_t kMostPause = 1'000'000;

std::vector<std::string> listed_names(const std::vector<std::string>& lists) {
  std::vector<std::string> names;
  for (const std::string& list : lists) {
    std::istringstream stream(list);
    for (std::string name; std::getline(stream, name, ',');)
      names.push_back(internal::lower_case(internal::trimmed(name)));
  }
  return names;
}

}  // namespace

void OwnCoreArguments::declare_sources(Arguments& arguments) {
  arguments.text("--top", top_, "MODULE", "Check your own core: blocks are compared, not clocks");
  arguments.repeated("FILES", more_sources_, "", "More source files");
  arguments.repeated("--source", sources_, "FILE",
                     "A Verilog, SystemVerilog or VHDL file of your core");
  arguments.repeated("--file-list", lists_, "FILE",
                     "A simulator's list of files, +incdir+ and +define+");
  arguments.options_file(options_files_,
                         "A file of further options, whose paths count from its folder");
  arguments.repeated("--library", libraries_, "NAME=FILE",
                     "A VHDL file of another library than work");
  arguments.repeated("--include", includes_, "DIR", "A folder for `include");
  arguments.repeated("--define", defines_, "NAME[=VALUE]", "A Verilog macro");
  arguments.repeated("--param", parameters_, "NAME=VALUE", "A parameter or generic of your core");
  arguments.choice("--simulator", simulator_.name, {"verilator", "icarus", "ghdl"},
                   "In the last two, an X at an output is a fault");
  arguments.repeated("--build-flag", simulator_.build_flags, "FLAG",
                     "For the tool that reads your sources, as in --build-flag=-Wno-WIDTH");
  arguments.repeated("--run-flag", simulator_.run_flags, "FLAG",
                     "For vvp or ghdl -r, as in --run-flag=+verbose");
}

void OwnCoreArguments::declare_habits(Arguments& arguments) {
  std::vector<std::string_view> skips;
  for (const internal::SkipKind& kind : internal::skip_kinds()) skips.push_back(kind.name);
  arguments.repeated(
      "--port", ports_, "OURS=THEIRS",
      "Your name for our port; =!THEIRS inverts, and a bare = says that you have none");
  arguments.repeated("--tie", ties_, "THEIRS=VALUE", "A constant input");
  arguments.choice(
      "--first-lane", first_lane_, {"low", "high"},
      "Where a beat's first symbol is, by default low; or a word's first bit, by default high");
  arguments.number("--lane-bits", lane_bits_, "BITS",
                   "From one lane to the next, if they are padded");
  arguments.number("--gap", gap_, "CLOCKS", "The least idle clocks between blocks");
  arguments.number("--spacing", spacing_, "CLOCKS", "The least idle clocks between beats");
  arguments.number("--latency", latency_, "CLOCKS", "Of a core that does not mark its output");
  arguments.number("--status-delay", status_delay_, "CLOCKS",
                   "From a block's last beat to its status");
  arguments.number(
      "--flush", flush_, "BLOCKS",
      "So many more follow the last, for a core that moves a block out only as others come in");
  arguments.flag("--parity-slots", has_parity_slots_,
                 "An encoder's input stays valid for as long as the parity takes");
  arguments.flag("--free-outputs", has_free_outputs_,
                 "Its output registers run on while the clock enable is low");
  arguments.choice("--output", output_, {"block", "parity", "mask", "list"},
                   "What comes out: the block, only the parity, a mask of the errors, or their "
                   "places and values");
  arguments.choice("--places", places_, {"first", "last"},
                   "For --output list: the symbol that is place 0; by default the first");
  arguments.number("--reset-clocks", reset_clocks_, "CLOCKS",
                   "How long a reset lasts; by default 1");
  arguments.number("--reset-gap", reset_gap_, "CLOCKS", "The least idle clocks after a reset");
  arguments.repeated(
      "--skip", skips_, "LIST",
      fmt::format("Stimulus that your core need not take: {}", fmt::join(skips, ", ")));
  arguments.repeated(
      "--allow", allowed_, "LIST",
      "altered: it may change a block that fails; missed: it may leave some unflagged");
  arguments.text("--max-missed", most_missed_, "PERCENT",
                 "As --allow missed, for up to this share of the failures");
}

flow::OwnFiles OwnCoreArguments::named_files() const {
  flow::OwnFiles files{sources_, includes_, defines_};
  files.files.insert(files.files.end(), more_sources_.begin(), more_sources_.end());
  for (const std::string& text : libraries_) {
    const std::size_t equals = std::min(text.find('='), text.size());
    files.libraries.emplace_back(text.substr(0, equals),
                                 text.substr(std::min(equals + 1, text.size())));
  }
  return files;
}

std::vector<std::pair<const char*, std::optional<std::size_t>>> OwnCoreArguments::clock_counts()
    const {
  return {{"--gap", gap_},
          {"--spacing", spacing_},
          {"--latency", latency_},
          {"--status-delay", status_delay_},
          {"--reset-clocks", reset_clocks_},
          {"--reset-gap", reset_gap_}};
}

flow::Protocol OwnCoreArguments::protocol() const {
  for (const auto& [option, clocks] : clock_counts()) {
    if (clocks > kMostPause) refuse("{} must be at most {}", option, kMostPause);
  }
  if (reset_clocks_ == 0U) refuse("--reset-clocks must be at least 1");
  flow::Protocol protocol{internal::skips_named(listed_names(skips_)),
                          gap_,
                          spacing_.value_or(0),
                          latency_,
                          status_delay_.value_or(0),
                          reset_clocks_.value_or(1),
                          reset_gap_.value_or(0)};
  constexpr std::size_t kMostFlushed = 64;
  if (flush_ > kMostFlushed) refuse("--flush must be at most {}", kMostFlushed);
  protocol.flush = flush_.value_or(0);
  protocol.has_parity_slots = has_parity_slots_;
  protocol.has_free_outputs = has_free_outputs_;
  protocol.counts_from_the_end = places_ == "last";
  for (const std::string& name : listed_names(allowed_)) {
    if (name != "altered" && name != "missed")
      refuse("--allow takes altered and missed, not {}", internal::in_quotes(name));
    (name == "altered" ? protocol.may_alter : protocol.may_miss) = true;
  }
  if (most_missed_.empty()) return protocol;
  protocol.may_miss = true;
  protocol.most_missed =
      parse_real(most_missed_.substr(0, most_missed_.find_last_not_of('%') + 1), "--max-missed");
  if (protocol.most_missed < 0 || protocol.most_missed > 100)
    refuse("--max-missed is from 0 to 100 percent, not {}", protocol.most_missed);
  return protocol;
}

std::optional<flow::OwnRequest> OwnCoreArguments::resolve() const {
  if (top_.empty()) {
    if (!more_sources_.empty())
      refuse("{} was not expected; source files need --top", internal::in_quotes(more_sources_[0]));
    std::vector<std::pair<const char*, bool>> given{
        {"--source", !sources_.empty()},
        {"--file-list", !lists_.empty()},
        {"--include", !includes_.empty()},
        {"--define", !defines_.empty()},
        {"--param", !parameters_.empty()},
        {"--port", !ports_.empty()},
        {"--tie", !ties_.empty()},
        {"--skip", !skips_.empty()},
        {"--allow", !allowed_.empty()},
        {"--simulator", simulator_.name != "verilator"},
        {"--build-flag", !simulator_.build_flags.empty()},
        {"--run-flag", !simulator_.run_flags.empty()},
        {"--library", !libraries_.empty()},
        {"--flush", flush_.has_value()},
        {"--parity-slots", has_parity_slots_},
        {"--free-outputs", has_free_outputs_},
        {"--output", !output_.empty()},
        {"--places", !places_.empty()},
        {"--max-missed", !most_missed_.empty()},
        {"--first-lane", !first_lane_.empty()},
        {"--lane-bits", lane_bits_.has_value()}};
    for (const auto& [option, clocks] : clock_counts())
      given.emplace_back(option, clocks.has_value());
    for (const auto& [option, is_given] : given) {
      if (is_given) refuse("{} needs --top, the name of your module", option);
    }
    return std::nullopt;
  }
  flow::OwnRequest request;
  request.top = top_;
  request.files = named_files();
  request.map = {ports_, ties_, {{}, lane_bits_}};
  request.protocol = protocol();
  request.simulator = simulator_;
  using internal::OutputForm;
  request.output = output_ == "parity" ? OutputForm::parity
                   : output_ == "mask" ? OutputForm::mask
                   : output_ == "list" ? OutputForm::list
                                       : OutputForm::block;
  for (const std::string& text : libraries_) flow::split_assignment(text, "--library", "NAME=FILE");
  for (const std::string& list : lists_) flow::read_file_list(list, request.files);
  if (!first_lane_.empty()) request.map.order.first_is_high = first_lane_ == "high";
  std::set<std::string> names;
  for (const std::string& text : parameters_) {
    request.parameters.push_back(flow::split_assignment(text, "--param", "NAME=VALUE"));
    if (const std::string& name = request.parameters.back().first; !names.insert(name).second)
      refuse("--param {} is given twice", name);
  }
  return request;
}

std::vector<std::string> OwnCoreArguments::inputs() const {
  flow::OwnFiles files = named_files();
  for (const std::string& list : lists_) {
    try {
      flow::read_file_list(list, files);
    } catch (const Error&) {
      // resolve() reports it.
    }
  }
  std::vector<std::string> all = options_files_;
  for (const auto& more : {files.files, files.lists})
    all.insert(all.end(), more.begin(), more.end());
  for (const auto& [library, file] : files.libraries) all.push_back(file);
  return all;
}

}  // namespace gfec::cli
