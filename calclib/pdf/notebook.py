"""Takes from an executed notebook what belongs on paper: its Markdown cells and its outputs, but not its code."""

import base64
import re
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from calclib.office.notebook_file import IMAGE_LINK, target_of
from calclib.pdf.typeset import ReportError, html_to_markdown
from calclib.sheets.markdown import blocks

HIDDEN_TAG = "no-pdf"
_IMAGE_TYPES = {"image/svg+xml": ".svg", "image/png": ".png", "image/jpeg": ".jpg"}
_CODE = re.compile(r"(?<![\\`])(`+)(?!`).*?(?<!`)\1(?!`)", re.DOTALL)
_HTML_BLOCK = re.compile(
    r"^ {0,3}(?:<table\b.*?</table>|<(?:div|p|center|ul|ol|h[1-6]|figure|details|blockquote)\b.*?(?=\n\s*\n|\Z))",
    re.DOTALL | re.MULTILINE | re.IGNORECASE,
)
_ENVIRONMENT = re.compile(
    r"\$\$.*?\$\$|^\\begin\{((equation|align|gather)\*?)\}(.*?)\\end\{\1\}", re.DOTALL | re.MULTILINE
)


class NotebookReader:
    """`markdown` links to the files gathered in `images`. `files` holds what the template links to."""

    def __init__(self, notebook: Any, files: Mapping[str, bytes]) -> None:
        self.files = files
        self.images: dict[str, bytes] = {}
        cells = [cell for cell in notebook.cells if HIDDEN_TAG not in cell.metadata.get("tags", ())]
        self.markdown = blocks(map(self._cell, cells))

    def _cell(self, cell: Any) -> str:
        if cell.cell_type == "markdown":
            return _outside_code(cell.source, lambda text: self._prose(text, cell))
        return blocks(map(self._output, cell.get("outputs", ())))

    def _prose(self, text: str, cell: Any) -> str:
        """JupyterLab also shows HTML, and an equation with no dollar signs. pandoc would drop or misprint them."""
        text = _HTML_BLOCK.sub(lambda html: html_to_markdown(html[0]), text)
        text = _ENVIRONMENT.sub(_display_math, text)
        return IMAGE_LINK.sub(lambda link: f"![{link['words'] or ''}]({self._linked(target_of(link), cell)})", text)

    def _linked(self, target: str, cell: Any) -> str:
        attached = cell.get("attachments", {}).get(target.removeprefix("attachment:"), {})
        if name := self._embedded(attached):
            return name
        if target not in self.files:
            raise ReportError(f'the template links to "{target}", which is not a file beside it.')
        return self._keep(self.files[target], Path(target).suffix)

    def _embedded(self, data: Any) -> str | None:
        for mime, suffix in _IMAGE_TYPES.items():
            if mime in data:
                is_text = data[mime].lstrip().startswith("<")
                return self._keep(data[mime].encode("utf-8") if is_text else base64.b64decode(data[mime]), suffix)
        return None

    def _keep(self, content: bytes, suffix: str) -> str:
        name = f"image-{len(self.images)}{suffix}"
        self.images[name] = content
        return name

    def _output(self, output: Any) -> str:
        if output.output_type == "error":
            raise ReportError(f"a cell of the notebook raised {output.ename}: {output.evalue}")
        if output.output_type == "stream":
            return _verbatim(output.text) if output.name == "stdout" else ""
        data = output.data
        if "application/vnd.jupyter.widget-view+json" in data:
            return ""
        if name := self._embedded(data):
            return f"![]({name})"
        if "text/markdown" in data:
            return str(data["text/markdown"])
        if "text/latex" in data:
            body = re.sub(r"^(\$+|\\\[)|(\$+|\\\])$", "", data["text/latex"].strip())
            return f"$${' '.join(body.split())}$$"
        if "text/html" in data:
            return html_to_markdown(data["text/html"])
        return _verbatim(data.get("text/plain", ""))


def _outside_code(markdown: str, convert: Callable[[str], str]) -> str:
    parts, done = [], 0
    for code in _CODE.finditer(markdown):
        parts += [convert(markdown[done : code.start()]), code[0]]
        done = code.end()
    return "".join([*parts, convert(markdown[done:])])


def _display_math(match: re.Match[str]) -> str:
    return rf"$$\begin{{aligned}}{' '.join(match[3].split())}\end{{aligned}}$$" if match[1] else match[0]


def _verbatim(text: str) -> str:
    fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", text))])
    return f"{fence}\n{text.rstrip()}\n{fence}" if text.strip() else ""
