#include "own/learning.hpp"

#include <algorithm>

#include "gfec/codes.hpp"
#include "gfec/internal/bits.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"
#include "gfec/linear_codec.hpp"
#include "verilated/core.hpp"

namespace gfec::flow {
namespace {

using internal::refuse;

// Any code of that size has the ports.
CoreDesign encoder_of_size(std::size_t n, std::size_t k) {
  Matrix g(k, Word(n, 1));
  for (std::size_t i = 0; i < k; ++i) {
    std::fill_n(g[i].begin(), k, 0);
    g[i][i] = 1;
  }
  return internal::word_design(std::make_shared<LinearCodec>(LinearCodec::from_generator(g)),
                               Role::encoder);
}

std::size_t width_of(const std::string& ours, const OwnRequest& request, const ModulePorts& ports) {
  for (const std::string& text : request.map.ports) {
    const auto [name, theirs] = split_assignment(text, "--port", "OURS=THEIRS");
    if (internal::lower_case(name) == ours) return parse_wire(theirs, ports).bits.size();
  }
  const ModulePort* const same = port_named(ports, ours);
  if (same == nullptr)
    refuse("{} needs --port {}=..., which gives the code's size", request.top, ours);
  return same->width;
}

// The message stands until any pipeline has filled. It also fills the bits that the core lacks.
Word codeword_from(WordCore& core, const PortAdapter& adapter, const Word& message) {
  constexpr std::size_t kClocks = 66;
  const std::vector<Wire::Bit>& bits = adapter.harness.wires.find("out_codeword")->second.bits;
  internal::WordOutputs otherwise;
  otherwise.valid = true;
  otherwise.codeword.resize(bits.size());
  for (std::size_t i = 0, used = 0; i < bits.size(); ++i) {
    if (bits[bits.size() - 1 - i].port.empty()) otherwise.codeword[i] = message.at(used++);
  }
  Word codeword;
  const std::size_t pause = std::max(adapter.protocol.spacing, adapter.protocol.gap.value_or(0));
  for (std::size_t clock = 0; clock < (adapter.lacks("clk") ? 1 : kClocks + 2 * pause); ++clock) {
    core.drive({false, clock % (pause + 1) == 0, message});
    if (const internal::WordOutputs outputs = core.read_or(otherwise); outputs.valid)
      codeword = outputs.codeword;
    core.rising_edge();
  }
  if (codeword.empty()) refuse("no codeword has come out of the encoder after {} clocks", kClocks);
  return codeword;
}

}  // namespace

std::string learn_code(const RtlSources& sources, const OwnRequest& encoder,
                       unsigned least_distance) {
  const OwnCore built(sources, encoder_of_size(2, 1), encoder, {});
  const std::size_t k = width_of("in_data", encoder, built.ports());
  const std::size_t n = width_of("out_codeword", encoder, built.ports());
  if (n <= k)
    refuse(
        "{} gives {} bits for {}; if those are check bits, use --port 'out_codeword={{?{},...}}'",
        encoder.top, n, k, k);
  CoreDesign design = encoder_of_size(n, k);
  design.module = built.design().module;
  PortAdapter adapter = wire_up(design, built.ports(), encoder.map);
  adapter.protocol = encoder.protocol;
  if (const std::size_t gaps = adapter.harness.wires.find("out_codeword")->second.gaps();
      gaps != 0 && gaps != k)
    refuse("out_codeword may lack all {} bits of the data or none, but it lacks {}", k, gaps);

  WordCore core(built.build(), design, {std::nullopt, {}, true}, &adapter.harness);
  core.added_pin("clock_enable").set(1);
  for (std::size_t clock = 0; clock < adapter.protocol.reset_clocks + adapter.protocol.reset_gap;
       ++clock) {
    core.drive({clock < adapter.protocol.reset_clocks, false, Word(k)});
    core.rising_edge();
  }
  const Word mask = codeword_from(core, adapter, Word(k));
  Matrix g;
  for (std::size_t i = 0; i < k; ++i) {
    Word message(k);
    message[i] = 1;
    Word& row = g.emplace_back(codeword_from(core, adapter, message));
    for (std::size_t j = 0; j < n; ++j) row[j] ^= mask[j];
  }
  std::string name = "linear:g=" + internal::inline_matrix(g);
  if (mask != Word(n))
    name += ",mask=" +
            internal::hex_text(poly::add(internal::binary_field(), internal::reversed(mask), {}));
  const bool is_one_to_one = matrix::reduce(internal::binary_field(), g).rows.size() == k;
  if (const unsigned distance = is_one_to_one ? make_codec(name)->distance() : 0;
      distance < least_distance) {
    refuse(
        "{} is wrong, or its ports are mapped wrongly: its code, with n={} and k={}, has distance "
        "{}, not {} or more",
        encoder.top, n, k, distance, least_distance);
  }
  return name;
}

}  // namespace gfec::flow
