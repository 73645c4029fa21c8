// repair_file CODE FILE: decodes a file of hex blocks, and prints the messages.
#include <exception>
#include <gfec/block_files.hpp>
#include <gfec/codes.hpp>
#include <gfec/error.hpp>
#include <iostream>

int main(int argc, char** argv) try {
  if (argc != 3) throw gfec::Error("usage: repair_file CODE FILE");
  const auto codec = gfec::make_codec(argv[1]);
  const gfec::BlockLayout layout{gfec::Format::hex, codec->alphabet_size(), codec->block_length()};
  const auto reader = gfec::open_blocks(argv[2], layout);
  bool all_ok = true;
  while (auto block = reader->next()) {
    all_ok = codec->decode(block->symbols, block->erasures).ok && all_ok;
    std::cout << gfec::format_block(codec->message_of(block->symbols), layout);
  }
  if (!std::cout.flush()) throw gfec::Error("cannot write the messages");
  return all_ok ? 0 : 1;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
