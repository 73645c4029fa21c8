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

std::vector<std::vector<std::string>> wire_row(const std::string& need) {
  std::ifstream file(shared_directory() / "WIRE.md");
  std::string line;
  while (std::getline(file, line) && line.rfind("| " + need, 0) != 0) {
  }
  if (!file) throw Error("WIRE.md has no row " + need);
  std::vector<std::vector<std::string>> cells;
  for (std::size_t at = 0; at < line.size(); ++at) {
    if (line[at] == '|') cells.emplace_back();
    if (line[at] != '`') continue;
    const std::size_t end = line.find('`', at + 1);
    cells.back().push_back(line.substr(at + 1, end - at - 1));
    at = end;
  }
  return cells;
}

}  // namespace gfec::test
