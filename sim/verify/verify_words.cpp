#include <tuple>

#include "linear/matrix_text.hpp"
#include "support.hpp"
#include "verify/verify.hpp"
#include "verify/word_stimulus.hpp"
#include "verilated/word_core.hpp"

namespace gfec::sim {
namespace {

std::optional<std::string> difference(const WordOutputs& rtl, const WordOutputs& other,
                                      const char* name) {
  const auto flag = [](bool value) { return Word{value ? Symbol{1} : Symbol{0}}; };
  const bool filled = !other.codeword.empty() || !other.data.empty();
  using Pair = std::tuple<const char*, Word, Word>;
  for (const auto& [pin, ours, theirs] :
       {Pair{"out_valid", flag(rtl.valid), flag(other.valid)},
        Pair{"out_syndrome", rtl.syndrome, other.syndrome},
        Pair{"out_codeword", rtl.codeword, other.codeword}, Pair{"out_data", rtl.data, other.data},
        Pair{"out_corrected", flag(rtl.corrected), flag(other.corrected)},
        Pair{"out_uncorrectable", flag(rtl.uncorrectable), flag(other.uncorrectable)}}) {
    if (ours != theirs)
      return fmt::format("{}: RTL {}, {} {}", pin, internal::bit_text(ours), name,
                         internal::bit_text(theirs));
    if (!filled) break;
  }
  return std::nullopt;
}

void stimulate(WordCore& rtl, const LinearCodec& codec, const WordDesign& design,
               const VerifyOptions& options, VerifyReport& report) {
  internal::WordModel model(design);
  internal::Random random(options.seed);
  std::deque<std::pair<TestWord, std::uint64_t>> under_way;  // with the clock that each went in
  const std::size_t words = options.blocks == 0 ? 4000 : options.blocks;

  for (std::size_t sent = 0; report.blocks < words && !report.mismatch; ++report.clocks) {
    const bool steady = sent < codec.block_length();
    const bool rst = report.clocks == 0 || (!steady && random.one_in(50));
    const bool valid = steady || !random.one_in(4);
    const TestWord word = test_word(codec, design.role, sent, random);
    const WordOutputs outputs = rtl.drive(rst, valid, word.in);
    std::optional<std::string> finding;
    if (report.clocks > 0) finding = difference(outputs, model.outputs(valid, word.in), "model");

    if (valid && !rst) under_way.emplace_back(word, report.clocks);
    if (outputs.valid && !rst && !finding) {
      const auto& [due, since] = under_way.front();
      finding = difference(outputs, due.expected, "plain codec");
      report.timing = {1, report.clocks - since};
      ++report.coverage[due.kind];
      ++report.blocks;
      under_way.pop_front();
    }
    if (finding) report.mismatch = Mismatch{report.clocks, *finding};
    if (rst) under_way.clear();
    report.coverage["resets"] += rst ? 1 : 0;
    report.idle_clocks += valid ? 0 : 1;
    sent += valid && !rst ? 1 : 0;
    model.clock(rst, valid, word.in);
    rtl.rising_edge();
  }
}

}  // namespace

VerifyReport verify(const RtlSources& sources, const LinearCodec& codec, const WordDesign& design,
                    const VerifyOptions& options) {
  VerifyReport report;
  WordCore rtl(sources, design, options.seed, options.probes);
  run_to_the_end(rtl.simulation(), report, [&] { stimulate(rtl, codec, design, options, report); });
  return report;
}

}  // namespace gfec::sim
