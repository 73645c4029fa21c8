#include <memory>
#include <optional>
#include <string>

#include "commands.hpp"
#include "core_arguments.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"
#include "json.hpp"
#include "synth/proof/proof.hpp"

namespace gfec::cli {
namespace {

std::string text_of(const flow::ProofReport& report, const std::string& code) {
  std::string text = fmt::format("{} and {} for {}\n", report.encoder, report.decoder, code);
  if (!report.fault.empty()) return text + fmt::format("NOT PROVED: {}\n", report.fault);
  text += fmt::format(
      "  for all data, with a latency of {}:\n  the encoder gives the model's codeword\n",
      report.latency);
  for (const flow::ProvedWeight& weight : report.weights) {
    text += weight.errors == 0
                ? "  a clean word comes out as it is, with no flag\n"
                : fmt::format("  {} {}: {}\n", internal::counted(weight.errors, "error"),
                              weight.are_repaired ? "repaired" : "flagged",
                              internal::counted(weight.patterns, "pattern"));
  }
  if (report.codewords > 1)
    text += fmt::format("  in any combination over the {} codewords\n", report.codewords);
  return text + (report.is_partial
                     ? fmt::format("PROVED up to {}; the code is sure of more\n",
                                   internal::counted(report.weights.back().errors, "error"))
                     : "PROVED\n");
}

Json json_of(const flow::ProofReport& report, const std::string& code) {
  Json json{{"code", code},
            {"encoder", report.encoder},
            {"decoder", report.decoder},
            {"ok", report.fault.empty()},
            {"partial", report.is_partial},
            {"codewords", report.codewords},
            {"latency", report.latency}};
  if (!report.fault.empty()) json["fault"] = report.fault;
  for (std::size_t i = 0; i < report.weights.size() && report.fault.empty(); ++i) {
    const flow::ProvedWeight& weight = report.weights[i];
    json["weights"].push_back({{"errors", weight.errors},
                               {"patterns", weight.patterns},
                               {"result", weight.are_repaired ? "repaired" : "flagged"}});
  }
  return json;
}

class Prove final : public Command {
  void declare(Arguments& arguments) override {
    core_.declare(arguments);
    arguments.number("--errors", errors_, "N",
                     "The most errors in a codeword; by default all that the code is sure of");
    arguments.flag("--json", json_, kJsonHelp);
  }

  Status run() override {
    const CoreChoice choice = core_.resolve();
    if (choice.given.count("WORD") != 0 && !choice.options.word)
      internal::refuse("only word-wide cores can be proved; `gfec verify` checks the others");
    const flow::ProofReport report =
        flow::prove(flow::RtlSources::load(core_.rtl), *choice.codec, choice.options, {}, errors_);
    const std::string code = choice.codec->name();
    json_ ? print_json(json_of(report, code)) : print(text_of(report, code));
    return report.fault.empty() ? Status::ok : Status::failed;
  }

  CoreArguments core_;
  std::optional<std::size_t> errors_;
  bool json_ = false;
};

}  // namespace

std::shared_ptr<Command> prove_command() { return std::make_shared<Prove>(); }

}  // namespace gfec::cli
