"""`identify` keeps a part of its input, however long that is and however many lengths divide it."""

import random

from tools import GFEC, run


def test_identify_takes_the_same_memory_for_a_longer_file(tmp_path, record_property):
    peaks = []
    for blocks in (24_000, 240_000):
        (tmp_path / "data").write_bytes(random.Random(1).randbytes(188 * blocks))
        run(GFEC, "encode", "dvb", "data", "-o", "sent", cwd=tmp_path)
        found = run("/usr/bin/time", "-f%M", "-opeak", GFEC, "identify", "sent", cwd=tmp_path)
        assert "256 clean" in found and " dvb\n" in found
        peaks.append(int((tmp_path / "peak").read_text()))
        record_property(f"{blocks} blocks", f"{peaks[-1]} KB")
    assert peaks[1] < 1.25 * peaks[0] and peaks[0] < 200_000
