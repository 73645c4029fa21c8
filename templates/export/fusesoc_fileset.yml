  __ROLE___tb:
    files:
      - tb/__TOP___tb.v: {file_type: verilogSource-2005}
      - tb/__TOP___in.hex: {file_type: user, copyto: tb/__TOP___in.hex}
      - tb/__TOP___out.hex: {file_type: user, copyto: tb/__TOP___out.hex}
