#!/usr/bin/env python3
"""Draws docs/figures/, and rewrites the tables of docs/how-the-decoder-works.md.

Run it with build/venv/bin/python, after `make docs` has installed the drawing libraries.
"""
# ruff: noqa: RUF001 (the labels are mathematics)

import json
import re
from typing import Any

import schemdraw  # type: ignore[import-not-found, unused-ignore]
import wavedrom  # type: ignore[import-not-found, import-untyped, unused-ignore]
from figures_data import ROOT, collect

PAGE = ROOT / "docs/how-the-decoder-works.md"
LOGIC, STATE, PARITY, WRONG, GOOD = "#e3eefb", "#fff4cc", "#e6e6e6", "#ffc9c2", "#d5f0d5"
FONT = "sans-serif"

Point = tuple[float, float]


class Sheet:
    """A block diagram. A unit is 48 pixels, and y runs upwards."""

    def __init__(self) -> None:
        self.sheet: Any = schemdraw.elements.Element()
        self.add = self.sheet.segments.append

    def text(self, x: float, y: float, words: str, align: str = "center") -> None:
        lines = words.split("\n")
        style: dict[str, Any] = {"align": (align, "center"), "fontsize": 9.5, "font": FONT}
        for i, line in enumerate(lines):
            place = (x, y + 0.38 * ((len(lines) - 1) / 2 - i) - 0.04)
            self.add(schemdraw.SegmentText(place, line, **style))

    def box(self, x: float, y: float, w: float, h: float, words: str, fill: str = LOGIC) -> None:
        corners = [(x + i * w / 2, y + j * h / 2) for i, j in ((-1, -1), (1, -1), (1, 1), (-1, 1))]
        self.add(schemdraw.SegmentPoly(corners, fill=fill, lw=1, zorder=1))
        self.text(x, y, words)

    def wire(self, *points: Point, arrow: str | None = "->") -> None:
        self.add(schemdraw.Segment(points, arrow=arrow, arrowwidth=0.13, arrowlength=0.18, lw=1))

    def svg(self) -> str:
        drawing: Any = schemdraw.Drawing(canvas="svg", show=False, margin=0.25)
        drawing.add(self.sheet)
        return str(drawing.get_imagedata("svg").decode())


def link() -> Sheet:
    """The example on the README's first screen."""
    sheet, x = Sheet(), 0.0
    stops = [
        ("message", "123", ["white"] * 3, "encoder"),
        ("with 4 parity symbols", "1237645", ["white"] * 3 + [PARITY] * 4, "noise"),
        (
            "2 symbols are wrong",
            "0237644",
            [WRONG, "white", "white", *[PARITY] * 3, WRONG],
            "decoder",
        ),
        ("repaired", "123", [GOOD, "white", "white"], ""),
    ]
    for caption, digits, fills, then in stops:
        sheet.text(x + 0.22 * len(digits), -0.65, caption)
        for digit, fill in zip(digits, fills, strict=True):
            sheet.box(x + 0.22, 0, 0.44, 0.55, digit, fill)
            x += 0.44
        if then:
            sheet.wire((x, 0), (x + 0.45, 0))
            sheet.box(x + 1.2, 0, 1.5, 0.9, then, "white" if then == "noise" else LOGIC)
            sheet.wire((x + 1.95, 0), (x + 2.4, 0))
            x += 2.4
    return sheet


def decoder() -> Sheet:
    sheet = Sheet()
    sheet.text(0.5, 0.3, "s_axis")
    sheet.wire((0, 0), (1.2, 0))
    sheet.box(2.1, 0, 1.8, 1.1, "1. Input\nand framer")
    sheet.wire((2.1, 0.55), (2.1, 3.6), (3, 3.6))
    sheet.box(4, 3.6, 2, 1.1, "2. Syndromes")
    sheet.wire((5, 3.6), (6.4, 3.6))
    sheet.text(5.7, 3.9, "S0 to S3")
    sheet.box(7.4, 3.6, 2, 1.1, "3. Key\nequation")
    sheet.wire((8.4, 3.6), (10.1, 3.6))
    sheet.text(9.25, 4.1, "locator,\nevaluator")
    sheet.box(11.3, 3.6, 2.4, 1.1, "4. Chien search\n5. Forney")
    sheet.wire((12.5, 3.6), (13.6, 3.6))
    sheet.text(13.05, 3.9, "roots")
    sheet.box(14.6, 3.6, 2, 1.1, "6. Root check")
    sheet.wire((7.4, 4.15), (7.4, 5), (14.6, 5), (14.6, 4.15))
    sheet.text(11.3, 5.3, "the locator's degree")
    sheet.wire((11.3, 3.05), (11.3, 2.2))
    sheet.text(11.45, 2.65, "errors", "left")
    sheet.box(11.3, 1.75, 2.4, 0.9, "Error store", STATE)
    sheet.wire((11.3, 1.3), (11.3, 0.55))
    sheet.wire((3, 0), (5.9, 0))
    sheet.text(4.45, 0.3, "received symbols")
    sheet.box(7.4, 0, 3, 1.1, "7. Buffer", STATE)
    sheet.wire((8.9, 0), (10.1, 0))
    sheet.box(11.3, 0, 2.4, 1.1, "Correction\n(XOR)")
    sheet.wire((14.6, 3.05), (14.6, 0.9), (12.1, 0.9), (12.1, 0.55))
    sheet.text(14.45, 1.9, "status", "right")
    sheet.wire((12.5, 0), (15.6, 0))
    sheet.text(14.9, -0.3, "m_axis")
    return sheet


def syndromes() -> Sheet:
    sheet = Sheet()
    sheet.text(0, 2.5, "beat_data", "left")
    sheet.wire((0, 2.2), (12.6, 2.2), arrow=None)
    for i, power in enumerate(["", "²", "³", "⁴"]):
        x = 1.8 + 3.6 * i
        sheet.wire((x, 2.2), (x, 1.5))
        sheet.box(x, 1.2, 0.6, 0.6, "+")
        sheet.wire((x + 0.3, 1.2), (x + 0.9, 1.2))
        sheet.box(x + 1.4, 1.2, 1, 0.8, f"S{i}", STATE)
        sheet.wire((x + 1.9, 1.2), (x + 2.4, 1.2), (x + 2.4, 0), (x + 1.9, 0))
        sheet.box(x + 1.4, 0, 1, 0.7, f"× α{power}")
        sheet.wire((x + 0.9, 0), (x, 0), (x, 0.9))
    return sheet


def solver() -> Sheet:
    sheet = Sheet()
    for ring, y in (("d", 3), ("b", 1)):
        for word in range(3):
            x = 1.6 + 2.3 * word
            sheet.box(x, y, 1.7, 0.9, f"{ring}[{5 - 2 * word}], {ring}[{4 - 2 * word}]", STATE)
            sheet.wire((x + 0.85, y), (x + (2.2 if word == 2 else 1.45), y))
    sheet.box(11, 2, 5.2, 3, "d[i] = gamma · d[i+1] + delta · b[i]")
    sheet.text(11, 2.9, "Two units, each for one cell i")
    sheet.text(11, 1.4, "b[i] = swap ? d[i+1] : b[i]")
    sheet.wire((11, 3.5), (11, 4.2), (0, 4.2), (0, 3), (0.75, 3))
    sheet.text(5, 4.5, "two new cells of d on each clock")
    sheet.wire((11, 0.5), (11, -0.2), (0, -0.2), (0, 1), (0.75, 1))
    sheet.text(5, -0.5, "two new cells of b on each clock")
    for name, y in (("gamma", 3), ("delta", 2), ("swap", 1)):
        sheet.box(15, y, 1.4, 0.7, name, LOGIC if name == "swap" else STATE)
        sheet.wire((14.3, y), (13.6, y))
    sheet.text(15, 0.1, "steady for\na whole step")
    return sheet


def search() -> Sheet:
    sheet = Sheet()
    sheet.text(1.3, 5.85, "register, and its\nfactor on each clock")
    terms = [
        ("Λ0", "α", 5),
        ("Λ2", "α⁻¹", 4),
        ("Λ1", "1", 2.7),
        ("W0", "α⁻⁴", 1.4),
        ("W1", "α⁻⁵", 0.4),
    ]
    for name, factor, y in terms:
        sheet.box(0.65, y, 1.3, 0.7, name, STATE)
        sheet.box(1.95, y, 1.3, 0.7, f"× {factor}")
    for y in (4.5, 0.9):
        sheet.box(3.7, y, 0.6, 0.6, "+")
        sheet.wire((2.6, y + 0.5), (3.1, y + 0.5), (3.4, y + 0.15))
        sheet.wire((2.6, y - 0.5), (3.1, y - 0.5), (3.4, y - 0.15))
    for name, y in (("even", 4.5), ("odd", 2.7), ("numerator", 0.9)):
        sheet.text(4.3, y + 0.3, name, "left")
    sheet.wire((4, 4.5), (6.2, 4.5))
    sheet.box(6.5, 4.5, 0.6, 0.6, "+")
    sheet.wire((2.6, 2.7), (7.6, 2.7))
    sheet.wire((6.5, 2.7), (6.5, 4.2))
    sheet.wire((6.8, 4.5), (9.4, 4.5))
    sheet.text(8.1, 4.8, "locator_value")
    sheet.box(10.1, 4.5, 1.4, 0.8, "is 0?")
    sheet.wire((10.8, 4.5), (15.6, 4.5))
    sheet.text(15, 4.8, "roots")
    sheet.box(8.5, 2.7, 1.8, 0.8, "1/x (ROM)")
    sheet.wire((9.4, 2.7), (11.2, 2.7), (11.2, 1.2))
    sheet.text(10.35, 3, "reciprocal")
    sheet.wire((4, 0.9), (10.9, 0.9))
    sheet.box(11.2, 0.9, 0.6, 0.6, "×")
    sheet.wire((11.5, 0.9), (12.2, 0.9))
    sheet.box(13.2, 0.9, 2, 1.1, "0, unless\nat a root")
    sheet.wire((13.2, 4.5), (13.2, 1.45))
    sheet.wire((14.2, 0.9), (15.6, 0.9))
    sheet.text(15, 1.2, "errors")
    return sheet


def schedule(stages: dict[str, list[tuple[int, int]]]) -> Sheet:
    sheet, clock = Sheet(), 0.15
    for row, (stage, spans) in enumerate(stages.items()):
        sheet.text(-0.25, -0.75 * row, stage, "right")
        for block, (first, last) in enumerate(spans):
            middle, width = clock * (first + last + 1) / 2, clock * (last - first + 1)
            fill = (STATE, LOGIC, GOOD)[block]
            sheet.box(middle, -0.75 * row, width, 0.55, f"{first}-{last}", fill)
    sheet.text(-0.25, 0.95, "clock", "right")
    sheet.wire((0, 0.55), (94 * clock, 0.55))
    for tick in range(0, 91, 15):
        sheet.wire((tick * clock, 0.55), (tick * clock, 0.7), arrow=None)
        sheet.text(tick * clock, 0.95, str(tick))
    return sheet


def waveform(wave: dict[str, Any]) -> str:
    # WaveDrom does not centre a lane's first value, so each gets a clock more, out of sight.
    lanes = [
        it | {"wave": "x" + it["wave"], "phase": 1} if "data" in it and it["wave"][0] != "x" else it
        for it in wave["signal"]
    ]
    svg = wavedrom.render(json.dumps(wave | {"signal": lanes})).tostring()
    return str(svg).replace(".muted{fill:#aaa}", ".muted{fill:#444}")


def save(name: str, svg: str, data: object = None) -> None:
    """Gives it a white background, and keeps the data in it for tb/regress/test_docs.py."""
    start = re.search(r'<svg[^>]*viewBox="([-\d.]+)[ ,]([-\d.]+)[^>]*>', svg)
    assert start
    added = f'<rect x="{start[1]}" y="{start[2]}" width="100%" height="100%" fill="white"/>'
    if data:
        added += f"<metadata>{json.dumps(data)}</metadata>"
    text = svg[: start.end()] + added + svg[start.end() :]
    (ROOT / f"docs/figures/{name}.svg").write_text(text + "\n")


def main() -> None:
    data = collect()
    for draw in (link, decoder, syndromes, solver, search):
        save(draw.__name__, draw().svg())
    for name, wave in data["waveforms"].items():
        save(name, waveform(wave), wave)
    for name, stages in data["schedules"].items():
        save(name, schedule(stages).svg(), stages)
    page = PAGE.read_text()
    for name, table in data["tables"].items():
        page = re.sub(f"(?s)(<!-- {name} -->\n).*?(<!-- end -->)", rf"\1\n{table}\n\2", page)
    PAGE.write_text(page)


if __name__ == "__main__":
    main()
