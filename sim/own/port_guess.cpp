#include "own/port_guess.hpp"

#include <algorithm>
#include <regex>

#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"

namespace gfec::flow {
namespace {

struct Clue {
  const char* ours;
  const char* pattern;  // found in the name as _its_words_in_lower_case_
};

// The first that fits is taken, so the telling ones come first.
const std::vector<Clue>& clues() {
  constexpr const char* kFirst = "_sop|startofp|start|first|_sof_|_sob_|sync";
  constexpr const char* kLast = "_eop|endofp|last|_end_|_eob_|_eof_";
  constexpr const char* kValid =
      "valid|_vld|_val_|_vi_|_vo_|_vin_|_vout_|_dv_|strobe|_stb|_en_|_wr_|_ce_|_ceo_";
  constexpr const char* kReady = "ready|_rdy|_rfd_";
  constexpr const char* kFailed = "fail|uncorr|double|_dbit|_ded_|_ue_|fatal|_bad_";
  constexpr const char* kData = "data|_din|_dout|_dat_|sym|byte|_msg|message";
  static const std::vector<Clue> all{{"clock_enable", "cl(oc)?k_?en"},
                                     {"clk", "clk|clock"},
                                     {"rst", "rst|reset|clr|clear"},
                                     {"status_valid", "stat.*(valid|vld)"},
                                     {"status_ready", "stat.*(ready|rdy)"},
                                     {"s_first", kFirst},
                                     {"m_first", kFirst},
                                     {"s_axis_tlast", "_eop"},
                                     {"s_axis_tlast", kLast},
                                     {"m_axis_tlast", kLast},
                                     {"s_frame_end", "_eof_|frame_end"},
                                     {"m_place", "pos|loc|addr|place"},
                                     {"s_axis_tvalid", "valid|_vld"},
                                     {"m_axis_tvalid", "valid|_vld"},
                                     {"in_valid", "valid|_vld"},
                                     {"s_axis_tvalid", kValid},
                                     {"m_axis_tvalid", kValid},
                                     {"in_valid", kValid},
                                     {"out_valid", kValid},
                                     {"clock_enable", "_ce_|_en_|enable"},
                                     {"s_axis_tready", kReady},
                                     {"m_axis_tready", kReady},
                                     {"s_axis_tkeep", "keep"},
                                     {"m_axis_tkeep", "keep"},
                                     {"s_empty", "empty"},
                                     {"m_empty", "empty"},
                                     {"m_axis_tuser", kFailed},
                                     {"out_uncorrectable", kFailed},
                                     {"m_corrected", "count|_cnt|_num|corrected|errors"},
                                     {"out_corrected", "corr|single|_sbit|_sec_|_ce_"},
                                     {"m_axis_tuser", "err|user"},
                                     {"out_syndrome", "syn"},
                                     {"s_axis_tdata", kData},
                                     {"m_axis_tdata", kData},
                                     {"s_axis_tdata", ""},
                                     {"m_axis_tdata", ""},
                                     {"in_data", ""},
                                     {"in_codeword", ""},
                                     {"out_data", ""},
                                     {"out_codeword", ""},
                                     {"s_axis_tuser", "eras"}};
  return all;
}

// A name like `ival` or `oeop` has its direction in front, so it also stands there without that.
std::string name_as_words(const ModulePort& port) {
  static const std::regex camel("([a-z0-9])([A-Z])");
  const std::string words =
      internal::lower_case(std::regex_replace(port.name, camel, "$1_$2")) + '_';
  return (words[0] == (port.is_input ? 'i' : 'o') ? '_' + words.substr(1) : "") + '_' + words;
}

bool could_be(const OurPort& ours, const ModulePort& theirs, unsigned lanes,
              const LaneOrder& order) {
  if (ours.is_input != theirs.is_input) return false;
  if (ours.name == "s_axis_tuser" && ours.need != OurPort::always) return false;
  try {
    fitted_wires(ours, parse_wire(theirs.name, {theirs}), lanes, order);
    return true;
  } catch (const Error&) {
    return false;
  }
}

}  // namespace

std::string guessed_map(const std::vector<OurPort>& open, ModulePorts free, unsigned lanes,
                        const LaneOrder& order) {
  static const std::regex active_low("(_n|rstn|resetn|clrn|_ni|_b|_l)_$|^_n(rst|reset)");
  std::map<std::string, std::string> guesses;
  for (const Clue& clue : clues()) {
    const auto ours = std::find_if(open.begin(), open.end(),
                                   [&](const OurPort& port) { return port.name == clue.ours; });
    if (ours == open.end() || guesses.count(clue.ours) != 0) continue;
    const std::regex pattern(clue.pattern);
    const auto theirs = std::find_if(free.begin(), free.end(), [&](const ModulePort& port) {
      return std::regex_search(name_as_words(port), pattern) && could_be(*ours, port, lanes, order);
    });
    if (theirs == free.end()) continue;
    const bool is_low = theirs->width == 1 && std::regex_search(name_as_words(*theirs), active_low);
    guesses[clue.ours] = (is_low ? "!" : "") + theirs->name;
    free.erase(theirs);
  }

  std::string text = "This map is a guess. Check it, and keep it in a file for --options:";
  for (const OurPort& ours : open) {
    const bool is_covered = guesses.count(stand_in_for(ours.name)) != 0;
    if (guesses.count(ours.name) != 0) {
      text += fmt::format("\n  --port {}={}", ours.name, guesses[ours.name]);
    } else if (ours.need <= OurPort::named && !is_covered) {
      text += fmt::format("\n  --port {}=  # {}", ours.name,
                          ours.need == OurPort::always
                              ? fmt::format("needed, with a width of {}", ours.bits)
                              : "none was found");
    }
  }
  std::vector<std::string> left;
  for (const ModulePort& port : free) {
    left.push_back(fmt::format("{} {}{}", port.is_input ? "input" : "output", port.name,
                               port.width == 1 ? "" : fmt::format("[{}:0]", port.width - 1)));
  }
  if (!left.empty()) text += fmt::format("\n  # left over: {}", fmt::join(left, ", "));
  return text;
}

}  // namespace gfec::flow
