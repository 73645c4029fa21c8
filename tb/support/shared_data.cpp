#include "support/shared_data.hpp"

#include <algorithm>
#include <fstream>

namespace gfec::test {

std::vector<Vector> read_vectors(const std::string& set) {
  std::ifstream file(shared_directory() / "vectors" / (set + ".txt"));
  std::vector<Vector> vectors;
  std::string code;
  for (std::string kind, rest; file >> kind && std::getline(file, rest);) {
    if (kind == "#") continue;
    if (kind == "code") {
      code = rest.substr(1);
      code[code.find(' ')] = ':';
      std::replace(code.begin(), code.end(), ' ', ',');
      continue;
    }
    const auto parse = code.substr(0, 3) == "rs:" ? hex : bits;
    const std::size_t arrow = rest.find("->");
    Vector& vector = vectors.emplace_back(Vector{code, parse(rest.substr(0, arrow)), {}});
    if (kind == "clean") vector.codeword = vector.received;
    if (kind == "noisy") vector.codeword = parse(rest.substr(arrow + 2));
  }
  return vectors;
}

}  // namespace gfec::test
