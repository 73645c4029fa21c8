// Internal. Turns blocks of bits from beats of IN into beats of OUT. It holds one block at a time,
// and never slows the narrower side but for a clock where a block's end spills into one more beat.
// verilator lint_off TIMESCALEMOD
module gfec_block_gearbox #(
    parameter integer IN = 8,
    parameter integer OUT = 1,
    parameter integer SIDE_BITS = 1,
    parameter integer UNIT = IN  // a beat that is not a block's last has a multiple of so many bits
) (
    input  wire                 clk,
    input  wire                 rst,
    input  wire                 s_valid,
    output wire                 s_ready,
    input  wire [       IN-1:0] s_data,
    input  wire [       IN-1:0] s_keep,
    input  wire                 s_last,
    input  wire [SIDE_BITS-1:0] s_side,
    output wire                 m_valid,
    input  wire                 m_ready,
    output wire [      OUT-1:0] m_data,
    output wire [      OUT-1:0] m_keep,
    output wire                 m_last,
    output reg  [SIDE_BITS-1:0] m_side   // that of the latest beat
);
  function integer common_divisor(input integer most);
    integer size;
    for (size = 1; size <= most; size = size + 1)
      if (UNIT % size == 0 && OUT % size == 0) common_divisor = size;
  endfunction

  // Within a block, the bits that are held are a multiple of this.
  localparam integer STEP = common_divisor(OUT);
  localparam integer ROOM = IN + OUT;

  reg [ROOM-1:0] held, kept, next_held, next_kept;
  reg ends;

  assign {m_data, m_keep} = {held[OUT-1:0], kept[OUT-1:0]};
  assign m_valid = kept[OUT-1] || ends;
  assign m_last = ends && !kept[OUT];

  wire leaves = m_valid && m_ready;
  wire [ROOM-1:0] left = leaves ? kept >> OUT : kept;
  wire [ROOM-1:0] first_free = ~left & ~(~left << 1);

  assign s_ready = ends ? leaves && m_last : !left[OUT-1];
  wire enters = s_valid && s_ready;

  integer place;
  always @* begin
    next_held = leaves ? held >> OUT : held;
    next_kept = left;
    for (place = 0; place < OUT; place = place + STEP)
      if (enters && first_free[place]) begin
        next_held[place+:IN] = s_data & s_keep;
        next_kept[place+:IN] = s_keep;
      end
  end

  always @(posedge clk) begin
    {held, kept} <= rst ? 0 : {next_held, next_kept};
    if (rst || enters) m_side <= rst ? 0 : s_side;
    if (rst || s_ready) ends <= !rst && s_valid && s_last;
  end
endmodule
