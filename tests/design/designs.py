"""Designs projects for the tests, and checks what was written by the ordinary route."""

import tomllib
from pathlib import Path

import tomli_w

from calclib.design.project import ProjectDesigner
from calclib.inputs.document import parse_document
from tests.support import project_text, read, results_of

BARE = dict.fromkeys(("vertical", "horizontal", "ends"))
MATERIALS = {"cover": "1.5 in", "fc": "5000 psi", "fy": "60 ksi"}


class Designed:
    def __init__(self, text, only=()):
        self.design = ProjectDesigner(parse_document(text.encode("utf-8"), "project.toml"), only).design(
            Path("new.toml")
        )
        self.given, self.text, self.tables = text, self.design.text, tomllib.loads(self.design.text)
        self.proposal = self.design.proposals[0]
        self.outcome, self.said = self.proposal.outcome, " ".join(self.proposal.messages)
        self.element = read(self.text).elements[0]
        self.changed = {edit.key for edit in self.proposal.edits}

    @property
    def status(self):
        return results_of(self.text)["status"]


def wall(code="ACI 318-19", top=None, **changes):
    return Designed(project_text(code, top, **changes))


def project(code="ACI 318-25", **tables):
    return Designed(tomli_w.dumps({"format": 1, "code": code, "defaults": MATERIALS, **tables}))


def load(P, V, M, name="E", **keys):
    return {"name": name, "Pu": f"{P} kip", "Vu": f"{V} kip", "Mu": f"{M} kip-ft", **keys}


def both_ways(P, V, M, **keys):
    """As a column needs them."""
    return [load(P, V, M, "D+E", **keys), load(P, -V, -M, "D-E", **keys)]


def stories(*moments, V=300, P=1000, **changes):
    """L1 and up, with those moments. `changes` maps a name to that story's own keys."""
    every = [
        {"name": f"L{n}", "height": "12 ft", "loads": [load(P, V, M)], **changes.get(f"L{n}", {})}
        for n, M in enumerate(moments, start=1)
    ]
    return {"loads": None, "story": every, "stories": None, "height": f"{12 * len(moments)} ft"}
