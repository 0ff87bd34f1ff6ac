"""Fills the marked parts of docs/verification.md and its appendix. The text between them is written there by hand."""

import re
from collections.abc import Mapping
from pathlib import Path

from tools.verification import published, worked

DOCS = Path(__file__).resolve().parents[2] / "docs"
PAGES = ("verification.md", "verification-appendix.md")
_PART = re.compile(r"(<!-- computed: (\w+) -->\n).*?(<!-- end -->)", re.DOTALL)


def quick_parts() -> dict[str, str]:
    printed, longhand = published.every_value(), worked.every_value()
    as_printed = sum(value.is_as_printed for value in printed)
    agreeing = sum(worked.agrees(*row) for row in longhand)
    return {
        "counts": f"Of {len(printed)} published values, {as_printed} agree to the last printed digit, and the rest are "
        f"listed with their differences. Of {len(longhand)} longhand values, {agreeing} agree within "
        f"{worked.TOLERANCE:.2%}.",
        "published": published.section(),
        "longhand": worked.section(),
    }


def disagreements() -> list[str]:
    return [
        *(value.quantity for value in published.every_value() if not value.is_explained),
        *(f"longhand {line.reported}" for line, ours in worked.every_value() if not worked.agrees(line, ours)),
    ]


def read(folder: Path = DOCS) -> dict[str, str]:
    return {name: (folder / name).read_text(encoding="utf-8") for name in PAGES}


def filled(pages: Mapping[str, str], parts: Mapping[str, str]) -> dict[str, str]:
    """A part that is not given stays as it is."""
    if lost := set(parts) - {match[2] for text in pages.values() for match in _PART.finditer(text)}:
        raise ValueError(f"The pages have lost their marks for: {', '.join(sorted(lost))}.")

    def fill(match: re.Match[str]) -> str:
        return f"{match[1]}\n{parts[match[2]]}\n\n{match[3]}" if match[2] in parts else match[0]

    return {name: _PART.sub(fill, text) for name, text in pages.items()}
