#include "synth/targets.hpp"

#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"

namespace gfec::flow {
namespace {

constexpr Area kOneLut{1};
constexpr Area kFlipFlop{0, 1};
constexpr Area kBlockRam{0, 0, 1};
constexpr Area kShiftRegister{1, 0, 0, 1};
constexpr Area lut_ram(std::size_t luts) { return {luts, 0, 0, 0, luts}; }

}  // namespace

const std::vector<Target>& targets() {
  static const std::vector<Target> all{
      {"ice40",
       "iCE40 HX8K, CT256",
       "synth_ice40",
       "synth_ice40",
       "",
       Yosys::path,
       {{"SB_LUT4", kOneLut}, {"SB_DFF", kFlipFlop}, {"SB_RAM", kBlockRam}},
       Router{"nextpnr-ice40",
              nullptr,
              {"--hx8k", "--package", "ct256"},
              "ICESTORM_LC",
              7680,
              "SB_IO",
              206},
       150,
       400},
      // A wide core has more ports than any package has pins, so it gets no I/O buffers.
      // The default placer packs its XOR networks too tightly to route.
      {"ecp5",
       "ECP5 LFE5U-85F, speed grade 6",
       "synth_ecp5 -nowidelut",
       "synth_ecp5 -nowidelut",
       "",
       Yosys::path,
       {{"LUT", kOneLut},
        {"CCU2C", {2}},
        {"TRELLIS_FF", kFlipFlop},
        {"TRELLIS_DPR", lut_ram(6)},
        {"DP16KD", kBlockRam},
        {"PDPW16KD", kBlockRam}},
       Router{"nextpnr-ecp5",
              &kEcp5Router,
              {"--85k", "--package", "CABGA756", "--out-of-context", "--placer", "static"},
              "TRELLIS_COMB",
              83640},
       130,
       450},
      {"xc7",
       "Xilinx 7 series",
       "synth_xilinx -family xc7 -flatten",
       "synth_xilinx -family xc7 -flatten -abc9 -nowidelut",
       "",
       Yosys::path,
       {{"LUT", kOneLut},
        {"INV", kOneLut},
        {"SRL", kShiftRegister},
        {"FD", kFlipFlop},
        {"RAMB18", kBlockRam},
        {"RAMB36", {0, 0, 2}},
        {"RAM32M", lut_ram(4)},
        {"RAM64M", lut_ram(4)},
        {"RAM128X1D", lut_ram(4)},
        {"RAM256X1S", lut_ram(4)},
        {"RAM", lut_ram(2)}},
       std::nullopt,
       220,
       700},
      // The router does not know the block RAMs of Debian's Yosys.
      {"gowin",
       "Gowin GW2AR-18, C8/I7, as on the Tang Nano 20K",
       "synth_gowin -nowidelut -noiopads",
       "synth_gowin -family gw2a -nowidelut -noiopads",
       "only_a_clock_pin.ys",
       Yosys::current,
       {{"LUT", kOneLut},
        {"ALU", kOneLut},
        {"DFF", kFlipFlop},
        {"RAM16", lut_ram(4)},
        {"SP", kBlockRam},
        {"DP", kBlockRam},
        {"SDP", kBlockRam}},
       Router{"nextpnr-himbaechel",
              &kGowinRouter,
              {"--device", "GW2AR-LV18QN88C8/I7", "--vopt", "family=GW2A-18C", "--vopt",
               "cst=tang_nano_20k_clock.cst"},
              "LUT4",
              20736,
              "",
              0,
              "tang_nano_20k_clock.cst"},
       300,
       1000}};
  return all;
}

std::vector<std::string> target_names() {
  std::vector<std::string> names;
  for (const Target& target : targets()) names.push_back(target.name);
  return names;
}

const Target& target_named(const std::string& name) {
  for (const Target& target : targets()) {
    if (target.name == name) return target;
  }
  internal::refuse("{} is not a target; they are {}", internal::in_quotes(name),
                   fmt::join(target_names(), ", "));
}

}  // namespace gfec::flow
