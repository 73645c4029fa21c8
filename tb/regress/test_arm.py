"""The fast codec's tests on AArch64, cross-built and run under QEMU."""

import os
import shutil

from tools import ROOT, cmake_build, run

COMPILER = "aarch64-linux-gnu-g++"
PACKAGES = ["libhwy-dev", "libhwy1", "libgmp-dev", "libgmp10", "libgmpxx4ldbl"]
PACKAGES += ["libgtest-dev", "libgmock-dev", "libfmt-dev", "libfmt9"]
SOURCES = ["model/fast_codec_test.cpp", "model/closed_roots_test.cpp", "support/words.cpp"]


def unpack_arm_packages(folder):
    """With package lists of its own, so that the machine gains no second architecture."""
    shutil.rmtree(folder, ignore_errors=True)
    (folder / "lists/partial").mkdir(parents=True)
    settings = ["APT::Architecture=arm64", "APT::Architectures=arm64", f"Dir::Cache={folder}"]
    settings += [f"Dir::State::Lists={folder}/lists", f"Dir::State::status={os.devnull}"]
    apt = ["apt-get", "-qq", *(f"-o{setting}" for setting in settings)]
    run(*apt, "update")
    run(*apt, "download", *PACKAGES, cwd=folder)
    for package in folder.glob("*.deb"):
        run("dpkg-deb", "--extract", package, folder)


def test_the_fast_codec_on_arm(tmp_path, monkeypatch):
    packages = ROOT / "build/arm-packages"
    unpack_arm_packages(packages)
    libraries = packages / "usr/lib/aarch64-linux-gnu"
    monkeypatch.setenv("PKG_CONFIG_LIBDIR", str(libraries / "pkgconfig"))
    monkeypatch.setenv("PKG_CONFIG_SYSROOT_DIR", str(packages))
    flags = f"-O2 -Werror -isystem {packages}/usr/include/aarch64-linux-gnu"
    options = [f"-DCMAKE_CXX_COMPILER={COMPILER}", f"-Dfmt_DIR={libraries}/cmake/fmt"]
    options += ["-DGFEC_BUILD_COMMAND=OFF"]
    build = cmake_build("arm", flags, options, ["gfec_model", "gfec_formats"])

    program = tmp_path / "tests"
    run(
        COMPILER, "-std=c++17", "-DFMT_HEADER_ONLY", f'-DGFEC_SOURCE_DIR="{ROOT}"', "-o", program,
        *(f"-I{ROOT}/{path}" for path in ("tb", "model/include", "model/src", "formats/include")),
        *(ROOT / "tb" / source for source in SOURCES),
        build / "formats/libgfec_formats.a", build / "model/libgfec_model.a", f"-L{libraries}",
        "-lgmock_main", "-lgmock", "-lgtest", "-lhwy", "-lgmpxx", "-lgmp",
    )  # fmt: skip
    qemu = ["qemu-aarch64", "-L", "/usr/aarch64-linux-gnu", "-E", f"LD_LIBRARY_PATH={libraries}"]
    report = tmp_path / "report.xml"
    run(*qemu, program, f"--gtest_output=xml:{report}")
    assert 'name="instruction_sets" value="NEON' in report.read_text()
