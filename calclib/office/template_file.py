"""A template as a run holds it: read once, with the images that it links and the code that is the office's own."""

import ast
import json
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from calclib.model.fingerprint import sha256_of
from calclib.office.notebook_file import linked_images
from calclib.office.templates import SHIPPED


@dataclass(frozen=True)
class Template:
    origin: str  # its path, on the machine that began the run
    content: bytes
    images: Mapping[str, bytes]
    own_code: str  # the statements that no shipped template has; they may do anything to a kernel

    is_shipped: bool

    @property
    def text(self) -> str:
        return self.content.decode("utf-8-sig")

    @property
    def uses_input_hash(self) -> bool:
        """For more than to pass it on to `open_element`."""
        return "input_sha256" in re.sub(
            r"\binput_sha256=input_sha256\b|^input_sha256 = .*", "", self.own_code, flags=re.M
        )

    @cached_property
    def sha256(self) -> str:
        return sha256_of(self.text.replace("\r\n", "\n"), dict(self.images))


def read_template(path: Path) -> Template:
    content, shipped = path.read_bytes(), [each.read_bytes() for each in SHIPPED.glob("*.ipynb")]
    ours = {statement for each in shipped for statement in _statements(each)}
    ours |= {re.sub(r", template='\w+'", "", statement) for statement in ours}  # as the first release had them
    own = [statement for statement in _statements(content) if statement not in ours]
    return Template(str(path), content, _images(path), "\n".join(own), content in shipped)


def _images(template: Path) -> dict[str, bytes]:
    """Those that its Markdown cells show, by link. One that is missing is reported if it is ever printed."""
    files = {}
    for target in linked_images(template.read_bytes()):
        with suppress(OSError, ValueError):
            files[target] = (template.parent / target).read_bytes()
    return files


def _statements(content: bytes) -> Iterator[str]:
    notebook = json.loads(content)
    if "cells" not in notebook:  # the format from before 2015
        yield repr(content)
    for cell in notebook.get("cells", ()):
        if cell["cell_type"] == "code":
            source = "".join(cell["source"])
            try:
                yield from map(ast.unparse, ast.parse(source).body)
            except (SyntaxError, ValueError):  # IPython's own syntax
                yield source
