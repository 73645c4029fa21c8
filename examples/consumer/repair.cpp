#include <gfec/codes.hpp>
#include <iostream>

int main() {
  const auto codec = gfec::make_codec("rs:n=15,k=9");
  gfec::Word block = codec->encode({9, 0, 10, 12, 12, 3, 4, 3, 2});
  block[0] = 4;
  const gfec::Decoding decoding = codec->decode(block);
  std::cout << "ok=" << decoding.ok << " corrected=" << decoding.positions.size()
            << " first=" << block[0] << '\n';
}
