// What `encode` and `decode` share: their files, formats and engines.
#pragma once

#include "core_arguments.hpp"
#include "engine/engine.hpp"
#include "io/output.hpp"

namespace gfec::cli {

struct CodingArguments {
  void declare(Arguments& arguments);
  [[nodiscard]] internal::Format block_format() const;
  [[nodiscard]] std::unique_ptr<sim::Engine> make_engine(const sim::EngineJob& job,
                                                         const CoreChoice& choice,
                                                         sim::Engine::Sink sink) const;

  CoreArguments core;
  std::string input = "-";
  std::string output = "-";
  std::string format = "raw";
  std::string engine = "model";
};

void refuse_overwriting(const internal::Input& input, const internal::Output& output);
std::unique_ptr<internal::BlockReader> open_blocks(internal::Input& input,
                                                   const internal::BlockLayout& layout);

/// Whatever the engine refuses gets the block's place in the input.
void push_block(sim::Engine& engine, const internal::BlockReader& reader, const internal::Block& block, const Codec& codec);

/// "1 block", "2 blocks".
std::string counted(std::uint64_t count, const std::string& noun);

}  // namespace gfec::cli
