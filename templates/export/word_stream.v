// verilog_syntax: parse-as-module-body
  gfec_word_stream #(
      .IN(__IN__), .OUT(__OUT__), .STATUS_BITS(__STATUS_BITS__), .LATENCY(__LATENCY__), .LOW_BIT_FIRST(__LSB__),
      // insert __SHORTENING__
      .PACKED(__PACKED__)
  ) streams (
      .clk(aclk), .rst(rst), .s_valid(s_axis_tvalid), .s_ready(s_axis_tready),
      .s_data(s_axis_tdata), .s_keep(s_axis_tkeep), .s_last(s_axis_tlast),
      .in_valid(in_valid), .in_word(__IN_WORD__),
      .out_valid(out_valid), .out_word(__OUT_WORD__), .out_status(__CORE_STATUS__),
      .m_valid(m_axis_tvalid), .m_ready(m_axis_tready), .m_data(m_axis_tdata),
      .m_keep(m_axis_tkeep), .m_last(m_axis_tlast), .m_status(__STATUS__));
