#include "commands.hpp"
#include "core_arguments.hpp"
#include "gfec/codes.hpp"
#include "gfec/internal/catalogue.hpp"
#include "gfec/internal/progress.hpp"
#include "info/sections.hpp"
#include "numbers.hpp"

namespace gfec::cli {
namespace {

struct Part {
  const char* flag;
  const char* help;
  void (*add)(Report&, const Codec&);
  bool wanted = false;
};

class Info final : public Command {
  void declare(Arguments& arguments) override {
    arguments.required("CODE", code_, "", kCodeHelp);
    for (Part& part : parts_) arguments.flag(part.flag, part.wanted, part.help);
    arguments.text("--rows", rows_, "1,3,...", "Like --powers, for rows of your choice");
    arguments.text("--p", p_, "P",
                   "The chances of a wrong block and of its kinds, at this bit error rate");
    arguments.flag("--json", json_, kJsonHelp);
  }

  Status run() override {
    const auto codec = make_codec(code_);
    for (const std::string& remark : internal::remarks_on(code_)) internal::show_warning(remark);
    Report report;
    add_summary(report, *codec);
    add_cheap_weights(report, *codec);
    for (const Part& part : parts_) {
      if (part.wanted) part.add(report, *codec);
    }
    if (!rows_.empty()) add_power_rows(report, *codec, parse_whole_numbers(rows_, "--rows"));
    if (!p_.empty()) add_chances(report, *codec, parse_real(p_, "--p"));
    report.print(json_);
    return Status::ok;
  }

  std::vector<Part> parts_{
      {"--matrices", "G and H, systematic and not", add_matrices},
      {"--weights", "The exact weight distribution", add_weights},
      {"--dual", "The dual code and its weights", add_dual},
      {"--codewords", "Every codeword of a small binary code", add_codewords},
      {"--syndromes", "The coset leader of every syndrome", add_syndrome_table},
      {"--standard-array", "The standard array", add_standard_array},
      {"--family", "The BCH codes that exist at this length", add_bch_family},
      {"--powers", "A BCH check matrix as rows of powers",
       [](Report& report, const Codec& codec) { add_power_rows(report, codec, {}); }},
  };
  std::string code_;
  std::string rows_;
  std::string p_;
  bool json_ = false;
};

}  // namespace

std::shared_ptr<Command> info_command() { return std::make_shared<Info>(); }

}  // namespace gfec::cli
