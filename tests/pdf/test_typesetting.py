"""From Markdown and notebook outputs to pages."""

import base64
import io

import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output
from PIL import Image

from calclib.equation.symbols import number
from calclib.model.text import literal
from calclib.pdf.notebook import NotebookReader
from calclib.pdf.typeset import ReportError, make_pdf, to_typst
from calclib.sheets.markdown import sentence
from calclib.sheets.places import join_alike
from tests.sheets.pages import squeezed, text_of
from tests.support import project_text, read

PROJECT = read(project_text())


def pages(markdown, images=None):
    return make_pdf(markdown, PROJECT, "Trial", images)


def test_a_thousands_comma_is_not_followed_by_a_space():
    assert '"37,200"' in to_typst(f"${number(37_200)}$")


def test_fractions_with_commas_and_less_than_signs_survive():
    assert "1,105" in text_of(pages(r"$$\frac{\text{1,105}}{\min(a, b)} \lt 2$$"))


@pytest.mark.parametrize(
    "text",
    [
        '#read("sheet.typ") #{1+1}',
        r"\input{x} $\frac{1}{2}$ \(x\)",
        "`#pagebreak()`{=typst}",
        "**PASS** <b>x</b> &amp; ![i](x.png)",
        "1. not a list = x // y /* z */ <label> @ref",
        "- 5 --- 6 ... ~ \"a\" 'b'",
    ],
)
def test_markup_in_a_users_text_prints_as_typed(text):
    line = sentence(literal(text))
    printed = text_of(pages(f"{line}\n\n### {line}\n\n| a |\n|:--|\n| {line} |\n\n> **NOTE** {line}"))
    assert printed.count(squeezed(text)) == 4


@pytest.mark.parametrize("before", ["", "## Heading\n\n", "### Check *1.2*\n\n", "> **NOTE** ", "*Label* ", "- "])
def test_an_equation_in_the_middle_of_a_templates_paragraph_is_printed(before):
    text = text_of(
        pages(before + r"Since $$\begin{aligned} a &= 11 &= 22 \\[8pt] b &= 33 \end{aligned}$$ so $$c = 44$$")
    )
    assert [part for part in ("Since", "11", "22", "33", "so", "44") if part not in text] == []


def test_latex_that_cannot_be_typeset_is_an_error_and_not_printed_source():
    with pytest.raises(ReportError, match="notamacro"):
        pages(r"$$\notamacro{x}$$")


def test_images_and_html_tables_of_a_notebook_reach_the_pdf():
    png = io.BytesIO()
    Image.new("RGB", (8, 8)).save(png, "png")
    outputs = [
        new_output("display_data", {"image/png": base64.b64encode(png.getvalue()).decode("ascii")}),
        new_output("display_data", {"text/html": "<table><tr><th>Bar</th></tr><tr><td>#8 $</td></tr></table>"}),
        new_output("display_data", {"application/vnd.jupyter.widget-view+json": {}, "text/plain": "Slider"}),
    ]
    notebook = new_notebook(cells=[new_markdown_cell("![](logo%20one.png)"), new_code_cell(outputs=outputs)])
    reader = NotebookReader(notebook, {"logo one.png": png.getvalue()})
    text = text_of(pages(reader.markdown, reader.images))
    assert list(reader.images.values()) == [png.getvalue()] * 2
    assert "Bar#8$" in text
    assert "Slider" not in text


def test_a_linked_image_that_is_not_there_is_an_error():
    with pytest.raises(ReportError, match=r"absent\.png"):
        NotebookReader(new_notebook(cells=[new_markdown_cell("![](absent.png)")]), {})


def test_only_neighboring_stories_are_joined():
    entries = [(("L1", "left"), 1), (("L1", "right"), 1), (("L2", "left"), 1), (("L2", "right"), 1)]
    entries += [(("L3", "left"), 2), (("L3", "right"), 1), (("L4", "left"), 1), (("L4", "right"), 1)]
    assert join_alike(entries, ["L1", "L2", "L3", "L4"]) == [
        ("L1 to L2", "both", 1),
        ("L3", "left", 2),
        ("L3", "right", 1),
        ("L4", "both", 1),
    ]
