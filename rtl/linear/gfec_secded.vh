// Internal. Hsiao's check matrix for K data bits: distinct columns of the least odd weights from
// 3 up, chosen so that the rows differ in weight by one at most.

localparam SIZES_OK = K >= 4 && K <= 256;
localparam integer DATA = SIZES_OK ? K : 4;
localparam integer CHECKS = $clog2(DATA + $clog2(DATA + 1) + 1) + 1;

generate
  if (!SIZES_OK) begin : g_bad_size
    gfec_error_K_must_be_4_to_256 stop ();
  end
endgenerate

function integer weight_of(input [CHECKS-1:0] hsiao_column);
  integer hsiao_row;
  begin
    weight_of = 0;
    for (hsiao_row = 0; hsiao_row < CHECKS; hsiao_row = hsiao_row + 1)
      if (hsiao_column[hsiao_row]) weight_of = weight_of + 1;
  end
endfunction

// The column of each data bit, bit 0 lowest.
function [DATA*CHECKS-1:0] hsiao_columns(input integer hsiao_least_weight);
  integer h_weight, h_value, h_count, h_row, h_i, h_heavy, h_light;
  reg [CHECKS-1:0] h_column, h_moved;
  reg [(1<<CHECKS)-1:0] h_used;
  reg [CHECKS*9-1:0] h_load;  // the ones in each row
  begin
    hsiao_columns = 0;
    h_used = 0;
    h_load = 0;
    h_count = 0;
    // A column comes with all its rotations, which load the rows evenly.
    for (h_weight = hsiao_least_weight; h_count < DATA; h_weight = h_weight + 2)
      for (h_value = 0; h_value < 1 << CHECKS - 1 && h_count < DATA; h_value = h_value + 1) begin
        h_column = {h_value[CHECKS-2:0], 1'b1};
        if (weight_of(h_column) == h_weight)
          while (!h_used[h_column] && h_count < DATA) begin
            hsiao_columns[h_count*CHECKS+:CHECKS] = h_column;
            h_used[h_column] = 1'b1;
            h_count = h_count + 1;
            for (h_row = 0; h_row < CHECKS; h_row = h_row + 1)
              h_load[h_row*9+:9] = h_load[h_row*9+:9] + {8'd0, h_column[h_row]};
            h_column = {h_column[CHECKS-2:0], h_column[CHECKS-1]};
          end
      end
    // The last set of rotations may be incomplete: move ones from heavy rows to light ones.
    h_i = DATA - 1;
    while (h_i >= 0) begin
      h_heavy = 0;
      h_light = 0;
      for (h_row = 1; h_row < CHECKS; h_row = h_row + 1) begin
        if (h_load[h_row*9+:9] > h_load[h_heavy*9+:9]) h_heavy = h_row;
        if (h_load[h_row*9+:9] < h_load[h_light*9+:9]) h_light = h_row;
      end
      h_column = hsiao_columns[h_i*CHECKS+:CHECKS];
      h_moved = h_column;
      h_moved[h_heavy] = 1'b0;
      h_moved[h_light] = 1'b1;
      if (h_load[h_heavy*9+:9] - h_load[h_light*9+:9] < 9'd2) h_i = -1;
      else if (h_column[h_heavy] && !h_column[h_light] && !h_used[h_moved]) begin
        hsiao_columns[h_i*CHECKS+:CHECKS] = h_moved;
        h_used[h_column] = 1'b0;
        h_used[h_moved] = 1'b1;
        h_load[h_heavy*9+:9] = h_load[h_heavy*9+:9] - 9'd1;
        h_load[h_light*9+:9] = h_load[h_light*9+:9] + 9'd1;
        h_i = DATA - 1;
      end else h_i = h_i - 1;
    end
  end
endfunction

localparam [DATA*CHECKS-1:0] COLUMNS = hsiao_columns(3);

// The data bits that a check covers.
function [DATA-1:0] hsiao_row_of(input integer hsiao_check);
  integer hsiao_bit;
  for (hsiao_bit = 0; hsiao_bit < DATA; hsiao_bit = hsiao_bit + 1)
    hsiao_row_of[hsiao_bit] = COLUMNS[hsiao_bit*CHECKS+hsiao_check];
endfunction
