// Internal. Widths of the ports of gfec_decoder_shell. Include it after gfec_sizes.vh.

// A module and its parent may both include this, which Verilator takes for a hidden name.
// verilator lint_save
// verilator lint_off VARHIDDEN

// The tag is what the shell must know of a block when its search starts. A family's stages carry
// it along unread.
function integer tag_bits_for(input integer tag_n, input integer tag_interleave,
                              input integer tag_lanes);
  tag_bits_for = 4 + span_bits(tag_interleave * tag_n, tag_lanes) + tag_lanes +
      beat_index_bits(tag_n * min_of(tag_interleave, tag_lanes), tag_lanes);
endfunction

// A beat's number for each way.
function integer value_index_bits(input integer tag_n, input integer tag_interleave,
                                  input integer tag_lanes);
  value_index_bits = min_of(tag_interleave, tag_lanes) *
      beat_index_bits(tag_n * min_of(tag_interleave, tag_lanes), tag_lanes);
endfunction

// verilator lint_restore
