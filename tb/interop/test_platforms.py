"""The libraries need no newer system than the manual says."""

import platform
import re
import zipfile

import pytest
from tools import GFEC, ROOT, run


def numbers_in(version):
    return [int(part) for part in version.split(".")]


def binaries(row, folder):
    if row == "The wheel":
        (wheel,) = (ROOT / "build/wheel").glob("*.whl")
        zipfile.ZipFile(wheel).extractall(folder)
        return list(folder.glob("gfec/**/*.so*"))
    file = GFEC if row == "The command" else ROOT / "build/lib/libgfec_dpi.so"
    return [file, *re.findall(r"/\S*/lib(?:hwy|gmp|fmt|pugi)\S*", run("ldd", file))]


@pytest.mark.skipif(platform.libc_ver()[1] != "2.36", reason="the manual's table is for Debian 12")
@pytest.mark.parametrize("row", ["The command", "The wheel", "`libgfec_dpi.so`"])
def test_the_versions_of_glibc_and_libstdcpp(row, tmp_path):
    manual = (ROOT / "docs/library.md").read_text()
    stated = re.search(rf"\| {row} \| ([\d.]+) \| `GLIBCXX_([\d.]+)`", manual).groups()
    needs = run("objdump", "-p", *binaries(row, tmp_path))
    for library, version in zip(("GLIBC", "GLIBCXX"), stated, strict=True):
        needed = re.findall(rf"0x\w+ 0x\w+ \d+ {library}_([\d.]+)", needs)
        assert max(map(numbers_in, needed)) <= numbers_in(version), library
