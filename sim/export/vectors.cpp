#include "export/vectors.hpp"

#include <iterator>

#include "clocked/stream_parts.hpp"
#include "linear/coset_table.hpp"
#include "support.hpp"
#include "verify/stimulus.hpp"
#include "verify/word_stimulus.hpp"

namespace gfec::sim {
namespace {

using internal::as_bits;

// Bits by port name, the top bit first.
using Line = std::map<std::string, Word>;

Word flag(bool value) { return as_bits(value ? 1 : 0, 1); }

class VectorFile {
 public:
  VectorFile(const CorePorts& core, Port::Kind kind, const std::string& code) {
    if (kind == Port::payload_out) fields_.push_back({"check_data", 1, kind});
    std::copy_if(core.ports.begin(), core.ports.end(), std::back_inserter(fields_),
                 [&](const Port& port) { return port.kind == kind; });
    text_ = fmt::format("// gfec vectors, format 1: {}\n// Fields:", code.substr(0, 200));
    for (const Port& field : fields_) text_ += " " + field.name;
    text_ += '\n';
  }

  void add(const Line& line) {
    for (const Port& field : fields_) {
      const Word& value = line.at(field.name);
      Word bits(4 * internal::div_up(field.width, 4));
      std::copy_n(value.rbegin(), std::min(value.size(), field.width), bits.rbegin());
      for (auto digit = bits.begin(); digit != bits.end(); digit += 4)
        text_ += fmt::format("{:x}", internal::as_number({digit, digit + 4}));
      text_ += &field == &fields_.back() ? '\n' : '_';
    }
    ++lines_;
  }

  [[nodiscard]] const std::string& text() const { return text_; }
  [[nodiscard]] std::size_t lines() const { return lines_; }

 private:
  std::vector<Port> fields_;
  std::string text_;
  std::size_t lines_ = 0;
};

Line line_of(const std::string& prefix, const Beat& beat, const internal::CoreDesign& design) {
  const unsigned lanes = design.options.lanes;
  Word data;
  for (unsigned lane = lanes; lane-- > 0;) {
    for (const Symbol bit : as_bits(beat.data[lane], design.symbol_bits)) data.push_back(bit);
  }
  return {{prefix + "data", data},
          {prefix + "keep", as_bits(beat.keep, lanes)},
          {prefix + "last", flag(beat.last)},
          {prefix + "user", as_bits(beat.user, lanes)}};
}

void add_blocks(const Codec& codec, const internal::CoreDesign& design,
                const VectorOptions& options, VectorFile& in, VectorFile& out) {
  internal::require_the_decoding_rule(codec, design.role);
  Stimulus stimulus(codec, design, options.seed);
  const unsigned lanes = design.options.lanes;
  for (std::size_t number = 0; number < options.blocks; ++number) {
    TestBlock block = number < 2 ? stimulus.heaviest() : stimulus.next();
    if (!design.options.erasures) block.in.erasures.clear();
    for (std::size_t i = 0; i * lanes < block.in.symbols.size(); ++i)
      in.add(line_of("s_axis_t", beat_of(block.in, i, lanes), design));
    for (std::size_t i = 0; i * lanes < block.expected.symbols.size(); ++i) {
      Beat beat = internal::beat_of(block.expected.symbols, i, lanes);
      beat.user = beat.last && block.expected.failed ? 1 : 0;
      Line line = line_of("m_axis_t", beat, design);
      line["m_corrected"] = as_bits(beat.last ? block.expected.corrected : 0, 16);
      line["check_data"] = flag(block.data_is_defined);
      out.add(line);
    }
  }
}

void add_words(const LinearCodec& codec, Role role, const VectorOptions& options, VectorFile& in,
               VectorFile& out) {
  Random random(options.seed);
  for (std::size_t number = 0; number < options.blocks; ++number) {
    const TestWord word = test_word(codec, role, number % 2 == 0 ? number / 2 : SIZE_MAX, random);
    const internal::WordOutputs& expected = word.expected;
    in.add({{"in_data", word.in}, {"in_codeword", word.in}});
    out.add({{"check_data", flag(true)},
             {"out_codeword", expected.codeword},
             {"out_data", expected.data},
             {"out_syndrome", expected.syndrome},
             {"out_corrected", flag(expected.corrected)},
             {"out_uncorrectable", flag(expected.uncorrectable)}});
  }
}

}  // namespace

Files vector_files(const Codec& codec, const CoreOptions& core_options, const CorePorts& core,
                   const VectorOptions& options) {
  constexpr std::size_t kMostSymbols = 20000000;
  if (options.blocks > kMostSymbols / codec.block_length()) {
    internal::refuse("vector files may hold {} symbols, so at most {} blocks of this code, not {}",
                     kMostSymbols, kMostSymbols / codec.block_length(), options.blocks);
  }
  VectorFile in(core, Port::payload_in, codec.name());
  VectorFile out(core, Port::payload_out, codec.name());
  if (core.is_stream) {
    add_blocks(codec, internal::core_design(codec, core.role, core_options), options, in, out);
  } else {
    add_words(dynamic_cast<const LinearCodec&>(codec), core.role, options, in, out);
  }
  const std::string stem = options.prefix + core.role_name;
  return {{stem + "_in.hex", in.text()},
          {stem + "_out.hex", out.text()},
          {stem + "_tb.v", testbench_text(core, stem, {in.lines(), out.lines()})}};
}

}  // namespace gfec::sim
