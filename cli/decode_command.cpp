#include <algorithm>

#include "coding.hpp"
#include "commands.hpp"
#include "decode_log.hpp"
#include "downlink.hpp"
#include "explain.hpp"
#include "gfec/internal/bits.hpp"
#include "gfec/internal/file_input.hpp"
#include "gfec/internal/support.hpp"
#include "report.hpp"

namespace gfec::cli {
namespace {

using internal::refuse;

// The same as BitErrors of the unpacked blocks, but it looks only at what has changed.
internal::BitErrors raw_bit_errors(const Codec& codec, const std::uint8_t* in,
                                   const std::uint8_t* out, const Positions& positions) {
  internal::BitErrors errors;
  const std::size_t width = codec.alphabet_size() > 256 ? 2 : 1;
  for (const std::size_t place : positions) {
    const bool is_binary = codec.alphabet_size() == 2;
    const unsigned mask =
        is_binary ? (codec.is_low_bit_first() ? 1U << place % 8 : 0x80U >> place % 8) : 0xffU;
    const std::size_t first = is_binary ? place / 8 : place * width;
    for (std::size_t i = first; i < first + width; ++i)
      errors.changes.add(in[i] & mask, out[i] & mask);
  }
  errors.wrong_bits = errors.changes.to_one + errors.changes.to_zero;
  errors.symbols = codec.block_length();
  return errors;
}

class Decode final : public Command {
  void declare(Arguments& arguments) override {
    coding_.declare(arguments);
    arguments.flag("--keep-parity", keep_parity_, "Write whole codewords, not only messages");
    arguments.text("--report", report_path_, "FILE", "Write a line of JSON for each block");
    arguments.flag("--explain", explain_, "Show each step on standard error, and in the report");
    arguments.flag("--powers", in_powers_,
                   "The same, with the field's elements as powers of alpha");
    arguments.flag("--complete", complete_,
                   "Standard-array decoding: the same as the key complete=1");
  }

  [[nodiscard]] CoreChoice resolve() const {
    CoreChoice choice =
        complete_ ? coding_.core.resolve({{"complete", "1"}}) : coding_.core.resolve();
    if (keep_parity_ && choice.given.count("KEEP_PARITY") != 0 && !choice.options.keep_parity)
      refuse("--keep-parity contradicts -P KEEP_PARITY=0");
    choice.options.keep_parity = choice.options.keep_parity || keep_parity_;
    static_cast<void>(choice.codec->distance());  // a code may be too large to decode
    return choice;
  }

  static void decode_whole_blocks(const FastCodec& codec, bool keep_parity,
                                  internal::FileInput& input, internal::Output& output,
                                  DecodeLog& log) {
    const std::size_t length = codec.block_length();
    const std::size_t sent = keep_parity ? length : codec.message_length();
    if (!codec.is_accelerated()) return;
    const std::size_t bytes = internal::raw_bytes(length, codec.alphabet_size());
    stream_whole_blocks(
        input, output, {bytes, internal::raw_bytes(sent, codec.alphabet_size())},
        [&](const std::uint8_t* in, std::uint8_t* out) {
          std::copy_n(in, bytes, out);
          Decoding decoding = codec.decode_raw(out, length);
          const internal::BitErrors bits = raw_bit_errors(codec, in, out, decoding.positions);
          if (!keep_parity) codec.message_of_raw(out, length);
          return sim::Result{
              {}, decoding.ok, decoding.positions.size(), std::move(decoding.positions), bits};
        },
        [&](const sim::Result& result) { log.add(result); });
  }

  Status run() override {
    explain_ = explain_ || in_powers_;
    const CoreChoice choice = resolve();
    const bool refuses_erasures = choice.given.count("ERASURES") != 0 && !choice.options.erasures;
    const Codec& codec = *choice.codec;
    const FastCodec fast(choice.codec);
    const bool has_no_erasure_logic =
        coding_.runs_a_core(choice) &&
        !has_setting(internal::core_for(codec, Role::decoder), &CoreOptions::erasures);
    const BlockLayout layout = coding_.layout(codec, Role::decoder);
    internal::FileInput input(coding_.input);
    internal::Output output(coding_.output);
    refuse_overwriting({coding_.input, choice.matrix_file}, output);
    DecodeLog log(codec);
    if (!report_path_.empty()) log.open(report_path_, {coding_.input, choice.matrix_file}, output);

    std::optional<Downlink> downlink;
    if (coding_.cadu) downlink.emplace(input, fast, coding_.randomiser());
    const auto deliver = [&](const sim::Result& result, const Json& framing) {
      output.write(format_block(result.symbols, layout));
      log.add(result, framing);
    };
    const auto engine =
        coding_.make_engine({choice.codec, Role::decoder, choice.options, log.has_report()}, choice,
                            fast, [&](const sim::Result& result) {
                              if (!downlink) return deliver(result, nullptr);
                              sim::Result settled = result;
                              Json framing;
                              downlink->settle(settled, log.has_report() ? &framing : nullptr);
                              deliver(settled, framing);
                            });
    const auto send_on = [&] {
      engine->drain();
      output.flush();
      log.flush();
    };
    input.before_waiting(send_on);
    const auto file = downlink ? nullptr : open_input(input, layout);
    BlockReader* const reader = downlink ? &*downlink : file.get();
    if (coding_.is_plain_raw(choice) && !explain_)
      decode_whole_blocks(fast, choice.options.keep_parity, input, output, log);
    std::uint64_t number = 0;
    std::uint64_t shortened = 0;
    for_each_block(*reader, *engine, [&](const Block& block) {
      if (refuses_erasures && !block.erasures.empty())
        reader->fail("erased symbols, but -P ERASURES=0");
      if (has_no_erasure_logic && !block.erasures.empty())
        reader->fail("erased bits, but the binary cores take none; use the model, without -P");
      check_length(*reader, block.symbols.size(), layout.length, codec);
      if (explain_) {
        const std::vector<internal::Facts> working = internal::view_of(codec).explain(block);
        fmt::print(stderr, "{}", explanation_text(working, number++, in_powers_));
        log.add_working(json_of(working));
      }
      shortened += block.symbols.size() < layout.length ? 1 : 0;
      engine->push(block);
    });
    send_on();
    output.commit();
    if (downlink) {
      log.finish("frame", "");
      fmt::print(stderr, "{}", downlink->summary(log.failed()));
    } else {
      log.finish("block", fmt::format(", {} shortened", shortened));
    }
    const bool all_good = log.failed() == 0 && !(downlink && downlink->has_retracted());
    return all_good ? Status::ok : Status::failed;
  }

  CodingArguments coding_;
  bool keep_parity_ = false;
  bool explain_ = false;
  bool in_powers_ = false;
  bool complete_ = false;
  std::string report_path_;
};

}  // namespace

std::shared_ptr<Command> decode_command() { return std::make_shared<Decode>(); }

}  // namespace gfec::cli
