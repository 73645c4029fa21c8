"""An MkDocs hook that makes links out of docs/ work in the site as they do on a git host.

The README becomes the front page. Any other file or folder that a page links to becomes a page too.
"""

import posixpath
import re
from pathlib import Path
from typing import Any

from mkdocs.structure import files as site_files  # type: ignore[import-not-found, unused-ignore]

ROOT = Path(__file__).resolve().parent.parent
TOP_PAGES = {"README.md": "index.md"}
TOP_PAGES |= {"CHANGELOG.md": "changelog.md", "CONTRIBUTING.md": "contributing.md"}
LANGUAGES = {".v": "verilog", ".vh": "verilog", ".sv": "systemverilog", ".vhd": "vhdl"}
LANGUAGES |= {".cpp": "cpp", ".hpp": "cpp", ".c": "c", ".h": "c", ".py": "python", ".sh": "sh"}
# Code is matched first, so that what looks like a link in it is left alone.
LINK = re.compile(r"(?ms)^```.*?^```|`[^`\n]+`|\]\((?!\w+:)(?P<path>[^)#\s]+)")

origins: dict[str, str] = {}  # of the added pages: the path in the repository


def place_in_site(path: str) -> str:
    if path.startswith("docs/"):
        return path.removeprefix("docs/")
    return TOP_PAGES.get(path, f"source/{path}.md")


def resolve(page: str, link: str) -> str:
    return posixpath.normpath(posixpath.join(posixpath.dirname(page), link))


def linked_from(page: str, text: str) -> list[str]:
    return [resolve(page, it["path"]) for it in LINK.finditer(text) if it["path"]]


def page_for(path: str) -> str:
    file = ROOT / path
    if file.suffix == ".md":
        return file.read_text()
    head = f"---\nsearch:\n  exclude: true\nhide: [toc]\n---\n# `{path}`\n\n"
    if file.is_dir():
        names = sorted(it.name for it in file.iterdir() if not it.name.startswith((".", "__")))
        return head + "".join(f"- [`{name}`]({file.name}/{name})\n" for name in names)
    return f'{head}````{LANGUAGES.get(file.suffix, "text")} linenums="1"\n{file.read_text()}````\n'


def on_files(files: Any, config: Any) -> None:
    origins.clear()
    wanted = list(TOP_PAGES)
    for page in files.documentation_pages():
        wanted += linked_from(f"docs/{page.src_uri}", page.content_string)
    while wanted:
        path = wanted.pop()
        place = place_in_site(path)
        if not path.startswith("docs/") and place not in origins and (ROOT / path).exists():
            origins[place], text = path, page_for(path)
            files.append(site_files.File.generated(config, place, content=text))
            wanted += linked_from(path, text)


def on_page_markdown(markdown: str, page: Any, **_: Any) -> str:
    place = page.file.src_uri
    origin = origins.get(place, f"docs/{place}")

    def relink(match: re.Match[str]) -> str:
        if not match["path"]:
            return match[0]
        target = place_in_site(resolve(origin, match["path"]))
        return "](" + posixpath.relpath(target, posixpath.dirname(place) or ".")

    # The tests' mark for a block that is a file becomes the block's title.
    return re.sub(r"(?m)^(```\w*) file=(\S+)$", r'\1 title="\2"', LINK.sub(relink, markdown))
