// `gfec verify --replay`: the user's own blocks.
#pragma once

#include "command.hpp"
#include "verify/verify.hpp"

namespace gfec::cli {

struct ReplayArguments {
  void declare(Arguments& arguments);
  /// Messages for an encoder, received blocks for a decoder. Throws for one that the core need not
  /// take.
  [[nodiscard]] std::vector<Block> read(const Codec& codec, const internal::CoreDesign& design,
                                        const flow::PortAdapter& adapter) const;

  std::vector<std::string> files;
  std::string format;
  std::string lines;
  std::string header;
};

}  // namespace gfec::cli
