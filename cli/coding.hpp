// What `encode` and `decode` share: their files, formats and engines.
#pragma once

#include "core_arguments.hpp"
#include "engine/engine.hpp"
#include "link/cadu.hpp"
#include "raw_stream.hpp"

namespace gfec::cli {

struct CodingArguments {
  void declare(Arguments& arguments);
  /// Of the blocks that `role` takes in.
  [[nodiscard]] internal::BlockLayout layout(const Codec& codec, Role role) const;
  [[nodiscard]] internal::Randomiser randomiser() const;
  /// Whether nothing stands in the way of stream_whole_blocks.
  [[nodiscard]] bool is_plain_raw(const CoreChoice& choice) const;
  [[nodiscard]] std::unique_ptr<sim::Engine> make_engine(const sim::EngineJob& job,
                                                         const CoreChoice& choice,
                                                         const FastCodec& fast,
                                                         sim::Engine::Sink sink) const;

  CoreArguments core;
  std::string input = "-";
  std::string output = "-";
  std::string format = "raw";
  std::string lines;
  std::string engine = "model";
  bool cadu = false;
  std::string randomiser_name;
};

/// Gives each block to `take`. The engine is drained even on an error, so what came before is kept.
void for_each_block(internal::BlockReader& reader, sim::Engine& engine,
                    const std::function<void(const internal::Block&)>& take);

std::unique_ptr<internal::BlockReader> open_blocks(internal::Input& input,
                                                   const internal::BlockLayout& layout);

/// Throws, naming the place, if the code cannot be shortened to this length.
void check_length(const internal::BlockReader& reader, std::size_t length, std::size_t full,
                  const Codec& codec);

/// "1 block", "2 blocks".
std::string counted(std::uint64_t count, const std::string& noun);

}  // namespace gfec::cli
