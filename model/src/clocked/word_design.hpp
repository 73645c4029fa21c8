// Internal. A word-wide core: the Verilog to build, and its clock-accurate model.
#pragma once

#include <deque>

#include "clocked/core_design.hpp"
#include "gfec/linear_codec.hpp"

namespace gfec::internal {

/// The output pins. Words have their first bit first; pins that a core lacks are empty.
struct WordOutputs {
  bool valid = false;
  Word data;
  Word codeword;
  Word syndrome;
  bool corrected = false;
  bool uncorrectable = false;
};

struct WordDesign {
  Module module;
  Role role = Role::encoder;
  std::size_t latency = 0;
  /// The logic between the registers, from the core's own parameters.
  std::function<WordOutputs(const Word&)> logic;
};

/// Throws, with the broken rule, wherever the Verilog would stop elaboration.
WordDesign word_design(const LinearCodec& codec, Role role, const CoreOptions& options);

class WordModel {
 public:
  explicit WordModel(const WordDesign& design) : logic_(design.logic), stages_(design.latency) {}

  /// The outputs while these inputs stand. Only `valid` is set until the registers have filled.
  [[nodiscard]] WordOutputs outputs(bool valid, const Word& word) const;
  void clock(bool rst, bool valid, const Word& word);

 private:
  std::function<WordOutputs(const Word&)> logic_;
  std::deque<std::pair<bool, Word>> stages_;  // oldest first
};

/// The Verilog and the timing of either kind of core.
struct AnyDesign {
  Module module;
  CoreTiming timing;
};
AnyDesign any_design(const Codec& codec, Role role, const CoreOptions& options);

}  // namespace gfec::internal
