
#include <algorithm>
#include <cmath>

#include "commands.hpp"
#include "core_arguments.hpp"
#include "engine/engine.hpp"
#include "gfec/internal/code_view.hpp"
#include "gfec/internal/output.hpp"
#include "gfec/internal/progress.hpp"
#include "gfec/internal/support.hpp"
#include "numbers.hpp"
#include "plot.hpp"
#include "report.hpp"

namespace gfec::cli {
namespace {

using internal::refuse;

Json point_json(const CurvePoint& point, const std::string& x_name) {
  Json json{{x_name, point.x}};
  const internal::Tally tally = point.measured.value_or(internal::Tally{});
  json.update({{"codewords", tally.codewords},
               {"block_errors", tally.wrong_codewords},
               {"bit_errors", tally.wrong_bits}});
  for (const bool bits : {false, true}) {
    const std::string key = bits ? "bit_" : "block_";
    const internal::Estimate seen = !point.measured ? internal::Estimate{}
                                    : bits          ? tally.bit_rate()
                                                    : tally.block_rate();
    json[key + "theory"] =
        point.theory ? Json(bits ? point.theory->bit : point.theory->block) : Json();
    for (const auto& [name, value] :
         {std::pair{"rate", seen.rate}, {"low", seen.low}, {"high", seen.high}})
      json[key + name] = point.measured ? Json(value) : Json();
  }
  return json;
}

std::string text_of(const Json& curve, const std::string& x_name) {
  const auto rate = [](const Json& value) {
    return value.is_null() ? "-" : fmt::format("{:.2e}", value.get<double>());
  };
  std::vector<TableRow> rows{{x_name, "codewords", "wrong", "block: theory", "simulated",
                              "95% interval", "bit: theory", "simulated", "95% interval"}};
  for (const Json& point : curve["points"]) {
    TableRow& row = rows.emplace_back(TableRow{plain_text(point[x_name]), point["codewords"].dump(),
                                               point["block_errors"].dump()});
    for (const std::string key : {"block_", "bit_"}) {
      row.insert(row.end(), {rate(point[key + "theory"]), rate(point[key + "rate"]),
                             point[key + "low"].is_null()
                                 ? "-"
                                 : rate(point[key + "low"]) + ".." + rate(point[key + "high"])});
    }
  }
  std::string text =
      plain_text(curve["code"]).substr(0, 100) + '\n' + table_text(rows, "rrrrrlrrl", "  ");
  if (curve.contains("coding_gain_db")) {
    text += fmt::format("  coding gain at a bit error rate of {}: {:.2f} dB\n",
                        plain_text(curve["gain_at"]), curve["coding_gain_db"].get<double>());
  }
  return text;
}

std::string csv_of(const Json& curves) {
  std::string text = "code";
  for (const auto& [column, value] : curves[0]["points"][0].items()) text += "," + column;
  for (const Json& curve : curves) {
    for (const Json& point : curve["points"]) {
      text += '\n' + curve["code"].dump();
      for (const Json& value : point) text += "," + (value.is_null() ? "" : value.dump());
    }
  }
  return text + '\n';
}

class Ber final : public Command {
  void declare(Arguments& arguments) override {
    arguments.repeated("CODE", codes_, "", "One or more codes");
    arguments.choice("--channel", channel_, {"awgn", "bsc", "burst"},
                     "By default awgn, or bsc with --p, or burst with --burst");
    arguments.text("--ebn0", ebn0_, "POINTS", "For awgn, in dB: 3,4,5 or FROM:STEP:TO (2:0.5:9)");
    arguments.text("--p", p_, "POINTS",
                   "For bsc and burst, bit error rates: a list or FROM:FACTOR:TO");
    arguments.text("--burst", burst_, "BITS", "The mean length of a burst (16)");
    arguments.text("--gain-at", gain_at_, "BER", "Where to state the coding gain on awgn (1e-6)");
    arguments.number("--errors", errors_, 1, UINT64_MAX,
                     "Stop a point after this many wrong codewords");
    arguments.number("--blocks", blocks_, 0, std::uint64_t{1} << 40U,
                     "Or after this many in all; 0 for theory alone");
    arguments.number("--seed", seed_, 0, UINT64_MAX, "The results depend on this alone");
    arguments.number("--threads", threads_, 1, 1024, "By default one for each core");
    arguments.choice("--engine", engine_, {"model", "rtl"}, "What decodes");
    core_.declare_options(arguments);
    arguments.text("--csv", csv_, "FILE",
                   "Write the points as CSV; - puts it in place of the table");
    arguments.text("--plot", plot_, "FILE", "Draw the curves with gnuplot: .png, .svg or .pdf");
    arguments.flag("--json", json_, kJsonHelp);
  }

  void settle_arguments() {
    if (codes_.empty()) refuse("CODE is required; see --help");
    if (channel_.empty()) channel_ = !burst_.empty() ? "burst" : !p_.empty() ? "bsc" : "awgn";
    if (!(is_awgn() ? p_ : ebn0_ + gain_at_).empty())
      refuse("--ebn0 and --gain-at go with the awgn channel, and --p with the others");
    if (!burst_.empty() && channel_ != "burst") refuse("--burst goes with the burst channel");
    if (engine_ != "rtl" && (!core_.rtl.empty() || !core_.parameters.empty()))
      refuse("-P and --rtl need --engine rtl");
    if (json_ && csv_ == "-") refuse("--json and --csv - would both write to standard output");
    if (!plot_.empty()) check_can_plot(plot_);
  }

  [[nodiscard]] bool is_awgn() const { return channel_ == "awgn"; }

  [[nodiscard]] Channel channel_at(double x, const Codec& codec) const {
    if (is_awgn())
      return Channel::awgn(x, static_cast<double>(codec.message_length()) /
                                  static_cast<double>(codec.block_length()));
    return channel_ == "bsc"
               ? Channel::binary_symmetric(x)
               : Channel::burst(x, burst_.empty() ? 16 : parse_real(burst_, "--burst"));
  }

  [[nodiscard]] internal::Tally measure(const CoreChoice& choice, const Channel& channel,
                                        const std::string& where) const {
    internal::MeasureOptions options{seed_, errors_, blocks_, threads_, nullptr, nullptr};
    if (engine_ == "rtl") {
      sim::EngineJob job{choice.codec, Role::decoder, choice.options};
      job.options.keep_parity = true;
      options.make_decoder = [job, rtl = sim::RtlSources::load(core_.rtl)](sim::Engine::Sink sink) {
        return sim::make_core_engine(job, rtl, std::move(sink));
      };
    }
    constexpr std::uint64_t kWhole = 1000;
    internal::Stage stage(where, kWhole);
    options.progress = [&](const internal::Tally& tally) {
      stage.reach(
          std::max(kWhole * tally.wrong_codewords / errors_, kWhole * tally.codewords / blocks_));
    };
    return internal::measure(choice.codec, channel, options);
  }

  [[nodiscard]] Curve trace(const std::string& title, const CoreChoice& choice,
                            const std::vector<double>& xs) const {
    Curve curve{title, {}};
    for (const double x : xs) {
      const Channel channel = channel_at(x, *choice.codec);
      CurvePoint& point = curve.points.emplace_back(CurvePoint{x, std::nullopt, std::nullopt});
      if (!internal::view_of(*choice.codec).complete_leader)
        point.theory = theory_rates(*choice.codec, channel);
      if (blocks_ > 0) point.measured = measure(choice, channel, fmt::format("{} at {}", title, x));
    }
    return curve;
  }

  Status run() override {
    settle_arguments();
    const std::string x_name = is_awgn() ? "ebn0_db" : "p";
    const std::vector<double> xs =
        is_awgn() ? parse_points(ebn0_.empty() ? "2:0.5:9" : ebn0_, false, "--ebn0")
                  : parse_points(p_.empty() ? "0.0005:2:0.064" : p_, true, "--p");
    const double gain_at = gain_at_.empty() ? 1e-6 : parse_real(gain_at_, "--gain-at");

    // Whatever can be refused is refused before the long part.
    std::vector<CoreChoice> choices;
    Json results = Json::array();
    for (const std::string& code : codes_) {
      core_.code = code;
      const Codec& codec = *choices.emplace_back(core_.resolve()).codec;
      internal::channel_bits(codec);
      for (const double x : xs) static_cast<void>(channel_at(x, codec));
      results.push_back({{"code", codec.name()}});
      if (is_awgn() && !internal::view_of(codec).complete_leader)
        results.back().update(
            {{"gain_at", gain_at}, {"coding_gain_db", coding_gain_db(codec, gain_at)}});
    }
    std::optional<internal::Output> csv;
    std::optional<internal::Output> picture;
    if (!csv_.empty()) csv.emplace(csv_);
    if (!plot_.empty()) picture.emplace(plot_);
    for (const CoreChoice& choice : choices) {
      if (csv) refuse_overwriting({choice.matrix_file}, *csv);
      if (picture) refuse_overwriting({choice.matrix_file}, *picture);
    }
    if (csv && picture && csv->is_file(*picture)) refuse("--csv and --plot are the same file");

    std::vector<Curve> curves;
    for (std::size_t i = 0; i < choices.size(); ++i) {
      for (const CurvePoint& point : curves.emplace_back(trace(codes_[i], choices[i], xs)).points)
        results[i]["points"].push_back(point_json(point, x_name));
      if (!json_ && csv_ != "-") print(text_of(results[i], x_name));
    }
    if (json_) print_json({{"channel", channel_}, {"seed", seed_}, {"curves", results}});
    if (csv) {
      csv->write(csv_of(results));
      csv->commit();
    }
    if (picture) {
      picture->write(plot(curves, is_awgn(), plot_));
      picture->commit();
    }
    return Status::ok;
  }

  std::vector<std::string> codes_;
  CoreArguments core_;
  std::string channel_, ebn0_, p_, burst_, gain_at_, csv_, plot_;
  std::string engine_ = "model";
  std::uint64_t errors_ = 100, blocks_ = 100000, seed_ = 1, threads_ = 0;
  bool json_ = false;
};

}  // namespace

std::shared_ptr<Command> ber_command() { return std::make_shared<Ber>(); }

}  // namespace gfec::cli
