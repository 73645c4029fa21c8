#include <fmt/format.h>

#include "coding.hpp"
#include "commands.hpp"

namespace gfec::cli {
namespace {

class Encode final : public Command {
  void declare(Arguments& arguments) override { coding_.declare(arguments); }

  Status run() override {
    const CoreChoice choice = coding_.core.resolve();
    const Codec& codec = *choice.codec;
    const internal::BlockLayout layout{coding_.block_format(), codec.alphabet_size(),
                                       codec.message_length(), true};
    internal::Input input(coding_.input);
    internal::Output output(coding_.output);
    refuse_overwriting(input, output);

    std::uint64_t blocks = 0;
    const auto engine = coding_.make_engine({choice.codec, Role::encoder, choice.options}, choice,
                                            [&](const sim::Result& result) {
                                              output.write(format_block(result.symbols, layout));
                                              ++blocks;
                                            });
    input.before_waiting([&] {
      engine->drain();
      output.flush();
    });
    const auto reader = open_blocks(input, layout);
    while (const auto block = reader->next()) {
      if (!block->erasures.empty()) reader->fail("a message cannot have erased symbols");
      push_block(*engine, *reader, *block, codec);
    }
    engine->drain();
    output.commit();
    fmt::print(stderr, "encoded {}\n", counted(blocks, "block"));
    return Status::ok;
  }

  CodingArguments coding_;
};

}  // namespace

std::shared_ptr<Command> encode_command() { return std::make_shared<Encode>(); }

}  // namespace gfec::cli
