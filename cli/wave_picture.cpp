#include "wave_picture.hpp"

#include <algorithm>

#include "gfec/internal/support.hpp"

namespace gfec::cli {
namespace {

constexpr std::size_t kRow = 24;
constexpr std::size_t kLetter = 7;
constexpr std::size_t kLongestValue = 16;

pugi::xml_node add_shape(pugi::xml_node parent, const char* tag,
                         const std::vector<std::pair<const char*, std::string>>& attributes) {
  pugi::xml_node node = parent.append_child(tag);
  for (const auto& [name, value] : attributes) node.append_attribute(name) = value.c_str();
  return node;
}

pugi::xml_node add_picture(pugi::xml_node parent, std::size_t width, std::size_t rows) {
  return add_shape(
      parent, "svg",
      {{"width", std::to_string(width)}, {"height", std::to_string((rows + 1) * kRow)}});
}

// In the middle of a row. The whole of a long text shows where the reader points at it.
void add_text(pugi::xml_node picture, std::size_t x, std::size_t row, const std::string& text,
              std::size_t room) {
  pugi::xml_node node = add_shape(
      picture, "text", {{"x", std::to_string(x)}, {"y", std::to_string(row * kRow + 16)}});
  node.append_child(pugi::node_pcdata)
      .set_value((text.size() > room ? text.substr(0, room - 1) + "…" : text).c_str());
  if (text.size() > room) node.append_child("title").text() = text.c_str();
}

// The rows of the trace that are shown.
Positions columns_of(const flow::PortTrace& trace) {
  constexpr std::size_t kLongestRest = 3;
  Positions shown;
  for (std::size_t i = 0, rest = 0; i < trace.rows.size(); ++i) {
    rest = i > 0 && trace.rows[i] == trace.rows[i - 1] ? rest + 1 : 0;
    if (rest < kLongestRest || i + 1 == trace.rows.size()) shown.push_back(i);
  }
  return shown;
}

}  // namespace

void draw_waves(pugi::xml_node parent, const flow::PortTrace& trace, const std::string& clock) {
  Positions ports;
  std::size_t longest_name = 5;
  std::size_t digits = std::to_string(trace.first_clock + trace.rows.size()).size();
  for (std::size_t i = 0; i < trace.ports.size(); ++i) {
    if (trace.ports[i].name == clock.substr(clock.substr(0, 1) == "!" ? 1 : 0)) continue;
    ports.push_back(i);
    longest_name = std::max(longest_name, trace.ports[i].name.size());
    digits = std::clamp(internal::div_up(trace.ports[i].width, 4), digits, kLongestValue);
  }
  std::stable_partition(ports.begin(), ports.end(),
                        [&](std::size_t i) { return trace.ports[i].is_input; });
  const Positions columns = columns_of(trace);
  const std::size_t step = digits * kLetter + 8;
  const pugi::xml_node names = add_picture(parent, longest_name * kLetter + 12, ports.size());
  const pugi::xml_node waves =
      add_picture(parent.append_child("div"), columns.size() * step + 1, ports.size());
  add_shape(waves, "rect",
            {{"x", std::to_string((columns.size() - 1) * step)},
             {"width", std::to_string(step)},
             {"height", "100%"},
             {"fill", "#fbd5d2"}});
  add_text(names, 0, 0, "clock", longest_name);
  for (std::size_t i = 0; i < columns.size(); ++i)
    add_text(waves, i * step + 4, 0, std::to_string(trace.first_clock + columns[i]), digits);
  for (std::size_t row = 1; row <= ports.size(); ++row) {
    const std::size_t port = ports[row - 1];
    add_text(names, 0, row, trace.ports[port].name, longest_name);
    std::string path;
    std::string highs;
    for (std::size_t i = 0, end = 0; i < columns.size(); i = end) {
      const std::string& value = trace.rows[columns[i]][port];
      while (end < columns.size() && trace.rows[columns[end]][port] == value) ++end;
      const std::size_t length = (end - i) * step;
      if (trace.ports[port].width == 1 && value != "x") {
        path += fmt::format("{}{} {}h{}", i == 0 ? 'M' : 'L', i * step,
                            row * kRow + (value == "1" ? 5 : 19), length);
        if (value == "1")
          highs += fmt::format("M{} {}h{}v14h-{}z", i * step, row * kRow + 5, length, length);
        continue;
      }
      path += fmt::format("M{} {}l2 -8h{}l2 8l-2 8h-{}zm{} 0", i * step, row * kRow + 12,
                          length - 4, length - 4, length);
      // At the end of its stretch, which is where the reader comes from.
      add_text(waves, (end - 1) * step + 4, row, value, digits);
    }
    add_shape(waves, "path", {{"d", highs}, {"fill", "#667"}, {"opacity", "0.2"}});
    add_shape(waves, "path",
              {{"d", path},
               {"fill", "none"},
               {"stroke", trace.ports[port].is_input ? "#24609e" : "#17743a"}});
  }
}

}  // namespace gfec::cli
