// A (13,8) SECDED code with its own matrix, which is in ecc_matrix.txt from data[0] on.

// Combinational, and it gives only the check bits.
module ecc_encoder (
    input  [7:0] data,
    output [4:0] check
);
  assign check[0] = ^(data & 8'b01011011);
  assign check[1] = ^(data & 8'b01101101);
  assign check[2] = ^(data & 8'b10001110);
  assign check[3] = ^(data & 8'b11110000);
  assign check[4] = ^(data & 8'b10110111);
endmodule

// Two clocks of latency, with no valid and no reset.
module ecc_decoder (
    input            clk,
    input      [7:0] data_in,
    input      [4:0] check_in,
    output reg [7:0] data_out,
    output reg       single_error,
    output reg       double_error
);
  reg  [7:0] data;
  reg  [4:0] syndrome;
  wire [4:0] check;
  wire [7:0] flips;

  ecc_encoder again (
      .data (data_in),
      .check(check)
  );

  genvar i;
  generate
    for (i = 0; i < 8; i = i + 1) begin : g_bit
      wire [4:0] column;
      ecc_encoder unit (
          .data (8'd1 << i),
          .check(column)
      );
      assign flips[i] = syndrome == column;
    end
  endgenerate

  wire is_single = flips != 0 || syndrome != 0 && (syndrome & syndrome - 5'd1) == 0;

  always @(posedge clk) begin
    {data, syndrome} <= {data_in, check ^ check_in};
    data_out <= data ^ flips;
    single_error <= is_single;
    double_error <= syndrome != 0 && !is_single;
  end
endmodule
