// verilog_syntax: parse-as-module-body
  // insert __LAST_PLACE__

  gfec_from_bytes #(
      .M(__M__), .LANES(__LANES__), .BYTES(__IN_BYTES__), .SIDE_BITS(__SIDE_BITS__), .LENGTH(__LENGTH__),
      .IS_DECODER(__IS_DECODER__), .ERASURES(__ERASURES__), .PACKED(__PACKED__),
      .LOW_BIT_FIRST(__LSB__), .LENGTH_VARIES(__VARIES__), .MUST_FRAME(__MUST_FRAME__)
  ) from_bytes (
      .clk(aclk), .rst(rst), .s_valid(s_axis_tvalid), .s_ready(s_axis_tready),
      .s_data(s_axis_tdata), .s_keep(s_axis_tkeep), .s_last(s_axis_tlast),
      .s_erased(__ERASED__), .s_side(__SIDE__), .s_filler(__FILLER__),
      .s_last_place(last_place),
      .m_valid(in_tvalid), .m_ready(in_tready), .m_data(in_tdata[__TOP__:0]), .m_keep(in_tkeep),
      .m_last(in_tlast), .m_erased(__CORE_ERASED__), .m_side(__CORE_SIDE__));

  gfec_to_bytes #(
      .M(__M__), .LANES(__LANES__), .BYTES(__IN_BYTES__), .STATUS_BITS(__STATUS_BITS__), .ID_BITS(__ID_BITS__),
      .LOW_BIT_FIRST(__LSB__)
  ) to_bytes (
      .clk(aclk), .rst(rst), .s_valid(out_tvalid), .s_ready(out_tready), .s_data(out_tdata[__TOP__:0]),
      .s_keep(out_tkeep), .s_last(out_tlast), .s_status(__CORE_STATUS__), .s_id(__CORE_ID__),
      .m_valid(m_axis_tvalid), .m_ready(__READY__), .m_data(m_axis_tdata),
      .m_keep(m_axis_tkeep), .m_last(m_axis_tlast), .m_status(__STATUS__), .m_id(__ID__));
