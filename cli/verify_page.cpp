#include "verify_page.hpp"

#include <algorithm>
#include <pugixml.hpp>
#include <sstream>

#include "coverage_report.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"
#include "tools/templates.hpp"
#include "wave_picture.hpp"

namespace gfec::cli {
namespace {

using pugi::xml_node;

xml_node add(xml_node parent, const char* tag, const std::string& text = "",
             const std::string& kind = "") {
  xml_node node = parent.append_child(tag);
  if (!kind.empty()) node.append_attribute("class") = kind.c_str();
  if (!text.empty()) node.append_child(pugi::node_pcdata).set_value(text.c_str());
  return node;
}

void add_row(xml_node table, const std::string& name, const std::string& value) {
  const xml_node row = add(table, "tr");
  add(row, "th", name);
  add(row, "td", value);
}

void add_summary(xml_node body, const VerifyRun& run) {
  const flow::VerifyReport& report = run.report;
  xml_node heading = add(body, "h2");
  const bool is_whole = report.bins.counts().holes == 0;
  add(heading, "span",
      report.mismatch ? "FAIL"
      : is_whole      ? "PASS"
                      : "PASS, but incomplete",
      report.mismatch ? "hole"
      : is_whole      ? "hit"
                      : "waived");
  heading.append_child(pugi::node_pcdata).set_value(run.design.module.name.c_str());
  const xml_node table = add(body, "table");
  add_row(table, "Seeds", seeds_text(run));
  add_row(table, "Judged",
          fmt::format("{}, in {}", internal::counted(report.blocks, "block"),
                      internal::counted(report.clocks, "clock")));
  if (!report.mismatch) {
    add_row(table, "Timing",
            fmt::format("{} a block, latency {}",
                        internal::counted(report.timing.clocks_per_block, "clock"),
                        report.timing.latency));
  }
  if (const flow::Beyond& beyond = report.beyond; beyond.blocks() > 0) {
    add_row(table, "Beyond t",
            fmt::format("{} flagged, {} miscorrected as by the plain codec, {} missed",
                        beyond.flagged, beyond.miscorrected, beyond.missed));
  }
  add_row(table, "To repeat it", run.command);
}

void add_failure(xml_node body, const VerifyRun& run) {
  add(body, "h3", "The failure");
  add(body, "pre", run_text(run));
  const flow::PortTrace& trace = run.diagnosis.trace;
  if (trace.rows.empty()) return;
  add(body, "h3",
      run.diagnosis.smallest ? "The waveform of the smallest failing block"
                             : "The waveform before the failure");
  add(body, "p",
      "Each column is one clock, just before its rising edge. Values are in hex. The marked clock "
      "shows the mismatch; scroll left for the rest.");
  const auto clock = run.options.adapter.their_names.find("clk");
  draw_waves(add(body, "div", "", "wave"), trace,
             clock == run.options.adapter.their_names.end() ? "clk" : clock->second);
}

void add_waivers(xml_node body, const VerifyRun& run) {
  add(body, "h3", "Waivers: what was not checked");
  if (run.options.adapter.unchecked.empty()) add(body, "p", "None.");
  const xml_node list = add(body, "ul");
  for (const std::string& item : run.options.adapter.unchecked) add(list, "li", item);
}

void add_coverage(xml_node body, const VerifyRun& run) {
  const Json coverage = coverage_json(run.report.bins);
  if (coverage["bins"].empty()) return;
  add(body, "h3", "Functional coverage");
  const xml_node legend = add(body, "p");
  for (const auto& [state, key, meaning] : {std::tuple{"hit", "hit", "hit"},
                                            {"hole", "holes", "reachable, and not hit"},
                                            {"waived", "waived", "waived"},
                                            {"impossible", "impossible", "cannot occur"},
                                            {"unsolved", "unsolved", "with no known errors"}}) {
    if (coverage[key] != 0)
      add(legend, "span", fmt::format("{} {}", coverage[key].get<std::size_t>(), meaning), state);
  }
  add(legend, "small", " Point at a bin for its hits, or for the reason why it has none.");
  std::vector<std::pair<std::string, std::vector<Json>>> rows;
  for (const Json& bin : coverage["bins"]) {
    const std::string cross = bin["cross"];
    const std::string name = bin["group"].get<std::string>() + (cross.empty() ? "" : " × " + cross);
    const auto row =
        std::find_if(rows.begin(), rows.end(), [&](const auto& it) { return it.first == name; });
    (row == rows.end() ? rows.emplace_back(name, std::vector<Json>{}) : *row).second.push_back(bin);
  }
  const xml_node table = add(body, "table");
  for (const auto& [name, bins] : rows) {
    const xml_node row = add(table, "tr");
    const auto count = [&, &all = bins](const char* state) {
      return std::count_if(all.begin(), all.end(),
                           [&](const Json& bin) { return bin["state"] == state; });
    };
    add(row, "th", name);
    add(row, "td", fmt::format("{} of {}", count("hit"), count("hit") + count("hole")), "count");
    const xml_node cell = add(row, "td");
    for (const Json& bin : bins) {
      const std::string reason = bin["reason"];
      add(cell, "span", bin["bin"], bin["state"]).append_attribute("title") =
          (reason.empty() ? internal::counted(bin["hits"], "hit") : reason).c_str();
    }
  }
}

}  // namespace

std::string verify_page(const std::string& code, const std::vector<VerifyRun>& runs) {
  pugi::xml_document document;
  document.append_child(pugi::node_doctype).set_value("html");
  xml_node html = add(document, "html");
  html.append_attribute("lang") = "en";
  html.append_attribute("data-gfec") = "verify";
  const xml_node head = add(html, "head");
  add(head, "meta").append_attribute("charset") = "utf-8";
  add(head, "title", "gfec verify: " + code.substr(0, 100));
  add(head, "style", flow::template_text("verify/page.css"));
  const xml_node body = add(html, "body");
  add(body, "h1", "gfec verify");
  add(add(body, "p"), "code", code);
  if (runs.empty()) add(add(body, "h2"), "span", "The run did not finish", "hole");
  for (const VerifyRun& run : runs) {
    add_summary(body, run);
    if (run.report.mismatch) add_failure(body, run);
    add_waivers(body, run);
    add_coverage(body, run);
    add(body, "h3", "Stimulus");
    const xml_node table = add(body, "table");
    for (const auto& [kind, count] : run.report.coverage)
      add_row(table, kind, std::to_string(count));
  }
  std::ostringstream text;
  document.save(
      text, "",
      pugi::format_raw | pugi::format_no_declaration | pugi::format_no_empty_element_tags);
  return text.str() + '\n';
}

}  // namespace gfec::cli
