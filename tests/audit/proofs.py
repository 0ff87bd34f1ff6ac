"""Proves an element's sheets with no kernel: the notebook is put together from what the cells would show."""

import json

from calclib.audit.findings import Findings
from calclib.audit.printed import read_notebook
from calclib.audit.records import Results
from calclib.audit.sheets import SheetProof
from calclib.elements.checker import check_element
from calclib.results.project import ProjectResult
from calclib.sheets.pages import ElementPages


def shown(project, element):
    """The Markdown of each part, and the element's results."""
    checked = check_element(project, element)
    pages = ElementPages(project, element, checked)
    groups = dict.fromkeys(check.provision.group for check in checked.result.checks)
    outputs = {part: getattr(pages, part)() for part in ("summary", "inputs", "loads")}
    outputs |= {"checks": [each for group in groups for each in pages.checks(group)], "notes": pages.drawing_notes()}
    (results,) = Results.model_validate(ProjectResult(project, (checked.result,)).to_dict()).elements
    return {part: "\n\n".join(each.text for each in listed) for part, listed in outputs.items()}, results


def prove(parts, results, office=None):
    """`office` is a template's own outputs, as a notebook holds them."""
    outputs = [
        {"data": {"text/markdown": text}, "metadata": {"calclib": {"part": part}}} for part, text in parts.items()
    ]
    cells = [{"cell_type": "code", "metadata": {}, "outputs": each} for each in (outputs, office or [])]
    findings = Findings()
    notebook = read_notebook(json.dumps({"cells": cells, "metadata": {}}).encode("ascii"))
    SheetProof(results.id, results, findings, is_ours=office is None).run(notebook)
    return findings
