"""The links against GNU Radio and FFmpeg, over many seeds, as exports, and on a chip."""

import json
import random
from pathlib import Path

import pytest
from bench_links import LINKS, both_ends_routed, noisy
from test_exports import assert_passes_its_vectors, assert_verilator_accepts, export
from tools import GFEC, attempt, gfec_json, run

GNU_RADIO = ["/usr/bin/python3", Path(__file__).with_name("gnu_radio_dvb.py")]


@pytest.fixture
def stream(tmp_path):
    """Two seconds of picture and sound."""
    inputs = ["-f", "lavfi", "-i", "testsrc=d=2", "-f", "lavfi", "-i", "sine=d=2"]
    run("ffmpeg", "-v", "error", *inputs, tmp_path / "sent.ts")
    return tmp_path / "sent.ts"


def with_noise(line):
    line.write_bytes(noisy(line.read_bytes(), 3e-4, random.Random(1)))
    return line


def frames_of(file):
    entries = ["-show_entries", "stream=codec_name,nb_read_frames", "-of", "json"]
    done = attempt("ffprobe", "-v", "warning", "-count_frames", *entries, file)
    return done.stderr, json.loads(done.stdout)["streams"]


@pytest.mark.parametrize("engine", ["model", "rtl"])
def test_gnu_radio_sends_what_we_do_and_we_receive_it(engine, stream, tmp_path):
    ours, theirs, back = (tmp_path / it for it in ("ours", "theirs", "back.ts"))
    run(GFEC, "encode", "dvb-link", "--engine", engine, stream, "-o", ours)
    run(*GNU_RADIO, "encode", stream, theirs)
    packets = theirs.stat().st_size // 204
    assert packets > 400
    assert ours.read_bytes().startswith(theirs.read_bytes())
    run(GFEC, "decode", "dvb-link", "--engine", engine, with_noise(theirs), "-o", back)
    assert back.read_bytes() == stream.read_bytes()[: 188 * (packets - 11)]


@pytest.mark.parametrize("engine", ["model", "rtl"])
def test_gnu_radio_receives_what_we_send(engine, stream, tmp_path):
    line, back = tmp_path / "line", tmp_path / "back.ts"
    run(GFEC, "encode", "dvb-link", "--engine", engine, stream, "-o", line)
    run(*GNU_RADIO, "decode", with_noise(line), back)
    # It gives 256 packets at a time, and keeps the rest.
    assert back.stat().st_size > max(0, stream.stat().st_size - 300 * 188)
    assert back.read_bytes() in stream.read_bytes()


@pytest.mark.parametrize("engine", ["model", "rtl"])
def test_ffprobe_reads_a_stream_after_the_round_trip(engine, stream, tmp_path):
    line, back = tmp_path / "line", tmp_path / "back.ts"
    run(GFEC, "encode", "dvb-link", "--engine", engine, stream, "-o", line)
    bits = ~int.from_bytes(with_noise(line).read_bytes()) << 5
    line.write_bytes(bits.to_bytes(line.stat().st_size + 1, signed=True))
    run(GFEC, "decode", "dvb-link", "--engine", engine, line, "-o", back)
    warnings, streams = frames_of(back)
    assert (warnings, streams) == frames_of(stream)
    assert (warnings, streams[0]["nb_read_frames"]) == ("", "50")


@pytest.mark.parametrize(
    "link",
    [
        "dvb-link",
        "dvb-link:checks=10,flywheel=0",
        "dvb-link:checks=1,flywheel=10",
        *(f"ccsds-link:interleave={depth}" for depth in (1, 2, 3, 4, 5, 8)),
        "ccsds-link:k=239,basis=conventional,randomiser=none",
        "ccsds-link:n=33,search_errors=0,lock_errors=0,checks=3,flywheel=3",
        "ccsds-link:interleave=4,randomiser=131071 -P LANES=4",
        "ccsds-link:k=239,interleave=5 -P LANES=5",
        "ccsds-link:n=64,k=48 -P LANES=16",
    ],
)
def test_many_seeds(link, seed, scratch_cache):
    report = gfec_json("verify", *link.split(), "--seed", seed, "--seeds", 3, env=scratch_cache)
    assert [core["ok"] for core in report["cores"]] == [True, True]
    assert report["cores"][1]["coverage"]["losses of lock"] > 0


@pytest.mark.parametrize(
    "link",
    [
        pytest.param("ccsds-link:n=25,k=9 -P LANES=2", marks=pytest.mark.quick),
        pytest.param("dvb-link", marks=pytest.mark.quick),
        "ccsds-link:interleave=2,randomiser=none",
    ],
)
def test_an_export_passes_its_vectors(link, tmp_path):
    sources = export(link.split(), tmp_path)
    for role in ("encoder", "decoder"):
        assert_passes_its_vectors(role, sources, tmp_path)
        assert_verilator_accepts(f"x_{role}", tmp_path)
    assert "either polarity" in (tmp_path / "x.md").read_text()


@pytest.mark.parametrize("link", ["dvb-link", "ccsds-link:k=239"])
def test_the_vectors_pass_on_the_library(link, tmp_path):
    run(GFEC, "vectors", link, "-o", tmp_path)
    assert run("sh", tmp_path / "run.sh").count("PASS") == 2


@pytest.mark.parametrize("link", LINKS)
def test_both_ends_fit_an_hx8k(link, record_property):
    routed = both_ends_routed(link)
    record_property("figures", routed)
    assert routed.cells <= 7680 and routed.block_rams <= 32
