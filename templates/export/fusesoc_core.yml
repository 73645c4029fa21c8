CAPI=2:
name: ::__NAME__:__VERSION__
description: "__CODE__"

filesets:
  rtl:
    file_type: verilogSource-2005
    files:
      - __FILES__
  # insert __BENCHES__

targets:
  default:
    filesets: [rtl]
  # insert __TARGETS__
