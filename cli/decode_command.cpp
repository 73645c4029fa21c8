#include "coding.hpp"
#include "commands.hpp"
#include "json.hpp"
#include "support.hpp"

namespace gfec::cli {
namespace {

using internal::refuse;

class Decode final : public Command {
  void declare(Arguments& arguments) override {
    coding_.declare(arguments);
    arguments.flag("--keep-parity", keep_parity_, "Write whole codewords, not only messages");
    arguments.text("--report", report_path_, "FILE", "Write a line of JSON for each block");
  }

  Status run() override {
    CoreChoice choice = coding_.core.resolve();
    if (keep_parity_ && choice.given.count("KEEP_PARITY") != 0 && !choice.options.keep_parity) {
      refuse("--keep-parity contradicts -P KEEP_PARITY=0");
    }
    choice.options.keep_parity = choice.options.keep_parity || keep_parity_;
    const bool refuses_erasures = choice.given.count("ERASURES") != 0 && !choice.options.erasures;
    const Codec& codec = *choice.codec;
    const internal::BlockLayout layout{coding_.block_format(), codec.alphabet_size(),
                                       codec.block_length()};
    internal::Input input(coding_.input);
    internal::Output output(coding_.output);
    refuse_overwriting(input, output);
    std::optional<internal::Output> report;
    if (!report_path_.empty()) {
      refuse_overwriting(input, report.emplace(report_path_));
      if (report->is_file(output)) refuse("the report and the output are the same file");
    }

    const auto engine =
        coding_.make_engine({choice.codec, Role::decoder, choice.options, report.has_value()},
                            choice, [&](const sim::Result& result) {
                              output.write(format_block(result.symbols, layout));
                              if (report) {
                                const Json line{{"block", blocks_},
                                                {"ok", result.ok},
                                                {"corrected", result.corrected},
                                                {"positions", result.positions}};
                                report->write(line.dump() + '\n');
                              }
                              ++blocks_;
                              corrected_ += result.corrected;
                              failed_ += result.ok ? 0 : 1;
                            });
    const auto send_on = [&] {
      engine->drain();
      output.flush();
      if (report) report->flush();
    };
    input.before_waiting(send_on);
    const auto reader = open_blocks(input, layout);
    while (const auto block = reader->next()) {
      if (refuses_erasures && !block->erasures.empty())
        reader->fail("erased symbols, but -P ERASURES=0");
      push_block(*engine, *reader, *block, codec);
    }
    send_on();
    output.commit();
    if (report) report->commit();
    fmt::print(stderr, "decoded {}: {} corrected, {} failed\n", counted(blocks_, "block"),
               counted(corrected_, "symbol"), counted(failed_, "block"));
    return failed_ == 0 ? Status::ok : Status::failed;
  }

  CodingArguments coding_;
  bool keep_parity_ = false;
  std::string report_path_;
  std::uint64_t blocks_ = 0;
  std::uint64_t corrected_ = 0;
  std::uint64_t failed_ = 0;
};

}  // namespace

std::shared_ptr<Command> decode_command() { return std::make_shared<Decode>(); }

}  // namespace gfec::cli
