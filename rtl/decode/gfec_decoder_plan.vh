// Internal. What every stream decoder derives from its parameters. A family's plan starts with
// this, and gfec_decoder_shell includes it too, so the two agree.

`include "prim/gfec_sizes.vh"
`include "field/gfec_gf_sizes.vh"
`include "decode/search/gfec_search.vh"
`include "decode/buffer/gfec_buffer.vh"
`include "decode/gfec_decoder_widths.vh"

// verilator lint_save
// verilator lint_off UNUSEDPARAM

// Interleaved codewords lie side by side in the lanes, as far as those go: lane l belongs to way
// l % WAYS. Beyond that, DEPTH codewords pass through each way, one after another.
localparam integer WAYS = min_of(INTERLEAVE, LANES);
localparam integer WAY_LANES = LANES / WAYS;
localparam integer DEPTH = INTERLEAVE / WAYS;
localparam integer BEATS = div_up(N, WAY_LANES);
localparam integer INDEX_BITS = beat_index_bits(N, WAY_LANES);
localparam integer TAG_BITS = tag_bits_for(N, INTERLEAVE, LANES);

// An interleaver may make the buffer wait, even if the sink never does.
localparam integer MAY_WAIT = DEPTH > 1 ? 1 : BACK_PRESSURE;
// Each stage keeps up with full blocks. If there are no others, and the sink takes everything, then
// no stage is ever busy when its next block comes, and the handshakes between them can go.
localparam integer MAY_STALL = FIXED_LENGTH != 0 ? MAY_WAIT : 1;
localparam MAY_USE_DELAY_LINE = CUT_THROUGH != 0 && MAY_WAIT == 0;
localparam IS_SPREAD_OUT = LANES * SYMBOL_BITS > 256 && (FIXED_LENGTH != 0 || LANES > 64);
localparam integer BUFFER_DESIGN =
    MAY_USE_DELAY_LINE && (BUFFER == 0 || BUFFER == BUFFER_DELAY_LINE) ? BUFFER_DELAY_LINE :
    (BUFFER == 0 ? IS_SPREAD_OUT : BUFFER == BUFFER_REGISTERED_BANKS) ?
    BUFFER_REGISTERED_BANKS : BUFFER_BANKS;
localparam IS_SERIAL_AND_LEAN = BUFFER_DESIGN == BUFFER_DELAY_LINE && LANES == 1;

// Cut-through needs the errors in the order of the data. Otherwise the search runs backwards, from
// the block's end, which fits any length.
localparam integer FORWARD = CUT_THROUGH;
localparam integer START_BEAT = FORWARD != 0 ? BEATS - 1 : 0;

// verilator lint_restore
