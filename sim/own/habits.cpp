#include "own/habits.hpp"

#include <algorithm>

#include "gfec/internal/support.hpp"

namespace gfec::sim {
namespace {

using internal::CoreDesign;
using internal::refuse;
using internal::Skips;

void require_stream_habits(const Fit& fit, const Habits& asked) {
  const bool is_marked = fit.adds("m_first") || fit.adds("m_before");
  if (fit.lacks("s_axis_tvalid") && !fit.adds("s_first") && !fit.adds("s_before"))
    refuse("a core without s_axis_tvalid needs s_first or s_before, to know where a block starts");
  if (fit.lacks("s_axis_tvalid") && asked.spacing > 0) refuse("--spacing needs s_axis_tvalid");
  if (fit.lacks("m_axis_tvalid") && !is_marked && !asked.latency)
    refuse("a core without m_axis_tvalid needs m_first, m_before or --latency");
  if (fit.adds("m_axis_tvalid") && asked.latency)
    refuse("--latency is for a core without m_axis_tvalid; --max-latency sets a bound");
  if (fit.lacks("m_axis_tvalid") && asked.flush > 0) refuse("--flush needs m_axis_tvalid");
  if (fit.lacks("m_axis_tvalid") && fit.adds("m_axis_tready"))
    refuse("m_axis_tready needs m_axis_tvalid; --tie it high");
  if (fit.adds("status_ready") && !fit.adds("status_valid"))
    refuse("status_ready needs status_valid");
  if (fit.adds("status_valid") && asked.status_delay > 0)
    refuse("--status-delay is for a core without status_valid");
  if (fit.adds("m_axis_tkeep") && fit.adds("m_empty"))
    refuse("m_empty is for a core without m_axis_tkeep");
}

void require_the_output_form(const Fit& fit, const Habits& asked, const Codec& codec,
                             const CoreDesign& design) {
  using internal::OutputForm;
  const bool is_encoder = design.role == Role::encoder;
  if (design.output != OutputForm::block && (design.output == OutputForm::parity) != is_encoder)
    refuse("--output parity is for encoders, and mask and list are for decoders");
  if (!design.is_stream() &&
      (design.output == OutputForm::parity || design.output == OutputForm::list))
    refuse(
        "a word-wide core has no such --output; for check bits alone, use --port "
        "'out_codeword={{?K,check}}'");
  if (asked.has_parity_slots && (!is_encoder || !design.is_stream()))
    refuse("--parity-slots is for stream encoders");
  if (asked.has_free_outputs && !fit.adds("clock_enable"))
    refuse("--free-outputs needs clock_enable");
  if (design.output != OutputForm::list) {
    if (asked.counts_from_the_end) refuse("--places needs --output list");
    return;
  }
  for (const std::string port : {"m_axis_tvalid", "m_place", "m_value", "status_valid"}) {
    if (!fit.adds(port) && (port != "m_value" || codec.alphabet_size() > 2))
      refuse("--output list needs --port {}=...", port);
  }
}

void require_word_habits(const Fit& fit, const Habits& asked) {
  if (fit.lacks("out_data") && fit.lacks("out_codeword"))
    refuse("no core can be checked without the word that comes out");
  if (fit.adds("out_valid") && asked.latency)
    refuse("--latency is for a core without out_valid; --max-latency sets a bound");
  if (fit.lacks("in_valid") && fit.adds("out_valid"))
    refuse("out_valid needs in_valid; without both, the latency is fixed");
  if (fit.lacks("in_valid") && (asked.spacing > 0 || asked.gap.value_or(0) > 0))
    refuse("--gap and --spacing need in_valid");
  if (asked.status_delay > 0) refuse("--status-delay is for stream cores");
}

// By the member of Skips: why the core cannot be given that stimulus.
std::vector<std::pair<bool Skips::*, std::string>> forced_skips(const Fit& fit,
                                                                const CoreDesign& design) {
  std::vector<std::pair<bool Skips::*, std::string>> forced;
  const auto without = [&](bool Skips::*member, const char* port) {
    if (fit.lacks(port)) forced.emplace_back(member, std::string("no ") + port);
  };
  without(&Skips::resets, "rst");
  // A fixed pipeline forgets its state by itself.
  if (design.is_stream() || fit.adds("out_valid")) without(&Skips::power_up, "rst");
  without(&Skips::idles, design.is_stream() ? "s_axis_tvalid" : "in_valid");
  if (!design.is_stream()) return forced;

  without(&Skips::short_blocks, "s_axis_tlast");
  if (design.options.lanes > 1 && !fit.adds("s_empty"))
    without(&Skips::short_blocks, "s_axis_tkeep");
  if (!fit.adds("status_ready")) without(&Skips::stalls, "m_axis_tready");
  without(&Skips::stalls, "s_axis_tready");
  // Only our own ports promise that a block ends at its full length by itself.
  const auto last = fit.their_names.find("s_axis_tlast");
  if (last == fit.their_names.end() || last->second != last->first || fit.adds("s_first"))
    forced.emplace_back(&Skips::unmarked, "");
  return forced;
}

std::vector<std::string> settle_skips(Fit& fit, const CoreDesign& design) {
  const auto forced = forced_skips(fit, design);
  Skips& skips = fit.habits.skips;
  std::vector<std::string> unchecked;
  for (const internal::SkipKind& kind : internal::skip_kinds()) {
    const auto cause = std::find_if(forced.begin(), forced.end(),
                                    [&](const auto& it) { return it.first == kind.member; });
    const std::string why = cause != forced.end() ? cause->second
                            : skips.*kind.member  ? fmt::format("--skip {}", kind.name)
                                                  : "";
    skips.*kind.member = skips.*kind.member || cause != forced.end();
    const bool applies = (design.role == Role::decoder || kind.is_for_encoders) &&
                         (design.is_stream() || kind.is_for_words);
    if (applies && !why.empty()) unchecked.push_back(fmt::format("{} ({})", kind.meaning, why));
  }
  if (skips.short_blocks && !skips.unmarked && design.is_stream()) {
    skips.unmarked = true;
    unchecked.emplace_back("full blocks without tlast (one length)");
  }
  return unchecked;
}

std::vector<std::string> unread_results(const Fit& fit, const CoreDesign& design) {
  static const std::map<std::string, std::string> meanings{
      {"m_axis_tuser", "the failure flag, and the data and count of blocks that fail"},
      {"out_uncorrectable", "the failure flag, and the data and flags of words that fail"},
      {"m_corrected", "the count of corrections"},
      {"m_bits_to_one", "the count of bits changed to 1"},
      {"m_bits_to_zero", "the count of bits changed to 0"},
      {"m_axis_tlast", "the mark at a block's end"},
      {"out_corrected", "the flag for a correction"},
      {"out_syndrome", "the syndrome"},
      {"out_data", "the corrected data"},
      {"out_codeword", "the corrected codeword"}};
  const bool is_a_list = design.output == internal::OutputForm::list;
  std::vector<std::string> unchecked;
  for (const internal::Port& port : design.ports) {
    if (meanings.count(port.name) == 0 || (is_a_list && port.name == "m_axis_tlast")) continue;
    if (fit.lacks(port.name)) {
      unchecked.push_back(fmt::format("{} (no {})", meanings.at(port.name), port.name));
    } else if (const Wire& wire = fit.harness.wires.find(port.name)->second;
               !design.is_stream() && wire.gaps() > 0) {
      unchecked.push_back(
          fmt::format("{} of the {} bits of {}", wire.gaps(), wire.bits.size(), port.name));
    }
  }
  if (design.options.lanes > 1 && !is_a_list && fit.lacks("m_axis_tkeep") && !fit.adds("m_empty"))
    unchecked.emplace_back("the mark of a last beat's empty lanes (no m_axis_tkeep)");
  if (design.role == Role::encoder) return unchecked;
  if (fit.habits.may_alter)
    unchecked.emplace_back("the data and corrections of blocks that fail (--allow altered)");
  if (fit.habits.may_miss) {
    const double most = fit.habits.most_missed;
    unchecked.push_back(
        fmt::format("that every failure is flagged ({})",
                    most < 100 ? fmt::format("--max-missed {}", most) : "--allow missed"));
  }
  return unchecked;
}

}  // namespace

Fit with_habits(Fit fit, const Habits& asked, const Codec& codec, const CoreDesign& design) {
  design.is_stream() ? require_stream_habits(fit, asked) : require_word_habits(fit, asked);
  if (asked.most_missed < 100 &&
      fit.lacks(design.is_stream() ? "m_axis_tuser" : "out_uncorrectable"))
    refuse("--max-missed needs a decoder with a failure flag");
  require_the_output_form(fit, asked, codec, design);
  fit.habits = asked;
  fit.habits.has_parity_slots = asked.has_parity_slots || fit.adds("s_frame_end");
  // Nothing else makes room for the parity.
  if (design.is_stream() && design.role == Role::encoder && fit.lacks("s_axis_tready") &&
      !asked.gap && !fit.habits.has_parity_slots) {
    const std::size_t beats = internal::div_up(codec.parity_length(), design.options.lanes);
    fit.habits.gap = beats * (asked.spacing + 1) + asked.spacing;
  }
  std::vector<std::string> unchecked = unread_results(fit, design);
  for (const std::vector<std::string>& more : {settle_skips(fit, design), fit.unchecked})
    unchecked.insert(unchecked.end(), more.begin(), more.end());
  const std::size_t gap = fit.habits.gap.value_or(0);
  if (gap > asked.spacing) unchecked.push_back(fmt::format("blocks closer than --gap {}", gap));
  if (asked.spacing > 0)
    unchecked.push_back(fmt::format("beats closer than --spacing {}", asked.spacing));
  if (asked.flush > 0)
    unchecked.push_back(
        fmt::format("that the last blocks come out by themselves (--flush {})", asked.flush));
  if (asked.reset_clocks > 1)
    unchecked.push_back(fmt::format("resets shorter than --reset-clocks {}", asked.reset_clocks));
  if (asked.reset_gap > 0)
    unchecked.push_back(fmt::format("input sooner than --reset-gap {}", asked.reset_gap));
  fit.unchecked = unchecked;
  return fit;
}

}  // namespace gfec::sim
