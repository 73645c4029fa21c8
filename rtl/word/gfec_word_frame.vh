// Internal. The frames that standards put round a Reed-Solomon block. They are only wires.
//
// 1, lpGBT's uplink: the header 10 takes the place of the block's top bits.
// 2, lpGBT's downlink: the header 1001 lies between the top symbol's bits.
// 3, PCIe 6's flit: the last two data bytes are not sent, and the checks follow on in their turn.
// 4, GBT: the block as it is.
//
// In 2 and 4, the data port has each codeword's data in one piece.

// A module and its parent may both include this, which Verilator takes for a hidden name.
// verilator lint_save
// verilator lint_off VARHIDDEN

// Where a bit of the block is in the frame; -1 if it is not sent, and so is zero.
function integer frame_place(input integer frame_kind, input integer frame_bits,
                             input integer frame_bit);
  if (frame_kind == 1) frame_place = frame_bit < frame_bits - 2 ? frame_bit : -1;
  else if (frame_kind == 2) frame_place = frame_bit < 57 ? frame_bit : 2 * frame_bit - 56;
  else if (frame_kind == 4) frame_place = frame_bit;
  else if (frame_bit < 48) frame_place = frame_bit / 24 * 24 + (frame_bit + 8) % 24;
  else frame_place = frame_bit < 64 ? -1 : frame_bit - 16;
endfunction

// Where a bit of the data is in frame 2 or 4.
function integer grouped_place(input integer frame_kind, input integer frame_bit);
  if (frame_kind == 4)
    grouped_place = 32 + frame_bit % 44 / 4 * 8 + frame_bit / 44 * 4 + frame_bit % 4;
  else
    grouped_place =
        frame_place(2, 64, 24 + frame_bit % 9 / 3 * 12 + frame_bit / 9 * 3 + frame_bit % 3);
endfunction

// verilator lint_restore
