#include "verify/junit.hpp"

#include <pugixml.hpp>
#include <sstream>

namespace gfec::sim {

std::string junit_xml(const std::string& suite, const std::vector<JunitCase>& cases) {
  pugi::xml_document document;
  pugi::xml_node root = document.append_child("testsuites").append_child("testsuite");
  std::size_t failures = 0;
  for (const JunitCase& test : cases) {
    pugi::xml_node node = root.append_child("testcase");
    node.append_attribute("classname") = suite.c_str();
    node.append_attribute("name") = test.name.c_str();
    node.append_attribute("time").set_value(test.seconds, 4);
    if (test.failure) {
      ++failures;
      node.append_child("failure").append_attribute("message") = test.failure->c_str();
    }
    node.append_child("system-out").text() = test.output.c_str();
  }
  root.append_attribute("name") = suite.c_str();
  root.append_attribute("tests") = cases.size();
  root.append_attribute("failures") = failures;
  std::ostringstream text;
  document.save(text, "  ");
  return text.str();
}

}  // namespace gfec::sim
