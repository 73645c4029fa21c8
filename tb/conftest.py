"""Seeds, shards and repeat commands for the checks that pytest runs."""

import os
import shlex
import zlib
from collections import Counter

import pytest
from tools import CURRENT_TOOLS


def pytest_addoption(parser):
    parser.addoption("--seed", type=int, default=1, help="seeds every random choice")
    parser.addoption("--shard", default="1/1", help="I/N: run the Ith of N parts")


def pytest_collection_modifyitems(config, items):
    index, _, count = config.getoption("--shard").partition("/")
    if not (index.isdigit() and count.isdigit() and 1 <= int(index) <= int(count)):
        raise pytest.UsageError(f"--shard must be I/N with I from 1 to N, not {index}/{count}")
    items[:] = [
        item for item in items if zlib.crc32(item.nodeid.encode()) % int(count) == int(index) - 1
    ]


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item):
    report = yield
    if report.failed:
        words = ["build/venv/bin/pytest", f"--seed={item.config.getoption('--seed')}", item.nodeid]
        report.longrepr = f"{report.longrepr}\n\nrepeat with: {shlex.join(words)}"
    return report


def figures(config):
    """All that the tests have recorded, as names and values."""
    stats = config.pluginmanager.get_plugin("terminalreporter").stats
    calls = [report for kind in ("passed", "xfailed", "failed") for report in stats.get(kind, [])]
    return [figure for report in calls for figure in report.user_properties]


def mutant_fates(config):
    names = [name.split() for name, _ in figures(config)]
    return Counter(name[1] for name in names if name[0] == "mutant")


def pytest_sessionfinish(session):
    """The mutation score needs a whole sample, so a shard does not judge it."""
    if hasattr(session.config, "workerinput"):
        return
    fates = mutant_fates(session.config)
    counted = fates.total() - fates["stillborn"]
    if counted >= 200 and fates["survived"] > 0.05 * counted:
        print("\nmore than 5% of the mutants survived")
        session.exitstatus = pytest.ExitCode.TESTS_FAILED


def pytest_terminal_summary(terminalreporter, config):
    if fates := mutant_fates(config):
        counts = ", ".join(f"{count} {fate}" for fate, count in fates.most_common())
        terminalreporter.write_line(f"mutants: {counts}")
    for name, value in figures(config):
        if name.startswith("coverage"):
            terminalreporter.write_line(f"{name}: {value}")


@pytest.fixture
def seed(request):
    return request.config.getoption("--seed")


@pytest.fixture
def scratch_cache(tmp_path_factory):
    """For builds that run once and briefly: not optimised, and not kept in build/cache."""
    cache = tmp_path_factory.getbasetemp() / "cache"
    return os.environ | {"GFEC_CACHE_DIR": str(cache), "GFEC_CXXFLAGS": "-O0"}


@pytest.fixture
def current_tools(monkeypatch):
    """Puts conda-forge's tools before the system's."""
    if not (CURRENT_TOOLS / "done").exists():
        pytest.skip("the current tools are not installed; `make current` does that")
    monkeypatch.setenv("PATH", str(CURRENT_TOOLS / "bin"), prepend=os.pathsep)
    monkeypatch.setenv("PKG_CONFIG_PATH", str(CURRENT_TOOLS / "lib/pkgconfig"))


@pytest.fixture(params=["system", pytest.param("current", marks=pytest.mark.current)])
def either_tools(request):
    """Runs a test with the system's tools, and again with conda-forge's."""
    if request.param == "current":
        request.getfixturevalue("current_tools")
