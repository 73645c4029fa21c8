// Internal. Sizes in the word-wide Reed-Solomon and BCH cores.

// A module and its parent may both include this, which Verilator takes for a hidden name.
// verilator lint_save
// verilator lint_off VARHIDDEN

// Widths and loops make sense only if these hold. N counts the symbol that EXTEND adds.
function rs_word_sizes_ok(input integer word_m, input integer word_n, input integer word_k,
                          input integer word_interleave);
  rs_word_sizes_ok = word_m >= 3 && word_m <= 16 && word_k >= 1 && word_n - word_k >= 2 &&
      word_n - word_k <= 5 && word_n <= 256 && word_interleave >= 1 && word_interleave <= 16 &&
      word_m * word_n * word_interleave <= 4096 && word_n * word_interleave <= 1024;
endfunction

function bch_word_sizes_ok(input integer word_m, input integer word_n, input integer word_k,
                           input integer word_t);
  bch_word_sizes_ok = word_m >= 3 && word_m <= 16 && word_k >= 1 && word_k <= 512 && word_t >= 1 &&
      word_t <= 3 && word_n > word_k && word_n - word_k <= word_m * word_t + 1;
endfunction

// Whether a decoder has a register at a cut: 0 after the syndromes, 1 after the locator, 2 after the
// roots. The stages take the cuts in turn.
function integer cut_clocks(input integer word_cut, input integer word_stages,
                            input integer word_first_cut);
  cut_clocks = (word_cut + 3 - word_first_cut) % 3 < word_stages ? 1 : 0;
endfunction

// PRIM times this, modulo 2^M-1. The product of two such numbers may not fit an integer.
function integer root_exponent(input integer word_m, input integer word_prim,
                               input integer word_power);
  integer word_period, word_step;
  begin
    word_period = (1 << word_m) - 1;
    word_step = word_prim % word_period;
    root_exponent = (word_step * (word_power / 256) % word_period * 256 +
        word_step * (word_power % 256)) % word_period;
  end
endfunction

// verilator lint_restore
