// Written by gfec verify, seed __SEED__, for __CODE__
// Run it in this folder. It has passed only if it prints PASS.
`timescale 1ns / 1ps
module gfec_tb;
  // insert __CONSTANTS__

  // insert __NETS__

  // insert __INSTANCE__

  integer now, sent, beats, blocks, statuses, starts, waited, pause, flagged, seed;
  integer start_at[0:INPUTS-1];
  integer status_at[0:BEATS-1];
  reg is_steady, was_announced, is_in_a_block, has_beat, has_status, has_ended;
  reg [2*RESULT_BITS-1:0] due;
  reg [2*STATUS_BITS-1:0] due_status;

  task fail(input [8*48-1:0] cause);
    begin
      if (!has_ended) $display("FAIL at clock %0d, in block %0d: %0s", now, blocks, cause);
      has_ended = 1;
    end
  endtask

  // The first half runs at full rate, and the second with idles and stalls.
  task drive;
    begin
      rst = now < RESET_CLOCKS;
      is_steady = 2 * sent < INPUTS;
      if (s_before) begin
        {s_before, s_valid} = 2'b01;
      end else if (!s_valid && !rst && sent < INPUTS) begin
        offered = stimulus[sent];
        if (HAS_BEFORE && offered[FIRST_BIT]) s_before = pause <= 1;
        else if (pause == 0)
          s_valid = is_steady || !(MAY_IDLE || offered[FIRST_BIT]) || $random(seed) % 3 != 0;
      end
      offered = s_valid ? stimulus[sent] : 0;
      m_ready = !MAY_STALL || !HAS_READY || is_steady || $random(seed) % 3 != 0;
      status_ready = !MAY_STALL || !HAS_STATUS_READY || is_steady || $random(seed) % 3 != 0;
    end
  endtask

  task check;
    begin
      if (^{s_ready, m_valid, status_valid} === 1'bx) fail("a valid or a ready is X");
      if (s_valid && s_ready && s_first) begin
        start_at[starts] = now + LATENCY;
        starts = starts + 1;
      end
      if (HAS_VALID) has_beat = m_valid;
      else if (is_in_a_block) has_beat = 1;
      else if (LATENCY >= 0) has_beat = blocks < starts && start_at[blocks] == now;
      else has_beat = m_first === 1'b1 || was_announced;
      was_announced = m_before === 1'b1 || was_announced && !(has_beat && m_ready);
      if (has_beat && m_ready && beats < BEATS) begin
        due = results[beats];
        if (((result ^ due[RESULT_BITS+:RESULT_BITS]) & due[0+:RESULT_BITS]) !== 0) begin
          $display("beat %0d is %h, but should be %h in the bits %h", beats, result,
                   due[RESULT_BITS+:RESULT_BITS], due[0+:RESULT_BITS]);
          fail("a wrong beat");
        end
        beats = beats + 1;
        is_in_a_block = !due[2*RESULT_BITS-1];
        if (!is_in_a_block) begin
          status_at[blocks] = now + STATUS_DELAY;
          blocks = blocks + 1;
        end
        if (STATUSES == 0 && is_flagged === 1'b1) flagged = flagged + 1;
        waited = 0;
      end else if (has_beat && m_ready && !IS_FLUSHED) begin
        fail("a beat came out, but every block is complete");
      end
      if (HAS_STATUS_VALID) has_status = status_valid && status_ready;
      else has_status = statuses < blocks && status_at[statuses] == now;
      if (has_status && statuses < STATUSES) begin
        due_status = all_statuses[statuses];
        if (((status ^ due_status[STATUS_BITS+:STATUS_BITS]) & due_status[0+:STATUS_BITS]) !== 0) begin
          $display("status %0d is %h, but should be %h in the bits %h", statuses, status,
                   due_status[STATUS_BITS+:STATUS_BITS], due_status[0+:STATUS_BITS]);
          fail("a wrong status");
        end
        if (is_flagged === 1'b1) flagged = flagged + 1;
        statuses = statuses + 1;
        waited = 0;
      end
    end
  endtask

  reg is_taken;
  initial begin
    $readmemh("stimulus.hex", stimulus);
    $readmemh("results.hex", results);
    if (STATUSES > 0) $readmemh("statuses.hex", all_statuses);
    {sent, beats, blocks, statuses, starts, waited, flagged} = 0;
    {s_valid, s_before, was_announced, is_in_a_block, has_ended} = 0;
    seed = 1;
    pause = RESET_CLOCKS + RESET_GAP;
    if (^{stimulus[INPUTS-1], results[BEATS-1]} === 1'bx) fail("the .hex files are not in this folder");
    for (now = 0; !has_ended; now = now + 1) begin
      clk = 0;
      drive;
      #4;
      if (now >= RESET_CLOCKS + RESET_GAP) check;
      is_taken = s_valid && s_ready;
      waited = is_taken || pause > 0 ? 0 : waited + 1;
      pause = is_taken ? {8'd0, pause_after} : pause > 0 ? pause - 1 : 0;
      #1 clk = 1;
      #5;
      if (is_taken) {s_valid, sent} = {1'b0, sent + 32'd1};
      if (beats < BEATS || statuses < STATUSES) begin
        if (waited > PATIENCE) fail("a result is due, but nothing has moved");
      end else if (MUST_FLAG && flagged == 0) begin
        fail("it never flags a block");
      end else if (waited > 100 && !has_ended) begin
        $display("PASS: %0d blocks", blocks);
        has_ended = 1;
      end
    end
    $finish;
  end
endmodule
