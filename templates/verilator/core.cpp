// Left alone, Verilator ends the whole program at $finish, with status 0, and aborts at $stop.
#define VL_USER_FINISH
#define VL_USER_STOP
#define VL_USER_FATAL
#define VL_PRINTF gfec_print
#include <cstdarg>
int gfec_print(const char* format, ...);
#include "runtime.h"
// This needs the macros above.
#include <verilated.cpp>

GfecRun& gfec_run() {
  thread_local GfecRun run;
  return run;
}
int gfec_print(const char* format, ...) {
  va_list arguments;
  va_start(arguments, format);
  char* text = nullptr;
  const int length = vasprintf(&text, format, arguments);
  va_end(arguments);
  if (length < 0) return length;
  gfec_run().last_message = gfec_run().printed.size();
  gfec_run().printed += text;
  free(text);
  return length;
}
static void halt(const std::string& cause, const char* file, int line) {
  const bool has_place = file != nullptr && *file != 0;
  throw GfecHalt{has_place ? cause + " at " + file + ":" + std::to_string(line) : cause};
}
static bool last_message_has(const char* words) {
  return gfec_run().printed.find(words, gfec_run().last_message) != std::string::npos;
}
void vl_finish(const char* file, int line, const char*) { halt("$finish", file, line); }
void vl_fatal(const char* file, int line, const char*, const char* text) { halt(text, file, line); }
void vl_stop(const char* file, int line, const char*) {
  // Registers start at random values, for which a `unique case` need have no item.
  if (!gfec_run().is_reset && (last_message_has("case, but") || last_message_has("'unique if'"))) {
    gfec_run().printed.resize(gfec_run().last_message);
    return;
  }
  halt(last_message_has("Assertion failed") ? "an error" : "$stop", file, line);
}
