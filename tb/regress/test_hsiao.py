"""The model and the Verilog each choose SECDED's matrix. They must agree at every width."""

import pytest
from tools import GFEC, RTL, RTL_FILES, run

SHOW = """module show;
  gfec_secded_encoder #(.K({k})) dut ();
  initial $display("%b", dut.COLUMNS);
endmodule
"""


@pytest.mark.parametrize("first", range(4, 1025, 23))
def test_every_width_has_the_columns_of_the_model(first, tmp_path):
    for k in range(first, min(first + 23, 1025)):
        (tmp_path / "show.v").write_text(SHOW.format(k=k))
        sources = [*RTL_FILES, tmp_path / "show.v"]
        run("iverilog", "-I.", "-s", "show", "-o", tmp_path / "show", *sources, cwd=RTL)
        single_bits = "".join(f"{1 << bit:0{k}b}\n" for bit in reversed(range(k)))
        words = run(GFEC, "encode", f"secded:k={k}", "--format", "bits", input=single_bits).split()
        assert run("vvp", tmp_path / "show").strip() == "".join(word[k:] for word in words), k
