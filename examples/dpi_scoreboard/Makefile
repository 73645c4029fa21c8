# Runs the scoreboard under Verilator, against an installed gfec that pkg-config can find.
PREFIX := $(shell pkg-config --variable=prefix gfec)
LIBDIR := $(shell pkg-config --variable=libdir gfec)

.PHONY: run
run:
	verilator --binary -j 0 --top-module scoreboard_tb -I$(PREFIX)/share/gfec/rtl \
	  $(PREFIX)/share/gfec/dpi/gfec_pkg.sv -F $(PREFIX)/share/gfec/rtl/gfec.f scoreboard_tb.sv \
	  -LDFLAGS '-L$(LIBDIR) -Wl,-rpath,$(LIBDIR) -lgfec_dpi' -MAKEFLAGS 'OPT_FAST=-O0 OPT_GLOBAL=-O0 VM_PARALLEL_BUILDS=0'
	obj_dir/Vscoreboard_tb
