# Needs the gfec command, and cocotb, cocotbext-axi and the gfec module in Python.
SIM ?= icarus
TOPLEVEL = example_decoder
MODULE = decoder_test
EXPORTED := $(shell gfec export rs:n=40,k=32,m=8 --core decoder --name example -o core >&2; cat core/example.f)
VERILOG_SOURCES = $(addprefix $(CURDIR)/core/,$(EXPORTED))

include $(shell cocotb-config --makefiles)/Makefile.sim

# cocotb's own rules end with status 0 even if a test has failed.
.DEFAULT_GOAL := verdict
.PHONY: verdict
verdict: sim
	@grep -q '<testcase' $(COCOTB_RESULTS_FILE) && ! grep -q '<failure' $(COCOTB_RESULTS_FILE)
