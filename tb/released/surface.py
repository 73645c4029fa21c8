"""What a release offers: its modules, its options, and what its command answers.

To record one: surface.py BIN_FOLDER RTL_FOLDER OUTPUT_FOLDER
"""

import json
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

import pyslang

COMMANDS = (
    "codes",
    "cores",
    "identify",
    "info",
    "field",
    "encode",
    "decode",
    "verify",
    "synth",
    "ber",
    "vectors",
    "export",
)
SETTINGS = [{}, {"LANES": 3, "ERASURES": 1, "TAG_BITS": 2}, {"N": 100, "K": 90, "FCR": 1}]
RS = "rs:n=7,k=3,fcr=0"
G = "linear:g=1101000/0110100/1110010/1010001"
BYTES = "seq 400 | head -c 892"
LINES = [
    "gfec codes --json",
    "for c in ccsds ccsds-e8 ccsds-aos-header dvb atsc g709 kr4 kp4 dab-plus cd-c1 uat-basic "
    "uat-long jt65 qr:n=26,k=19 datamatrix:n=8,k=3 pocsag qr-format p25-nid nand-bch4 nand-bch8 "
    "dvbs2 dvbs2-short ccsds-tc golay nand-bch8:flash=1 nand-bch8:t=12 ccsds:n=100,interleave=2 "
    "rs:p=929,n=9,k=5 hamming:k=11,systematic=0 secded:k=64 rs:n=31,k=20,m=8,poly=0x11b,alpha=3; "
    "do echo 1 0 1 | gfec encode $c --format dec | cksum; done",
    "for c in ccsds-tc-wire pocsag-wire qr-format-wire dmr-header dmr-terminator rds-a rds-b rds-c "
    "rds-c-prime rds-d ieee802-16 j83b rs92 mode-s linux-bch4 linux-bch8 dvbs2x-medium "
    "pocsag:extend=1 'RS(255,223)' 'Hamming(8,4)' 'BCH(15,7)' 'SECDED(72,64)' "
    "rs:n=6,k=2,fill=after 'rs:n=7,gen=[1 6 3]'; "
    'do echo 1 0 | gfec encode "$c" --format dec | cksum; done',
    "printf '%-188s' packet\\ {0..11} | gfec encode dvb | gfec identify | head -4",
    "gfec ber rs:n=15,k=11,interleave=2 golay --p 0.02,0.04 --json",
    "gfec ber golay --p 1e-5 --burst 3 --method stratified --json",
    "gfec info rs:n=7,k=3 --matrices --weights --dual --p 0.01 --json",
    "gfec info bch:n=7,t=1 --powers --family --codewords --json",
    "gfec info ccsds:interleave=2,n=40 --json",
    "gfec info hamming:n=7 --syndromes --json",
    f"gfec info {G},parity=last --standard-array --p 0.01 --json",
    "gfec info secded:k=8 --matrices --json",
    "gfec field 8 --table --lfsr --conjugates --primitive-elements --irreducible --primitive "
    "--element 3 --calc '3*7' --calc '(x^2+1)/(x+3)' --test 11 --factor 7 --json",
    f"printf '0 2 3 7 6 4 4\\n0 0 0 6 3 7 3\\n' | gfec decode {RS} --format hex",
    f"echo '0? 3? 6 4? 7' | gfec decode {RS} --format dec --explain -o /dev/null --report -",
    "echo 100000000000001 | gfec decode bch:n=15,k=7 --format bits --explain -o out --report -",
    f"echo 1001001 | gfec decode {G} --format bits --complete --explain -o out --report -",
    f"echo 0 2 3 7 6 4 4 | gfec decode {RS} --format dec --keep-parity -P LANES=2 -P CUT_THROUGH=1",
    "echo 1 2 3 | gfec encode rs -P N=7 -P K=3 -P FCR=0 --format dec",
    *[
        f"{BYTES} | gfec encode {code} | cksum"
        for code in ("dvb", "nand-bch4", "ccsds:interleave=4 --cadu", "golay:k=8")
    ],
    f"{BYTES} | gfec encode ccsds --cadu --randomizer 131071 | cksum",
    "gfec ber golay --ebn0 4 --blocks 0 --json",
    "gfec ber rs:n=15,k=11 --p 0.02 --burst 4 --blocks 0 --csv - | head -1",
    "gfec verify hamming:n=7 --json",
    "gfec verify secded:k=8 -P REGISTER_INPUT=0 --json",
    "gfec synth hamming:n=7 --core encoder --seeds 1 --json",
    "gfec export cd-c1 -o d --name x >&2; sed -n '/^module/,/^);/p' d/x_??coder.v | tr -d ' '",
    "gfec export secded:k=8 -o d >&2; cat d/secded_13_8_??coder.veo | tr -d ' '",
    "gfec encode rs:n=7,k=9 </dev/null",
    "gfec verify dvb -P LANES=0",
]
# These may differ in a later release; their keys must stay.
MEASURED = ("gfec verify", "gfec synth")
# The names that the changelog has taken back, and what it says to write instead.
RENAMED = {
    "ccsds-tc": "ccsds-tc-inner",
    "pocsag": "pocsag-inner",
    "qr-format": "qr-format-inner",
    "hamming:n=8,k=4": "hamming:n=8,k=4,extend=0",
    "BCH(16,11)": "BCH(16,11):extend=0",
    "RS(528,514)": "RS(528,514):fcr=1",
    "RS(120,110)": "RS(120,110):poly=0x89",
}
SHARDED = "pocsag rs:n=15,k=11,interleave=4 --burst 30 --p 0.02"
# What a user may have stored, and the line that made it.
STORE = (
    f"{BYTES} | gfec encode ccsds:interleave=4 --cadu -o link.cadu; "
    f"{BYTES} | gfec encode nand-bch4:flash=1 -o nand.raw; "
    f"{BYTES} | gfec encode rs:n=60,k=50,m=14 -o wide.raw; "
    f"{BYTES} | xxd -p | gfec encode dvb --format hex --lines stream -o dvb.hex; "
    "gfec vectors rs:n=7,k=3 -P ERASURES=1 -P LANES=2 --blocks 12 -o vectors; "
    "rm -r vectors/rtl vectors/rtl.f; "
    f"for i in 1 2; do gfec ber {SHARDED} --shard $i/2 -o shard$i.json; done; "
    "gfec ber --merge shard?.json --json >merged.json; "
    + "".join(f"echo 1 0 1 | gfec encode '{name}' --format dec >>renamed.txt; " for name in RENAMED)
)


def shell(line, programs, folder=None):
    env = os.environ | {"PATH": f"{programs}:{os.environ['PATH']}"}
    with tempfile.TemporaryDirectory() as scratch:
        command = ["bash", "-o", "pipefail", "-c", line]
        return subprocess.run(
            command, cwd=folder or scratch, env=env, capture_output=True, text=True
        )


def answer(line, programs):
    done = shell(line, programs)
    is_json = "--json" in line or "--report -" in line
    return {"status": done.returncode, "out": json.loads(done.stdout) if is_json else done.stdout}


def options_of(command, programs):
    text = shell(f"gfec {command} --help", programs).stdout
    names = re.findall(r"^  (-[-\w,]+)", text, re.MULTILINE)
    return sorted(name for aliases in names for name in aliases.split(","))


def interface_of(module, settings, rtl):
    """Its parameters with their values, and its ports with their widths, each in order."""
    driver = pyslang.Driver()
    driver.addStandardArgs()
    files = " ".join(f'"{rtl / file}"' for file in (rtl / "gfec.f").read_text().split())
    overrides = " ".join(f"-G {name}={value}" for name, value in settings.items())
    line = f'slang -I "{rtl}" --top {module} {overrides} {files}'
    assert driver.parseCommandLine(line, pyslang.CommandLineOptions())
    assert driver.processOptions() and driver.parseAllSources()
    compilation = driver.createCompilation()
    body = compilation.getRoot().topInstances[0].body
    return {
        "parameters": [f"{it.name}={it.value}" for it in body.parameters if not it.isLocalParam],
        "ports": [f"{it.direction.name} {it.name} {it.type.bitWidth}" for it in body.portList],
    }


def record(programs, rtl, output):
    files = [rtl / file for file in (rtl / "gfec.f").read_text().split()]
    modules = [file.stem for file in files if not file.read_text().startswith("// Internal")]
    parts = {
        "modules": {
            module: [
                interface_of(module, settings, rtl)
                for settings in (SETTINGS if "_rs_" in module else SETTINGS[:2])
            ]
            for module in modules
        },
        "options": {command: options_of(command, programs) for command in COMMANDS},
        "answers": {line: answer(line, programs) for line in LINES},
    }
    (output / "stored").mkdir(parents=True)
    assert shell(f"set -e; {STORE}", programs, output / "stored").returncode == 0
    for name, part in parts.items():
        rows = (f"{json.dumps(key)}: {json.dumps(value)}" for key, value in part.items())
        (output / f"{name}.json").write_text("{\n" + ",\n".join(rows) + "\n}\n")


if __name__ == "__main__":
    record(*(Path(word).resolve() for word in sys.argv[1:]))
