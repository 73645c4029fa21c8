#include "own/protocol.hpp"

#include <algorithm>

#include "gfec/internal/support.hpp"

namespace gfec::flow {
namespace {

using internal::CoreDesign;
using internal::refuse;
using internal::Skips;

void require_stream_protocol(const PortAdapter& adapter, const Protocol& asked) {
  const bool is_marked = adapter.adds("m_first") || adapter.adds("m_before");
  if (adapter.lacks("s_axis_tvalid") && !adapter.adds("s_first") && !adapter.adds("s_before"))
    refuse("a core without s_axis_tvalid needs s_first or s_before, to know where a block starts");
  if (adapter.lacks("s_axis_tvalid") && asked.spacing > 0) refuse("--spacing needs s_axis_tvalid");
  if (adapter.lacks("m_axis_tvalid") && !is_marked && !asked.latency)
    refuse("a core without m_axis_tvalid needs m_first, m_before or --latency");
  if (adapter.adds("m_axis_tvalid") && asked.latency)
    refuse("--latency is for a core without m_axis_tvalid; --max-latency sets a bound");
  if (adapter.lacks("m_axis_tvalid") && asked.flush > 0) refuse("--flush needs m_axis_tvalid");
  if (adapter.lacks("m_axis_tvalid") && adapter.adds("m_axis_tready"))
    refuse("m_axis_tready needs m_axis_tvalid; --tie it high");
  if (adapter.adds("status_ready") && !adapter.adds("status_valid"))
    refuse("status_ready needs status_valid");
  if (adapter.adds("status_valid") && asked.status_delay > 0)
    refuse("--status-delay is for a core without status_valid");
  if (adapter.adds("m_axis_tkeep") && adapter.adds("m_empty"))
    refuse("m_empty is for a core without m_axis_tkeep");
}

void require_the_output_form(const PortAdapter& adapter, const Protocol& asked, const Codec& codec,
                             const CoreDesign& design) {
  using internal::OutputForm;
  const bool is_encoder = design.role == Role::encoder;
  if (design.output != OutputForm::block && (design.output == OutputForm::parity) != is_encoder)
    refuse("--output parity is for encoders, and mask and list are for decoders");
  if (!design.shape.has_beats &&
      (design.output == OutputForm::parity || design.output == OutputForm::list))
    refuse(
        "a word-wide core has no such --output; for check bits alone, use --port "
        "'out_codeword={{?K,check}}'");
  if (asked.has_parity_slots && (!is_encoder || !design.shape.has_beats))
    refuse("--parity-slots is for stream encoders");
  if (asked.has_free_outputs && !adapter.adds("clock_enable"))
    refuse("--free-outputs needs clock_enable");
  if (design.output != OutputForm::list) {
    if (asked.counts_from_the_end) refuse("--places needs --output list");
    return;
  }
  for (const std::string port : {"m_axis_tvalid", "m_place", "m_value", "status_valid"}) {
    if (!adapter.adds(port) && (port != "m_value" || codec.alphabet_size() > 2))
      refuse("--output list needs --port {}=...", port);
  }
}

void require_word_protocol(const PortAdapter& adapter, const Protocol& asked) {
  if (adapter.lacks("out_data") && adapter.lacks("out_codeword"))
    refuse("no core can be checked without the word that comes out");
  if (adapter.adds("out_valid") && asked.latency)
    refuse("--latency is for a core without out_valid; --max-latency sets a bound");
  if (adapter.lacks("in_valid") && adapter.adds("out_valid"))
    refuse("out_valid needs in_valid; without both, the latency is fixed");
  if (adapter.lacks("in_valid") && (asked.spacing > 0 || asked.gap.value_or(0) > 0))
    refuse("--gap and --spacing need in_valid");
  if (asked.status_delay > 0) refuse("--status-delay is for stream cores");
}

// By the member of Skips: why the core cannot be given that stimulus.
std::vector<std::pair<bool Skips::*, std::string>> forced_skips(const PortAdapter& adapter,
                                                                const CoreDesign& design) {
  std::vector<std::pair<bool Skips::*, std::string>> forced;
  const auto without = [&](bool Skips::*member, const char* port) {
    if (adapter.lacks(port)) forced.emplace_back(member, std::string("no ") + port);
  };
  without(&Skips::resets, "rst");
  // A fixed pipeline forgets its state by itself.
  if (design.shape.has_beats || adapter.adds("out_valid")) without(&Skips::power_up, "rst");
  without(&Skips::idles, design.shape.in_valid);
  if (!design.shape.has_beats) return forced;

  without(&Skips::short_blocks, "s_axis_tlast");
  if (design.options.lanes > 1 && !adapter.adds("s_empty"))
    without(&Skips::short_blocks, "s_axis_tkeep");
  if (!adapter.adds("status_ready")) without(&Skips::stalls, "m_axis_tready");
  without(&Skips::stalls, "s_axis_tready");
  // Only our own ports promise that a block ends at its full length by itself.
  const auto last = adapter.their_names.find("s_axis_tlast");
  if (last == adapter.their_names.end() || last->second != last->first || adapter.adds("s_first"))
    forced.emplace_back(&Skips::unmarked, "");
  return forced;
}

std::vector<std::string> settle_skips(PortAdapter& adapter, const CoreDesign& design) {
  const auto forced = forced_skips(adapter, design);
  Skips& skips = adapter.protocol.skips;
  std::vector<std::string> unchecked;
  for (const internal::SkipKind& kind : internal::skip_kinds()) {
    const auto cause = std::find_if(forced.begin(), forced.end(),
                                    [&](const auto& it) { return it.first == kind.member; });
    const std::string why = cause != forced.end() ? cause->second
                            : skips.*kind.member  ? fmt::format("--skip {}", kind.name)
                                                  : "";
    skips.*kind.member = skips.*kind.member || cause != forced.end();
    const bool applies = (design.role == Role::decoder || kind.is_for_encoders) &&
                         (design.shape.has_beats || kind.is_for_words);
    if (applies && !why.empty()) unchecked.push_back(fmt::format("{} ({})", kind.meaning, why));
  }
  if (skips.short_blocks && !skips.unmarked && design.shape.has_beats) {
    skips.unmarked = true;
    unchecked.emplace_back("full blocks without tlast (one length)");
  }
  return unchecked;
}

std::vector<std::string> unread_results(const PortAdapter& adapter, const CoreDesign& design) {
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
    if (adapter.lacks(port.name)) {
      unchecked.push_back(fmt::format("{} (no {})", meanings.at(port.name), port.name));
    } else if (const Wire& wire = adapter.harness.wires.find(port.name)->second;
               !design.shape.has_beats && wire.gaps() > 0) {
      unchecked.push_back(
          fmt::format("{} of the {} bits of {}", wire.gaps(), wire.bits.size(), port.name));
    }
  }
  if (design.options.lanes > 1 && !is_a_list && adapter.lacks("m_axis_tkeep") &&
      !adapter.adds("m_empty"))
    unchecked.emplace_back("the mark of a last beat's empty lanes (no m_axis_tkeep)");
  if (design.role == Role::encoder) return unchecked;
  if (adapter.protocol.may_alter)
    unchecked.emplace_back("the data and corrections of blocks that fail (--allow altered)");
  if (adapter.protocol.may_miss) {
    const double most = adapter.protocol.most_missed;
    unchecked.push_back(
        fmt::format("that every failure is flagged ({})",
                    most < 100 ? fmt::format("--max-missed {}", most) : "--allow missed"));
  }
  return unchecked;
}

}  // namespace

PortAdapter with_protocol(PortAdapter adapter, const Protocol& asked, const Codec& codec,
                          const CoreDesign& design) {
  design.shape.has_beats ? require_stream_protocol(adapter, asked)
                         : require_word_protocol(adapter, asked);
  if (asked.most_missed < 100 && adapter.lacks(design.shape.failed))
    refuse("--max-missed needs a decoder with a failure flag");
  require_the_output_form(adapter, asked, codec, design);
  adapter.protocol = asked;
  adapter.protocol.has_parity_slots = asked.has_parity_slots || adapter.adds("s_frame_end");
  // Nothing else makes room for the parity.
  if (design.shape.has_beats && design.role == Role::encoder && adapter.lacks("s_axis_tready") &&
      !asked.gap && !adapter.protocol.has_parity_slots) {
    const std::size_t beats = internal::div_up(codec.parity_length(), design.options.lanes);
    adapter.protocol.gap = beats * (asked.spacing + 1) + asked.spacing;
  }
  std::vector<std::string> unchecked = unread_results(adapter, design);
  for (const std::vector<std::string>& more : {settle_skips(adapter, design), adapter.unchecked})
    unchecked.insert(unchecked.end(), more.begin(), more.end());
  const std::size_t gap = adapter.protocol.gap.value_or(0);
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
  adapter.unchecked = unchecked;
  return adapter;
}

}  // namespace gfec::flow
