// The reference model, for a SystemVerilog scoreboard. Link with libgfec_dpi. See docs/regression.md.
package gfec_pkg;
  typedef shortint unsigned symbols_t[$];
  typedef bit flags_t[$];

  import "DPI-C" function void gfec_close(input chandle codec);
  import "DPI-C" function int gfec_block_length(input chandle codec);
  import "DPI-C" function int gfec_message_length(input chandle codec);

  // Internal.
  import "DPI-C" gfec_open = function chandle gfec_dpi_open(input string name);
  import "DPI-C" function string gfec_last_error();
  import "DPI-C" function void gfec_dpi_clear();
  import "DPI-C" function void gfec_dpi_push(input shortint unsigned symbol, input int erased);
  import "DPI-C" function shortint unsigned gfec_dpi_symbol(input int index);
  import "DPI-C" function int gfec_dpi_encode(input chandle codec);
  import "DPI-C" function int gfec_dpi_message_of(input chandle codec);
  import "DPI-C" function int gfec_dpi_decode(input chandle codec, output int corrected);

  function automatic void gfec_dpi_put(input symbols_t symbols, input flags_t erased);
    gfec_dpi_clear();
    foreach (symbols[i]) gfec_dpi_push(symbols[i], i < erased.size() ? int'(erased[i]) : 0);
  endfunction

  function automatic symbols_t gfec_dpi_get(input int length);
    symbols_t symbols = {};
    if (length < 0) $fatal(1, "gfec: %s", gfec_last_error());
    for (int i = 0; i < length; i++) symbols.push_back(gfec_dpi_symbol(i));
    return symbols;
  endfunction

  // A bad name, length or symbol ends the simulation, with its cause.
  function automatic chandle gfec_open_code(input string name);
    chandle codec = gfec_dpi_open(name);
    if (codec == null) $fatal(1, "gfec: %s", gfec_last_error());
    return codec;
  endfunction

  function automatic symbols_t gfec_encode(input chandle codec, input symbols_t message);
    flags_t none = {};
    gfec_dpi_put(message, none);
    return gfec_dpi_get(gfec_dpi_encode(codec));
  endfunction

  function automatic symbols_t gfec_message_of(input chandle codec, input symbols_t block);
    flags_t none = {};
    gfec_dpi_put(block, none);
    return gfec_dpi_get(gfec_dpi_message_of(codec));
  endfunction

  // Returns whether the block decoded. `erased` may be empty.
  function automatic bit gfec_decode(input chandle codec, input symbols_t received,
                                     input flags_t erased, output symbols_t block,
                                     output int corrected);
    int status;
    gfec_dpi_put(received, erased);
    status = gfec_dpi_decode(codec, corrected);
    block  = gfec_dpi_get(status < 0 ? status : received.size());
    return status == 0;
  endfunction
endpackage
