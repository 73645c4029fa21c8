#include <fmt/format.h>

#include "commands.hpp"
#include "core_arguments.hpp"
#include "gfec/codes.hpp"
#include "gfec/rs_codec.hpp"
#include "json.hpp"
#include "table.hpp"

namespace gfec::cli {
namespace {

class Info final : public Command {
  void declare(Arguments& arguments) override {
    arguments.required("CODE", code_, "", kCodeHelp);
    arguments.flag("--json", json_, kJsonHelp);
  }

  Status run() override {
    const auto codec = make_codec(code_);
    const auto& rs = dynamic_cast<const RsCodec&>(*codec);
    const Json info{{"code", rs.name()},
                    {"n", rs.params().n},
                    {"k", rs.params().k},
                    {"t", (rs.distance() - 1) / 2},
                    {"min_distance", rs.distance()},
                    {"generator", Word(rs.generator().rbegin(), rs.generator().rend())}};
    std::vector<TableRow> rows;
    for (const auto& [key, value] : info.items()) rows.push_back({key, value.dump()});
    json_ ? print_json(info) : print(table_text(rows));
    return Status::ok;
  }

  std::string code_;
  bool json_ = false;
};

}  // namespace

std::shared_ptr<Command> info_command() { return std::make_shared<Info>(); }

}  // namespace gfec::cli
