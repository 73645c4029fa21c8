// Internal. Hsiao's check matrix: distinct columns of the least odd weights from 3 up, chosen so
// that the rows differ in weight by one at most. For a module that has the sizes DATA and CHECKS.

function integer weight_of(input [CHECKS-1:0] hsiao_column);
  integer hsiao_row;
  begin
    weight_of = 0;
    for (hsiao_row = 0; hsiao_row < CHECKS; hsiao_row = hsiao_row + 1)
      if (hsiao_column[hsiao_row]) weight_of = weight_of + 1;
  end
endfunction

// The columns of the data bits, as a set: bit c says whether c is one.
function [(1<<CHECKS)-1:0] hsiao_set(input integer hsiao_least_weight);
  integer h_round, h_value, h_count, h_row, h_heavy, h_light;
  reg [CHECKS-1:0] h_column, h_moved, h_odd_bits;
  reg [CHECKS*10-1:0] h_load;  // the ones in each row
  begin
    hsiao_set = 0;
    h_load = 0;
    h_count = 0;
    for (h_row = 0; h_row < CHECKS; h_row = h_row + 1) h_odd_bits[h_row] = h_row[0];
    // A column comes with all its rotations, which load the rows evenly. Of each weight, those with
    // every even bit set come first: they make the decoder's flags cheap.
    for (h_round = 0; h_count < DATA; h_round = h_round + 1)
      for (h_value = 1; h_value < 1 << CHECKS && h_count < DATA; h_value = h_value + 2) begin
        h_column = h_value[CHECKS-1:0];
        if (h_round[0] || &(h_column | h_odd_bits))
          if (weight_of(h_column) == hsiao_least_weight + h_round / 2 * 2)
            while (!hsiao_set[h_column] && h_count < DATA) begin
              hsiao_set[h_column] = 1'b1;
              h_count = h_count + 1;
              for (h_row = 0; h_row < CHECKS; h_row = h_row + 1)
                h_load[h_row*10+:10] = h_load[h_row*10+:10] + {9'd0, h_column[h_row]};
              h_column = {h_column[CHECKS-2:0], h_column[CHECKS-1]};
            end
      end
    // The last set of rotations may be incomplete: move ones from heavy rows to light ones.
    for (h_round = 0; h_round < 2 * CHECKS; h_round = h_round + 1) begin
      h_heavy = 0;
      h_light = 0;
      for (h_row = 1; h_row < CHECKS; h_row = h_row + 1) begin
        if (h_load[h_row*10+:10] > h_load[h_heavy*10+:10]) h_heavy = h_row;
        if (h_load[h_row*10+:10] < h_load[h_light*10+:10]) h_light = h_row;
      end
      h_value = h_load[h_heavy*10+:10] - h_load[h_light*10+:10] < 10'd2 ? 0 : (1 << CHECKS) - 1;
      while (h_value > 0) begin
        h_column = h_value[CHECKS-1:0];
        h_moved = h_column;
        h_moved[h_heavy] = 1'b0;
        h_moved[h_light] = 1'b1;
        h_value = h_value - 1;
        if (h_column[h_heavy] && !h_column[h_light] &&
            hsiao_set[h_column] && !hsiao_set[h_moved]) begin
          hsiao_set[h_column] = 1'b0;
          hsiao_set[h_moved] = 1'b1;
          h_load[h_heavy*10+:10] = h_load[h_heavy*10+:10] - 10'd1;
          h_load[h_light*10+:10] = h_load[h_light*10+:10] + 10'd1;
          h_value = 0;
        end
      end
    end
  end
endfunction

// In ascending order, neighbouring bits share rows, and so XOR gates.
function [DATA*CHECKS-1:0] in_order(input [(1<<CHECKS)-1:0] hsiao_members);
  integer h_value;
  begin
    in_order = 0;
    for (h_value = (1 << CHECKS) - 1; h_value > 0; h_value = h_value - 1)
      if (hsiao_members[h_value]) in_order = {in_order[(DATA-1)*CHECKS-1:0], h_value[CHECKS-1:0]};
  end
endfunction

// The data bits that a check covers.
function [DATA-1:0] hsiao_row_of(input [DATA*CHECKS-1:0] hsiao_columns, input integer hsiao_check);
  integer hsiao_bit;
  for (hsiao_bit = 0; hsiao_bit < DATA; hsiao_bit = hsiao_bit + 1)
    hsiao_row_of[hsiao_bit] = hsiao_columns[hsiao_bit*CHECKS+hsiao_check];
endfunction
