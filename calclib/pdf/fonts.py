"""The fonts of the sheets. None comes from the machine, so the pages are the same everywhere."""

import importlib.util
import json
import shutil
import tempfile
import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path

import typst

from calclib.model.text import first_few
from calclib.model.title import Asset

# Typst holds the first and the last. DejaVu Sans comes with matplotlib.
_FAMILIES = ("Libertinus Serif", "DejaVu Sans", "New Computer Modern Math")
_SANS_FILES = ("DejaVuSans.ttf", "DejaVuSans-Bold.ttf")
_KNOWN = frozenset("\n\t−–—…‹›′⁰⁴⁵⁶⁷⁸⁹⁻∞≤≥←→ℓαβγδεθλμρσφψωΩ").union(map(chr, range(0x20, 0x180)))
_PROBE = "#set text(font: json(bytes(sys.inputs.families)), fallback: false)\n#sys.inputs.text"


def load_fonts(folder: Path, extra: Asset | None) -> tuple[typst.Fonts, list[str]]:
    """The fonts, which need `folder` while they are in use, and their families in the order to try them."""
    matplotlib = importlib.util.find_spec("matplotlib")
    assert matplotlib and matplotlib.origin
    folder.mkdir()
    for name in _SANS_FILES:  # not its whole folder, where one font has an empty box for every character
        shutil.copyfile(Path(matplotlib.origin).parent / "mpl-data" / "fonts" / "ttf" / name, folder / name)
    if extra:
        (folder / f"extra{extra.suffix}").write_bytes(extra.content)
    fonts = typst.Fonts(include_system_fonts=False, font_paths=[str(folder)])
    own = {font.family for font in fonts.fonts() if font.path and Path(font.path).stem == "extra"}
    return fonts, [*_FAMILIES, *sorted(own)]


def unprintable(texts: Iterable[str], extra: Asset | None) -> str:
    """The characters of these texts that no font has."""
    unusual = "".join(sorted(set().union(*texts) - _KNOWN))
    return unusual and _without_glyphs(unusual, extra)


@lru_cache(maxsize=64)
def _without_glyphs(characters: str, extra: Asset | None) -> str:
    """Typst draws an empty box without a word, except in an archival PDF, which it refuses to write."""
    with tempfile.TemporaryDirectory(prefix="calclib-", ignore_cleanup_errors=True) as folder:
        fonts, families = load_fonts(Path(folder) / "fonts", extra)
        probe = Path(folder) / "probe.typ"
        probe.write_text(_PROBE, encoding="utf-8")

        def prints(character: str) -> bool:
            inputs = {"families": json.dumps(families), "text": f"a{character}"}
            try:
                typst.compile(probe, font_paths=fonts, sys_inputs=inputs, pdf_standards="a-2b", timestamp=0)
            except typst.TypstError:
                return False
            return True

        return "".join(character for character in characters if not prints(character))


def spelled_out(text: str, characters: str) -> str:
    """With each of those characters as its code, so that two names that differ do not print alike."""
    return text.translate({ord(each): f"‹U+{ord(each):04X}›" for each in characters}) if characters else text


def glyph_warning(characters: str) -> str:
    named = first_few([f"U+{ord(each):04X} ({unicodedata.name(each, 'unnamed').lower()})" for each in characters], 5)
    return (
        f"No font has {named}, so each prints as its code. "
        'Name a font file that has them in [project], as in font = "NotoSansJP.ttf".'
    )
