"""Parses each C++ file alone with Clang 19, and names the library headers that it uses but lacks.

A file may get a header through the project's own headers, which are ours to keep. It may not
rely on one library header to include another. With --fix, the missing lines are added.
"""

import argparse
import hashlib
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

INCLUDE = re.compile(r'^#include ([<"])(.+)[>"]', re.MULTILINE)
PASSED = Path("build/includes")
# Other libraries document umbrella headers, which the checker would look through.
CHECKED = re.compile(r"[a-z_]+|fmt/ranges\.h")
# The standard has every header that uses these declare them.
EVERYWHERE = {"cstddef", "initializer_list"}


def reached(file: Path, folders: list[Path], seen: set[Path]) -> set[str]:
    """All that the file and its project headers include. Adds those files to `seen`."""
    seen.add(file)
    names = set()
    for _, name in INCLUDE.findall(file.read_text()):
        names.add(name)
        ours = [path for folder in [file.parent, *folders] if (path := folder / name).is_file()]
        if ours and ours[0] not in seen:
            names |= reached(ours[0], folders, seen)
    return names


def add_includes(file: Path, names: list[str]) -> None:
    """Among the standard headers if there are some; clang-format then sorts them."""
    text = file.read_text()
    place = re.search(r'^#include (<\w+>|")', text, re.MULTILINE) or INCLUDE.search(text)
    pragma = re.search(r"^#pragma once\n\n", text, re.MULTILINE)
    at = place.start() if place else pragma.end() if pragma else 0
    lines = "".join(f"#include <{name}>\n" for name in names)
    file.write_text(text[:at] + lines + ("" if place else "\n") + text[at:])


def findings(file: Path, flags: list[str], fix: bool) -> str:
    seen: set[Path] = set()
    present = reached(file, [Path(flag[2:]) for flag in flags if flag.startswith("-I")], seen)
    inputs = [*flags, *(path.read_text() for path in [Path(__file__), *sorted(seen)])]
    stamp = PASSED / hashlib.sha256("\0".join(inputs).encode()).hexdigest()
    if stamp.exists():
        return ""
    command = ["clang-include-cleaner-19", "--print=changes", "--remove=false", str(file), "--"]
    done = subprocess.run([*command, "-xc++", *flags], capture_output=True, text=True, check=False)
    if done.returncode != 0 or "error:" in done.stderr:
        return f"{file} does not compile alone:\n{done.stderr}"
    wanted = set(re.findall(r"^\+ <(.+)>", done.stdout, re.MULTILINE))
    missing = sorted(name for name in wanted - present - EVERYWHERE if CHECKED.fullmatch(name))
    # Older versions of fmt declare this in format.h, where the checker is content to find it.
    if "fmt::join" in file.read_text() and "fmt/ranges.h" not in present:
        missing.append("fmt/ranges.h")
    if not missing:
        stamp.touch()
    elif fix:
        add_includes(file, missing)
    return "".join(f"{file} lacks <{name}>\n" for name in missing)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--fix", action="store_true")
    parser.add_argument("--flags", required=True, help="the compiler's, parted by spaces")
    parser.add_argument("files", nargs="+", type=Path)
    arguments = parser.parse_args()
    PASSED.mkdir(parents=True, exist_ok=True)
    check = partial(findings, flags=arguments.flags.split(), fix=arguments.fix)
    found = ""
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        # Headers first, since mending one may mend its users.
        for suffix in (".hpp", ".cpp"):
            found += "".join(pool.map(check, (f for f in arguments.files if f.suffix == suffix)))
    print(found, end="")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
