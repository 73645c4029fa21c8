#include "verify/junit.hpp"

#include <pugixml.hpp>
#include <sstream>

namespace gfec::flow {
namespace {

// Tools and cores may print any bytes, and a report that is no XML is dropped by its reader.
std::string printable(std::string text) {
  for (char& c : text) c = (c >= ' ' && c <= '~') || c == '\n' ? c : '?';
  return text;
}

}  // namespace

std::string junit_xml(const std::string& suite, const std::vector<JunitCase>& cases) {
  pugi::xml_document document;
  pugi::xml_node root = document.append_child("testsuites").append_child("testsuite");
  std::size_t failures = 0;
  std::size_t errors = 0;
  for (const JunitCase& test : cases) {
    pugi::xml_node node = root.append_child("testcase");
    node.append_attribute("classname") = printable(suite).c_str();
    node.append_attribute("name") = printable(test.name).c_str();
    node.append_attribute("time").set_value(test.seconds, 4);
    if (test.failure) {
      ++failures;
      node.append_child("failure").append_attribute("message") = printable(*test.failure).c_str();
    }
    if (test.error) {
      ++errors;
      node.append_child("error").append_attribute("message") = printable(*test.error).c_str();
    }
    node.append_child("system-out").text() = printable(test.output).c_str();
  }
  root.append_attribute("name") = printable(suite).c_str();
  root.append_attribute("tests") = cases.size();
  root.append_attribute("failures") = failures;
  root.append_attribute("errors") = errors;
  std::ostringstream text;
  document.save(text, "  ");
  return text.str();
}

}  // namespace gfec::flow
