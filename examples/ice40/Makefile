# From a code's name to a bitstream. Copy this folder and run make, with gfec on the PATH.
CODE = rs:n=16,k=12,m=8

self_test.bin: self_test.asc
	icepack $< $@

self_test.asc: self_test.json self_test.pcf
	nextpnr-ice40 -q --hx8k --package ct256 --json $< --pcf self_test.pcf --asc $@

# Newer Yosys leaves $scopeinfo cells, which older nextpnr tries to place.
self_test.json: self_test.v fec/fec.f
	yosys -q -p 'read_verilog -defer self_test.v fec/*.v; synth_ice40 -top self_test' \
	  -p 'delete t:$$scopeinfo; write_json $@'

fec/fec.f: Makefile
	gfec export $(CODE) --name fec -o fec

.PHONY: sim
sim: fec/fec.f
	iverilog -s self_test_tb -o self_test.vvp self_test_tb.v self_test.v fec/*.v
	vvp self_test.vvp
