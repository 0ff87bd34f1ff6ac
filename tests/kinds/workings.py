"""The lines that a check prints, which results.json leaves out. Values are in kip, in, psi and kip-ft."""

import tomli_w
from pytest import approx

from calclib.elements.project import check_elements
from calclib.equation.decorator import Step
from calclib.results.lines import Comparison, Given, Remark, Table
from tests.support import WALL, Checked, merged, read


class Working(dict):
    """A check of results.json, with its lines. Whichever is looked up must be well formed."""

    def __init__(self, values, check, units):
        super().__init__(values)
        self.check, self.units = check, units
        self.tables = self._lines(Table)
        self.steps = {step.equation.result_name: step for step in self._lines(Step)}
        self.given = {term.name: line.source for line in self._lines(Given) for term in line.terms}
        self.said = " ".join(remark.text for remark in self._lines(Remark))
        self.topics = {entry.topic for entry in check.basis}
        self.compared = [f"{c.left.name} {c.relation} {c.right.name or c.right.value}" for c in self._lines(Comparison)]
        # A value on a limit meets it, and a ratio is formed only from these two relations.
        assert {each.relation for limit in check.limits for each in limit.alternatives} <= {"<=", ">="}
        assert all(column.is_ratio == (column.heading == "Ratio") for each in self.tables for column in each.columns)

    def _lines(self, kind):
        return [line for line in self.check.lines if isinstance(line, kind)]

    def rows(self, caption):
        """Of the table whose caption starts so; none if there is no such table."""
        return [
            tuple(
                self.units.printed(cell, column.kind) if column.kind and not isinstance(cell, str | None) else cell
                for cell, column in zip(row, table.columns, strict=True)
            )
            for table in self.tables
            if table.caption.startswith(caption)
            for row in table.rows
        ]


class Worked(Checked):
    def __init__(self, element, checks, units):
        super().__init__(element)
        self.checks, self.units = checks, units

    def __call__(self, id, story=None, end="right"):
        values = super().__call__(id, story, end)
        (check,) = [each for each in self.checks if (each.id, each.story, each.end) == (id, story, values["end"])]
        return Working(values, check, self.units)


def worked_project(code="ACI 318-25", **tables):
    project = read(tomli_w.dumps({"format": 1, "code": code, **tables}))
    result = check_elements(project, project.elements)
    pairs = zip(result.to_dict()["elements"], result.elements, strict=True)
    return {element.id: Worked(plain, element.checks, project.code.units) for plain, element in pairs}


def worked(kind, base, code="ACI 318-25", building=None, **changes):
    building = merged({"height": "48 ft"}, building or {})
    return worked_project(code, building=building, **{kind: [merged(base, changes)]})[base["id"]]


def worked_wall(code="ACI 318-19", building=None, **changes):
    return worked("wall", WALL, code, building, **changes)


def close_rows(*rows, **tolerance):
    return [tuple(cell if isinstance(cell, str | None) else approx(cell, **tolerance) for cell in row) for row in rows]
