"""The manual's links resolve, and its walk through the decoder shows what the Verilog does."""

import json
import re
import sys

import pytest
from tools import ROOT, run

pytestmark = pytest.mark.quick

PAGES = sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")])
REDRAW = "run scripts/figures.py, then check the prose of docs/how-the-decoder-works.md"


def prose(page):
    return re.sub(r"(?ms)^```.*?^```", "", page.read_text())


def anchors(page):
    """As git hosts make them: in lower case, without punctuation, and numbered if they repeat."""
    headings = re.findall(r"(?m)^#+ (.+)", prose(page))
    names = [re.sub(r"[^\w -]", "", it.lower()).replace(" ", "-") for it in headings]
    return {*names, *(f"{it}-{i}" for it in names for i in range(1, names.count(it)))}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_and_anchor_resolves(page):
    broken = []
    for link in re.findall(r"\]\((?!\w+:)([^)\s]+)\)", re.sub(r"`[^`\n]+`", "", prose(page))):
        path, _, anchor = link.partition("#")
        target = page.parent / path if path else page
        if not target.exists() or (anchor and anchor not in anchors(target)):
            broken.append(link)
    assert not broken


def test_every_page_is_in_the_readme_and_in_the_sites_navigation():
    pages = {page.name for page in ROOT.glob("docs/*.md")}
    assert pages <= set(re.findall(r"\(docs/([\w-]+\.md)\)", prose(ROOT / "README.md")))
    assert pages <= set(re.findall(r": ([\w-]+\.md)", (ROOT / "mkdocs.yml").read_text()))


def test_the_walk_through_the_decoder_is_a_simulation_of_this_verilog():
    simulated = json.loads(run(sys.executable, ROOT / "scripts/figures_data.py"))
    for name, data in (simulated["waveforms"] | simulated["schedules"]).items():
        figure = (ROOT / f"docs/figures/{name}.svg").read_text()
        drawn = re.search("<metadata>(.*?)</metadata>", figure)[1]
        assert json.loads(drawn) == data, f"{name}: {REDRAW}"
    page = (ROOT / "docs/how-the-decoder-works.md").read_text()
    for name, table in simulated["tables"].items():
        assert f"<!-- {name} -->\n\n{table}\n<!-- end -->" in page, f"{name}: {REDRAW}"
