// What all designs share with Verilator's runtime.
#ifndef GFEC_RUNTIME_H
#define GFEC_RUNTIME_H

#include <verilated.h>
#include <verilated_cov.h>
#include <verilated_vcd_c.h>

#pragma GCC visibility push(default)
struct GfecHalt {
  std::string cause;
};
struct GfecRun {
  std::string printed;  // since the last evaluation
  std::size_t last_message = 0;
  bool is_reset = false;
};
GfecRun& gfec_run();
#pragma GCC visibility pop

#endif
