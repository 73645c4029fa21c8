#include "export/strict_top.hpp"

#include <algorithm>

#include "gfec/internal/bits.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"
#include "tools/templates.hpp"
#include "verilated/block_pump.hpp"

namespace gfec::flow {
namespace {

using internal::div_up;
using internal::input_length;

constexpr const char* kAnyKeep = "A bit for each byte. Any may be null, and is then skipped";
constexpr const char* kAnyLast = "The packet's last beat. A full block ends without it";

// Signals side by side in tuser, the first lowest.
struct Fields {
  void add(const std::string& wire, std::size_t width, const std::string& what) {
    meanings.push_back(width == 1 ? fmt::format("Bit {}: {}", bits, what)
                                  : fmt::format("Bits {}:{}: {}", bits + width - 1, bits, what));
    wires.insert(wires.begin(), wire);
    bits += width;
  }
  [[nodiscard]] std::string meaning() const { return fmt::format("{}", fmt::join(meanings, ". ")); }
  [[nodiscard]] std::string joined() const {
    return wires.empty() ? "1'b0" : fmt::format("{{{}}}", fmt::join(wires, ", "));
  }

  std::vector<std::string> wires;
  std::vector<std::string> meanings;
  std::size_t bits = 0;
};

std::size_t bytes_a_beat(const CoreDesign& core) {
  return internal::raw_bytes(core.options.lanes, 1U << core.symbol_bits);
}

unsigned bits_for(std::size_t most) { return std::max(internal::bit_width(most), 1U); }

std::size_t filler_of(std::size_t bits) { return (8 - bits % 8) % 8; }

// The symbols of the longest block that comes in; for a binary flex core, at each t.
std::vector<std::size_t> input_lengths(const Codec& codec, const CoreDesign& core) {
  std::vector<std::size_t> by_t = longest_messages(codec, core);
  if (by_t.empty()) return {input_length(codec, core.role)};
  for (unsigned t = 0; t < by_t.size() && core.role == Role::decoder; ++t)
    by_t[t] += core.rates.of({0, 0, t}).tail;
  return by_t;
}

// Whether the packer must look up the length of each Reed-Solomon block.
bool has_rate_table(const CoreDesign& core) {
  const CoreOptions& options = core.options;
  return options.max_parity != 0 && !options.packed &&
         (core.role == Role::encoder || options.erasures);
}

bool is_regrouped(const CoreDesign& core) {
  return core.symbol_bits == 1 && core.options.lanes % 8 != 0;
}

// Whether bytes that have not passed a packer must be cut into blocks before the core.
bool must_frame(const Codec& codec, const CoreDesign& core) {
  if (!core.options.packed) return false;
  if (is_regrouped(core)) return true;
  const std::vector<std::size_t> by_t = input_lengths(codec, core);
  for (unsigned t = 0; t < by_t.size() && by_t.size() > 1; ++t) {
    if (by_t[t] != core.rates.of({0, 0, t}).longest || filler_of(by_t[t]) != filler_of(by_t[0]))
      return true;
  }
  return false;
}

// A Verilog expression of the t on s_axis_tuser.
template <typename Value>
std::string by_rate(const std::vector<std::size_t>& lengths, unsigned bits, const Value& value_of) {
  std::string text;
  for (std::size_t t = 0; t + 1 < lengths.size(); ++t) {
    if (value_of(lengths[t]) != value_of(lengths.back()))
      text +=
          fmt::format("s_axis_tuser == {} ? {}'d{} :\n          ", t, bits, value_of(lengths[t]));
  }
  return fmt::format("{}{}'d{}", text, bits, value_of(lengths.back()));
}

// The parameters with which gfec_word_stream fills up a shortened word.
std::string shortening_of(const Codec& codec, const CoreDesign& core) {
  const std::size_t most_cut =
      fills_up_short_words(codec, core) ? (codec.message_length() - 1) / 8 : 0;
  if (core.options.packed || most_cut == 0) return "";
  const Positions places = core.word_code->dropped_places(8 * most_cut);
  std::string digits;
  for (auto place = places.rbegin(); place != places.rend(); ++place)
    digits += fmt::format("{:011b}", *place);
  std::string text =
      fmt::format("      .MOST_CUT({}), .PLACES({}'b{}),", most_cut, digits.size(), digits);
  for (const auto& [name, value] : core.module.parameters) {
    if (name == "MASK" || name == "EXTRACT") text += fmt::format(" .{}({}),", name, value);
  }
  return text + '\n';
}

// From the first beat in to that beat out, which may wait for the status if it is the last.
std::size_t clocks_to_beat(const Codec& codec, const CoreDesign& core, std::size_t beat) {
  const Block block{Word(input_length(codec, core.role)), {}};
  const std::unique_ptr<StreamCore> model = core.make_model();
  const unsigned lanes = core.options.lanes;
  for (std::size_t clock = 0, sent = 0;; ++clock) {
    const CoreOutputs outputs = model->outputs();
    if (outputs.m_valid && beat-- == 0) return clock;
    const bool has_more = sent * lanes < block.symbols.size();
    model->clock({false, has_more, has_more ? beat_of(block, sent, lanes) : Beat{}, true,
                  core.flex ? core.flex->own : Rate{}});
    sent += has_more && outputs.s_ready ? 1 : 0;
  }
}

std::string attributes_of(const TopPin& pin) {
  const auto attribute = [](const char* kind, const std::string& value) {
    return fmt::format("    (* X_INTERFACE_{} = \"{}\" *)\n", kind, value);
  };
  if (pin.name == "aclk")
    return attribute("INFO", "xilinx.com:signal:clock:1.0 aclk CLK") +
           attribute("PARAMETER", "ASSOCIATED_BUSIF s_axis:m_axis, ASSOCIATED_RESET aresetn");
  if (pin.name == "aresetn")
    return attribute("INFO", "xilinx.com:signal:reset:1.0 aresetn RST") +
           attribute("PARAMETER", "POLARITY ACTIVE_LOW");
  if (pin.stream().empty()) return "";
  return attribute("INFO", fmt::format("xilinx.com:interface:axis:1.0 {} {}", pin.stream(),
                                       internal::upper_case(pin.signal())));
}

std::string range_text(const TopPin& pin) {
  return pin.is_vector ? fmt::format("[{}:0] ", pin.bits - 1) : "";
}

class Builder {
 public:
  Builder(const Codec& codec, const CoreDesign& core, const Top& plain)
      : codec_(codec), core_(core), plain_(plain) {}

  Top build() {
    top_.name = plain_.name + "_axis";
    top_.pins = {
        {"aclk", 1, true, "Everything happens at its rising edge"},
        {"aresetn", 1, true, "Synchronous and active low. One clock of it discards all inside"}};
    const std::string adapters = core_.shape.has_beats ? stream_adapters() : word_adapter();
    std::vector<std::string> connections;
    std::string wires = "  wire rst = !aresetn;\n";
    for (const TopPin& pin : plain_.pins) {
      const bool is_passed_on = pin.name.rfind("counter_", 0) == 0;
      connections.push_back(fmt::format("      .{}({})", pin.name, wire_of(pin.name)));
      if (is_passed_on) top_.pins.push_back(pin);
      if (!is_passed_on && pin.name != "clk" && pin.name != "rst")
        wires += fmt::format("  wire {}{};\n", range_text(pin), wire_of(pin.name));
    }
    std::vector<std::string> ports;
    for (const TopPin& pin : top_.pins)
      ports.push_back(fmt::format("{}    {} wire {}{}", attributes_of(pin),
                                  pin.is_input ? "input" : "output", range_text(pin), pin.name));
    top_.text = fmt::format("module {} (\n{}\n);\n{}{}\n  {} core (\n{}\n  );\n\n{}endmodule\n",
                            top_.name, fmt::join(ports, ",\n"), wires, spares_, plain_.name,
                            fmt::join(connections, ",\n"), adapters);
    return top_;
  }

 private:
  static std::string wire_of(const std::string& port) {
    if (port == "clk") return "aclk";
    const TopPin pin{port};
    return pin.stream().empty() ? port : (port[0] == 's' ? "in_" : "out_") + pin.signal();
  }

  [[nodiscard]] std::size_t bits_of(const std::string& port) const {
    const auto found = std::find_if(plain_.pins.begin(), plain_.pins.end(),
                                    [&](const TopPin& pin) { return pin.name == port; });
    return found == plain_.pins.end() ? 0 : found->bits;
  }

  void add_field(Fields& fields, const std::string& port, const std::string& what) const {
    if (bits_of(port) > 0) fields.add(wire_of(port), bits_of(port), what);
  }

  // A wire for an output that nothing needs.
  std::string spare(const std::string& name, std::size_t bits) {
    spares_ += fmt::format("  wire [{}:0] unused_{};\n", bits - 1, name);
    return "unused_" + name;
  }

  void add_stream(bool is_in, std::size_t bytes, const Fields& user, const std::string& of_keep,
                  const std::string& of_last) {
    const std::string prefix = is_in ? "s_axis_" : "m_axis_";
    const auto add = [&](const char* name, std::size_t bits, const std::string& meaning,
                         bool is_vector) {
      if (bits > 0) top_.pins.push_back({prefix + name, bits, is_in, meaning, is_vector});
    };
    add("tdata", 8 * bytes,
        has_raw_bytes(core_) ? "Bytes as in a raw file, the first in bits 7:0"
                             : "The word's bytes, the first in bits 7:0",
        true);
    add("tkeep", bytes, of_keep, true);
    add("tlast", 1, of_last, false);
    add("tuser", user.bits, user.meaning(), true);
    add("tid", core_.options.id_bits,
        is_in ? "Your own bits; read with a block's first byte"
              : "The same, with each of that block's beats",
        true);
    add("tvalid", 1, "A beat is offered", false);
    if (is_in || core_.options.back_pressure)
      top_.pins.push_back({prefix + "tready", 1, !is_in, "It is taken"});
  }

  // Where a block's last byte is at the latest, as {whole beats, odd lanes}. `length` is the bytes
  // of the longest, and a flex core's rate starts at this bit of s_axis_tuser.
  [[nodiscard]] std::string last_place(std::size_t length, std::size_t first_of_rate) const {
    const std::size_t bytes = bytes_a_beat(core_);
    const unsigned lane_bits = bits_for(bytes - 1);
    const unsigned bits = bits_for((length - 1) / bytes) + lane_bits;
    const bool is_encoder = core_.role == Role::encoder;
    const unsigned most = core_.options.max_parity;
    using fmt::arg;
    if (has_rate_table(core_)) {
      return filled("export/rate.v", arg("span_top", bits - 1), arg("bytes", bytes),
                    arg("roots_top", bits_for(most) - 1), arg("length", length), arg("most", most),
                    arg("step", raw_bytes(core_.interleave)), arg("is_encoder", is_encoder ? 1 : 0),
                    arg("first", first_of_rate), arg("second", first_of_rate + 9));
    }
    const auto span = [&](std::size_t symbols) {
      const std::size_t place = raw_bytes(symbols) - 1;
      return place / bytes << lane_bits | place % bytes;
    };
    return fmt::format("  wire [{}:0] last_place = {};\n", bits - 1,
                       by_rate(input_lengths(codec_, core_), bits, span));
  }

  [[nodiscard]] std::size_t raw_bytes(std::size_t symbols) const {
    return internal::raw_bytes(symbols, codec_.alphabet_size());
  }

  std::string stream_adapters() {
    const CoreOptions& options = core_.options;
    const std::size_t bytes = bytes_a_beat(core_);
    Fields in;
    if (options.erasures) in.add("", bytes, "this byte's symbol is erased");
    const std::size_t first_of_rate = in.bits;
    Fields side;
    for (const char* const port : {"s_parity", "s_punctured", "s_t"}) {
      add_field(in, port, fmt::format("`{}` as above, with a block's first byte", port));
      add_field(side, port, "");
    }
    Fields given;
    if (side.bits > 0)
      given.add(fmt::format("s_axis_tuser[{}:{}]", in.bits - 1, first_of_rate), side.bits, "");
    if (options.id_bits > 0) given.add("s_axis_tid", options.id_bits, "");
    add_field(side, "s_axis_tid", "");
    Fields status;
    add_field(status, "m_axis_tuser", "with tlast, the block failed");
    add_field(status, "m_corrected", "with tlast, the symbols that were changed");
    add_field(status, "m_bits_to_one", "the bits that were changed to 1");
    add_field(status, "m_bits_to_zero", "those changed to 0");
    const std::string of_keep =
        "A bit for each byte. Only the top bytes of a block's last beat may be empty, never all";
    add_stream(true, bytes, in, options.packed ? of_keep : kAnyKeep,
               options.packed ? "The block's last beat" : kAnyLast);
    add_stream(false, bytes, status, of_keep, "The block's last beat");

    const std::vector<std::size_t> by_t = input_lengths(codec_, core_);
    const std::size_t used = std::size_t{options.lanes} * core_.symbol_bits;
    const std::size_t padded = bits_of("s_axis_tdata");
    if (used < padded)
      spares_ += fmt::format(
          "  wire unused_padding = |out_tdata[{0}:{1}];\n  assign in_tdata[{0}:{1}] = 0;\n",
          padded - 1, used);
    const std::size_t longest =
        raw_bytes(core_.flex ? codec_.block_length() : input_length(codec_, core_.role));
    const std::string core_erased =
        bits_of("s_axis_tuser") > 0 ? "in_tuser" : spare("erased", options.lanes);
    const std::string core_side = side.bits > 0 ? side.joined() : spare("side", 1);
    const std::string user = status.bits > 0 ? "m_axis_tuser" : spare("status", 1);
    const std::string id = options.id_bits > 0 ? "m_axis_tid" : spare("id", 1);
    using fmt::arg;
    return filled("export/byte_streams.v", arg("m", core_.symbol_bits), arg("lanes", options.lanes),
                  arg("in_bytes", bytes), arg("side_bits", std::max<std::size_t>(side.bits, 1)),
                  arg("length", longest), arg("lsb", codec_.is_low_bit_first() ? 1 : 0),
                  arg("varies", by_t.size() > 1 || has_rate_table(core_) ? 1 : 0),
                  arg("erased", options.erasures ? fmt::format("s_axis_tuser[{}:0]", bytes - 1)
                                                 : fmt::format("{}'d0", bytes)),
                  arg("side", given.joined()), arg("filler", by_rate(by_t, 3, filler_of)),
                  arg("last_place", last_place(longest, first_of_rate)),
                  arg("is_decoder", core_.role == Role::decoder ? 1 : 0),
                  arg("erasures", options.erasures ? 1 : 0), arg("packed", options.packed ? 1 : 0),
                  arg("must_frame", must_frame(codec_, core_) ? 1 : 0), arg("top", used - 1),
                  arg("core_erased", core_erased), arg("core_side", core_side),
                  arg("status_bits", std::max<std::size_t>(status.bits, 1)),
                  arg("id_bits", std::max(options.id_bits, 1U)),
                  arg("core_status", status.joined()),
                  arg("core_id", options.id_bits > 0 ? "out_tid" : "1'b0"),
                  arg("ready", options.back_pressure ? "m_axis_tready" : "1'b1"),
                  arg("status", user), arg("id", id));
  }

  std::string word_adapter() {
    const bool is_encoder = core_.role == Role::encoder;
    const std::string in = is_encoder ? "in_data" : "in_codeword";
    const std::string out = is_encoder ? "out_codeword" : "out_data";
    Fields status;
    add_field(status, "out_uncorrectable", "the word failed");
    add_field(status, "out_corrected", "a bit was changed");
    add_field(status, "out_syndrome", "the syndrome");
    add_field(status, "out_count", "the corrections");
    const bool is_packed = core_.options.packed;
    add_stream(true, div_up(bits_of(in), 8), {},
               is_packed ? "Ignored: each beat is one whole word" : kAnyKeep,
               is_packed ? "Goes along with the word" : kAnyLast);
    add_stream(false, div_up(bits_of(out), 8), status,
               is_packed ? "All ones" : "All ones, but on a packet's last beat",
               is_packed ? "As it came in with this word" : "The packet's last beat");
    if (!is_encoder && bits_of("out_codeword") > 0)
      spares_ += "  wire unused_codeword = |out_codeword;\n";
    const std::string user = status.bits > 0 ? "m_axis_tuser" : spare("status", 1);
    using fmt::arg;
    return filled("export/word_stream.v", arg("in", bits_of(in)), arg("out", bits_of(out)),
                  arg("status_bits", std::max<std::size_t>(status.bits, 1)),
                  arg("latency", core_.timing.latency),
                  arg("lsb", codec_.is_low_bit_first() ? 1 : 0), arg("in_word", in),
                  arg("out_word", out), arg("core_status", status.joined()), arg("status", user),
                  arg("packed", is_packed ? 1 : 0),
                  arg("shortening", shortening_of(codec_, core_)));
  }

  const Codec& codec_;
  const CoreDesign& core_;
  const Top& plain_;
  Top top_;
  std::string spares_;
};

}  // namespace

// At every rate, a message fills its last byte as the named code's does, unless none could.
std::vector<std::size_t> longest_messages(const Codec& codec, const CoreDesign& core) {
  std::vector<std::size_t> by_t;
  for (unsigned t = 0; core.flex && core.symbol_bits == 1 && t <= core.flex->most.t; ++t) {
    const std::size_t room = codec.block_length() - core.rates.of({0, 0, t}).tail;
    const std::size_t spare = (room + filler_of(codec.message_length())) % 8;
    by_t.push_back(spare < room ? room - spare : room);
  }
  return by_t;
}

bool fills_up_short_words(const Codec& codec, const CoreDesign& core) {
  return codec.can_shorten() && core.word_code->closed_form() == nullptr;
}

bool has_raw_bytes(const CoreDesign& core) {
  return core.shape.has_beats || core.symbol_bits == 1 || core.symbol_bits == 8;
}

bool may_spill(const CoreDesign& core) {
  return core.symbol_bits == 1 && 8 * bytes_a_beat(core) % core.options.lanes != 0;
}

bool may_miss_a_short_packet(const CoreDesign& core) {
  return core.options.fixed_length && core.options.lanes > 1 && !core.options.packed;
}

std::optional<Top> strict_top(const Codec& codec, const CoreDesign& core, const Top& plain) {
  if (may_miss_a_short_packet(core)) return std::nullopt;
  if (may_spill(core) && !core.options.back_pressure) return std::nullopt;
  return Builder(codec, core, plain).build();
}

std::size_t strict_latency(const CoreDesign& core, const Codec& codec) {
  const std::size_t in_bytes = core.shape.has_beats
                                   ? bytes_a_beat(core)
                                   : div_up(input_length(codec, core.role) * core.symbol_bits, 8);
  const std::size_t of_packer = core.options.packed ? 0 : in_bytes == 1 ? 1 : 2;
  if (!core.shape.has_beats) return of_packer + 1;
  const std::size_t to_frame = of_packer + (must_frame(codec, core) ? 1 : 0);
  if (!is_regrouped(core)) return to_frame;
  const bool keeps_all = core.role == Role::encoder || core.options.keep_parity;
  const std::size_t first_beat =
      std::min(8 * in_bytes, keeps_all ? codec.block_length() : codec.message_length());
  return to_frame + 2 + clocks_to_beat(codec, core, div_up(first_beat, core.options.lanes) - 1) -
         clocks_to_beat(codec, core, 0);
}

}  // namespace gfec::flow
