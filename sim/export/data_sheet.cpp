#include "export/data_sheet.hpp"

#include "gfec/internal/support.hpp"

namespace gfec::sim {
namespace {

constexpr const char* kHead = R"(# {name}{mark}{code}`.
A block has {n} symbols of {bits} bits, of which {k} are the message.

Add the `.v` files of this folder to your design; `{name}.f` lists them, and the `.veo` files are
instantiation templates. Latency is from a block's first input to its first output, without stalls.
)";

constexpr const char* kSection = R"(
## `{top}`

{usage}

| Clocks a block | Latency in clocks | Message bits a clock |
|---|---|---|
| {clocks} | {latency} | {rate:.2f} |

| Port | Direction | Bits | In use | Meaning |
|---|---|---|---|---|
{ports}{settings}
To test it, from this folder:

    iverilog -o tb.vvp -s {top}_tb *.v tb/{top}_tb.v && vvp tb.vvp

It has passed only if it prints `PASS`.
)";

std::string usage_of(const CoreDesign& core) {
  if (!core.is_stream()) return "It takes a word on every clock.";
  const char* const streams = core.options.back_pressure
                                  ? "Both sides are AXI4-Stream."
                                  : "Both sides are AXI4-Stream, but the output never waits: its "
                                    "sink must always be ready.";
  const bool needs_whole_blocks = core.options.cut_through && !core.flex;
  return fmt::format(
      "{}\n{}{}{}", streams,
      needs_whole_blocks ? "A block that ends early fails." : "An early `tlast` shortens a block.",
      core.options.cut_through ? " A block that fails may have been altered." : "",
      core.flex
          ? "\nEach block has a rate of its own, so the code above is only one of those it takes."
          : "");
}

std::string settings_table(const CoreDesign& core) {
  std::string rows;
  for (const internal::Parameter& parameter : core.description->parameters) {
    if (!parameter.is_setting()) continue;
    rows += fmt::format("| `{}` | {} | {} |\n", parameter.name, parameter.value_in(core.options),
                        parameter.meaning);
  }
  for (const internal::Parameter& choice : core.description->choices) {
    if (const std::uint64_t value = choice.value_in(core.options); value != choice.value_in({}))
      rows += fmt::format("| `{}` | {} | {} |\n", choice.name, value, choice.meaning);
  }
  return rows.empty() ? "" : "\n| Built with | Value | Meaning |\n|---|---|---|\n" + rows;
}

}  // namespace

std::string sheet_head(const Codec& codec, const CoreDesign& core, const std::string& name,
                       const std::string& code) {
  return fmt::format(kHead, fmt::arg("name", name), fmt::arg("mark", kSheetMark),
                     fmt::arg("code", code), fmt::arg("n", codec.block_length()),
                     fmt::arg("bits", core.symbol_bits), fmt::arg("k", codec.message_length()));
}

std::string sheet_section(const Codec& codec, const CoreDesign& core, const CoreDesign& top) {
  std::string ports;
  for (std::size_t i = 0; i < top.ports.size(); ++i) {
    const Port& port = top.ports[i];
    ports +=
        fmt::format("| `{}` | {} | {} | {} | {} |\n", port.name, port.is_input() ? "in" : "out",
                    port.bits, core.ports[i].bits, port.meaning);
  }
  const auto message_bits = static_cast<double>(codec.message_length() * core.symbol_bits);
  return fmt::format(
      kSection, fmt::arg("top", top.module.name), fmt::arg("usage", usage_of(core)),
      fmt::arg("clocks", core.timing.clocks_per_block), fmt::arg("latency", core.timing.latency),
      fmt::arg("rate", message_bits / static_cast<double>(core.timing.clocks_per_block)),
      fmt::arg("ports", ports), fmt::arg("settings", settings_table(core)));
}

}  // namespace gfec::sim
