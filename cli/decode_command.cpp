#include <algorithm>
#include <deque>

#include "coding.hpp"
#include "commands.hpp"
#include "downlink.hpp"
#include "explain.hpp"
#include "gfec/internal/bits.hpp"
#include "gfec/internal/file_input.hpp"
#include "gfec/internal/support.hpp"
#include "report.hpp"

namespace gfec::cli {
namespace {

using internal::refuse;

// Counts the blocks, and writes a line for each to the report, if there is one.
class Log {
 public:
  void open(const std::string& path, const std::vector<std::string>& inputs,
            const internal::Output& output) {
    refuse_overwriting(inputs, report_.emplace(path));
    if (report_->is_file(output)) refuse("the report and the output are the same file");
  }
  [[nodiscard]] bool has_report() const { return report_.has_value(); }
  [[nodiscard]] std::uint64_t failed() const { return failed_; }

  /// The working of a block goes with its line, whenever the engine delivers that.
  void add_working(Json working) {
    if (report_) workings_.push_back(std::move(working));
  }

  void add(bool ok, std::size_t corrected, const Positions& positions,
           const Json& framing = nullptr) {
    if (report_) {
      Json line{{"block", blocks_}, {"ok", ok}, {"corrected", corrected}, {"positions", positions}};
      if (!framing.is_null()) line.update(framing);
      if (!workings_.empty()) {
        line["working"] = std::move(workings_.front());
        workings_.pop_front();
      }
      report_->write(line.dump() + '\n');
    }
    ++blocks_;
    corrected_ += corrected;
    failed_ += ok ? 0 : 1;
  }

  void flush() {
    if (report_) report_->flush();
  }

  void finish(const std::string& noun, const std::string& more) {
    if (report_) report_->commit();
    fmt::print(stderr, "decoded {}: {} corrected, {} failed{}\n", counted(blocks_, noun),
               counted(corrected_, "symbol"), counted(failed_, noun), more);
  }

 private:
  std::optional<internal::Output> report_;
  std::deque<Json> workings_;
  std::uint64_t blocks_ = 0;
  std::uint64_t corrected_ = 0;
  std::uint64_t failed_ = 0;
};

class Decode final : public Command {
  void declare(Arguments& arguments) override {
    coding_.declare(arguments);
    arguments.flag("--keep-parity", keep_parity_, "Write whole codewords, not only messages");
    arguments.text("--report", report_path_, "FILE", "Write a line of JSON for each block");
    arguments.flag("--explain", explain_, "Show each step on standard error, and in the report");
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

  void decode_whole_blocks(const FastCodec& codec, bool keep_parity, internal::FileInput& input,
                           internal::Output& output) {
    const std::size_t length = codec.block_length();
    const std::size_t sent = keep_parity ? length : codec.message_length();
    if (!codec.is_accelerated() || (codec.alphabet_size() == 2 && sent % 8 != 0)) return;
    const std::size_t bytes = internal::raw_bytes(length, codec.alphabet_size());
    stream_whole_blocks(
        input, output, {bytes, internal::raw_bytes(sent, codec.alphabet_size())},
        [&](const std::uint8_t* in, std::uint8_t* out) {
          std::copy_n(in, bytes, out);
          return codec.decode_raw(out, length);
        },
        [&](const Decoding& decoding) {
          log_.add(decoding.ok, decoding.positions.size(), decoding.positions);
        });
  }

  Status run() override {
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
    if (!report_path_.empty()) log_.open(report_path_, {coding_.input, choice.matrix_file}, output);

    std::optional<Downlink> downlink;
    if (coding_.cadu) downlink.emplace(input, fast, coding_.randomiser());
    const auto deliver = [&](const sim::Result& result, const Json& framing) {
      output.write(format_block(result.symbols, layout));
      log_.add(result.ok, result.corrected, result.positions, framing);
    };
    const auto engine =
        coding_.make_engine({choice.codec, Role::decoder, choice.options, log_.has_report()},
                            choice, fast, [&](const sim::Result& result) {
                              if (!downlink) return deliver(result, nullptr);
                              sim::Result settled = result;
                              Json framing;
                              downlink->settle(settled, log_.has_report() ? &framing : nullptr);
                              deliver(settled, framing);
                            });
    const auto send_on = [&] {
      engine->drain();
      output.flush();
      log_.flush();
    };
    input.before_waiting(send_on);
    const auto file = downlink ? nullptr : open_input(input, layout);
    BlockReader* const reader = downlink ? &*downlink : file.get();
    if (coding_.is_plain_raw(choice) && !explain_)
      decode_whole_blocks(fast, choice.options.keep_parity, input, output);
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
        fmt::print(stderr, "{}", explanation_text(working, number++));
        log_.add_working(json_of(working));
      }
      shortened += block.symbols.size() < layout.length ? 1 : 0;
      engine->push(block);
    });
    send_on();
    output.commit();
    if (downlink) {
      log_.finish("frame", "");
      fmt::print(stderr, "{}", downlink->summary(log_.failed()));
    } else {
      log_.finish("block", fmt::format(", {} shortened", shortened));
    }
    const bool all_good = log_.failed() == 0 && !(downlink && downlink->has_retracted());
    return all_good ? Status::ok : Status::failed;
  }

  CodingArguments coding_;
  bool keep_parity_ = false;
  bool explain_ = false;
  bool complete_ = false;
  std::string report_path_;
  Log log_;
};

}  // namespace

std::shared_ptr<Command> decode_command() { return std::make_shared<Decode>(); }

}  // namespace gfec::cli
