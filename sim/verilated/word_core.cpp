#include "verilated/word_core.hpp"

#include "support.hpp"

namespace gfec::sim {
namespace {

// The first bit of a word is the top bit of its pin.
Word first_bit_first(const Pin& pin) { return internal::reversed(pin.get_word(1)); }

}  // namespace

WordCore::WordCore(const RtlSources& sources, const WordDesign& design, std::uint64_t seed,
                   const Probes& probes)
    : simulation_(sources, design.module, seed, probes),
      rst_(simulation_.pin("rst")),
      in_valid_(simulation_.pin("in_valid")),
      in_word_(simulation_.pin(design.role == Role::encoder ? "in_data" : "in_codeword")),
      out_valid_(simulation_.pin("out_valid")),
      data_(simulation_.optional_pin("out_data")),
      codeword_(simulation_.optional_pin("out_codeword")),
      syndrome_(simulation_.optional_pin("out_syndrome")),
      corrected_(simulation_.optional_pin("out_corrected")),
      uncorrectable_(simulation_.optional_pin("out_uncorrectable")) {}

WordOutputs WordCore::drive(bool rst, bool valid, const Word& word) {
  rst_.set(rst ? 1 : 0);
  in_valid_.set(valid ? 1 : 0);
  in_word_.set_word(internal::reversed(word), 1);
  simulation_.settle();
  return {out_valid_.get() != 0,      first_bit_first(data_), first_bit_first(codeword_),
          first_bit_first(syndrome_), corrected_.get() != 0,  uncorrectable_.get() != 0};
}

}  // namespace gfec::sim
