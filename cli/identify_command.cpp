#include <algorithm>

#include "coding.hpp"
#include "commands.hpp"
#include "gfec/internal/file_input.hpp"
#include "gfec/internal/identify.hpp"
#include "gfec/internal/support.hpp"
#include "report.hpp"

namespace gfec::cli {
namespace {

using internal::Input;
using internal::Samples;

constexpr std::size_t kMostBytes = std::size_t{1} << 26U;
constexpr std::size_t kLongestBlock = std::size_t{1} << 20U;

class Identify final : public Command {
  void declare(Arguments& arguments) override {
    arguments.text("IN", input_, "", "The samples; standard input if absent or -");
    arguments.choice("--format", format_, {"raw", "hex", "dec", "bits"}, "Of the samples");
    arguments.number(
        "--length", length_, 2, kLongestBlock,
        "Of a block, in the format's units: bytes, numbers or bits. Line breaks then mean nothing");
    arguments.flag("--json", json_, kJsonHelp);
  }

  Status run() override {
    const Samples samples = read();
    const std::optional<internal::Identity> found = internal::identify(samples);
    Report report;
    if (found) {
      describe(report, *found);
    } else {
      report.fact("code", nullptr, "none found");
      report.note("to try",
                  samples.kind == Samples::Kind::stream
                      ? "--length, and a dozen different blocks, without markers or scrambling"
                      : "a dozen different blocks of one length, without markers or scrambling");
    }
    report.print(json_);
    return found ? Status::ok : Status::failed;
  }

  static void describe(Report& report, const internal::Identity& found) {
    report.fact("code", found.code);
    if (found.preset.empty()) {
      report.data("preset", nullptr);
    } else {
      report.fact("preset", found.preset);
    }
    report.fact("read_as", found.read_as);
    report.fact("blocks",
                {{"clean", found.clean}, {"corrected", found.corrected}, {"failed", found.failed}},
                fmt::format("{} clean, {} corrected, {} failed", found.clean, found.corrected,
                            found.failed));
    const auto bits = static_cast<std::uint64_t>(found.evidence);
    report.data("evidence_bits", bits);
    report.note("evidence",
                fmt::format("{}: about 2^{} to 1 against chance",
                            found.evidence < internal::kStrongEvidence ? "weak" : "strong", bits));
    report.data("left_open", found.left_open);
    for (const std::string& note : found.left_open) report.note("left open", note);
  }

  [[nodiscard]] std::vector<Word> rows_of(const Input::Memory& file, unsigned alphabet_size) const {
    Input input(file);
    const Format format = format_named(format_);
    const Lines lines = format == Format::raw ? Lines::unsaid
                        : length_ != 0        ? Lines::stream
                                              : Lines::blocks;
    const std::size_t whole = format == Format::raw ? file.bytes.size() : kLongestBlock;
    const auto reader =
        open_input(input, {format, alphabet_size, length_ != 0 ? length_ : whole, false, lines});
    std::vector<Word> rows;
    while (std::optional<Block> block = reader->next()) rows.push_back(std::move(block->symbols));
    return rows;
  }

  // Unbroken hex is bytes, or failing that, single digits.
  [[nodiscard]] std::vector<Word> hex_rows_of(const Input::Memory& file) const {
    for (const unsigned alphabet_size : {256U, 16U}) {
      try {
        return rows_of(file, alphabet_size);
      } catch (const Error&) {
        // The last way reports it.
      }
    }
    return rows_of(file, 1U << 16U);
  }

  [[nodiscard]] Samples read() const {
    internal::FileInput input(input_);
    const Input::Memory file{input.peek(kMostBytes + 1), input.name()};
    if (file.bytes.size() > kMostBytes)
      internal::refuse("{} has more than 64 MiB; a dozen blocks are enough", file.name);
    if (file.bytes.empty()) internal::refuse("{} is empty", file.name);
    Samples samples;
    if (format_ == "raw") {
      samples = {length_ != 0 ? Samples::Kind::bytes : Samples::Kind::stream, rows_of(file, 256)};
    } else if (format_ == "bits") {
      samples = {Samples::Kind::bits, rows_of(file, 2)};
    } else {
      samples.rows = format_ == "hex" ? hex_rows_of(file) : rows_of(file, 1U << 16U);
    }
    if (samples.rows.empty()) internal::refuse("{} has no blocks", file.name);
    const auto is_single = [](const Word& row) { return row.size() == 1; };
    constexpr std::size_t kDifferentBytes = 256;  // as words of eight bits
    if (samples.rows.size() > (format_ == "hex" ? kDifferentBytes : 1) && format_ != "raw" &&
        std::all_of(samples.rows.begin(), samples.rows.end(), is_single))
      internal::refuse("each line of {} has one symbol; --length says how many make a block",
                       file.name);
    return samples;
  }

  std::string input_ = "-";
  std::string format_ = "raw";
  std::uint64_t length_ = 0;
  bool json_ = false;
};

}  // namespace

std::shared_ptr<Command> identify_command() { return std::make_shared<Identify>(); }

}  // namespace gfec::cli
