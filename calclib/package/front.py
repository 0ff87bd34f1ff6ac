"""The front of the package: the cover, the contents and the building summary."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from calclib.model.element import title_of
from calclib.model.text import literal, plain
from calclib.package import ratio_chart
from calclib.package.basis import design_basis
from calclib.package.ratio_chart import ratio_charts
from calclib.results.check import Check, ElementResult, Status, Verdict, by_provision, worst
from calclib.results.project import ProjectResult
from calclib.results.roles import Role
from calclib.sheets.glossary import glossary
from calclib.sheets.governing import worst_of
from calclib.sheets.index import SheetIndex
from calclib.sheets.markdown import blocks, bullets, escape, grid, sentence
from calclib.sheets.places import describe
from calclib.sheets.working import badge, outcome
from calclib.units.digits import format_ratio

FRONT = "Summary and design basis"
_RESPONSIBILITY = (
    "These calculations were made by a program from the inputs shown. The engineer of record remains responsible for "
    "the inputs, for the readings of the code in the design basis, for what is not covered, and for the design."
)
_FAILURES_FIRST = (Verdict.FAIL, Verdict.INCOMPLETE, Verdict.PASS)
_MOST_OPEN_ITEMS = {Verdict.FAIL: 3, Verdict.INCOMPLETE: 1, Verdict.PASS: 0}  # for each of many elements
_MOST_OUTLINED = 12  # with more elements than this, the contents leave their sections to the bookmarks


@dataclass(frozen=True)
class Sheets:
    """An element's sheets. `offset` counts the pages between the front and its first."""

    offset: int
    index: SheetIndex
    sections: Sequence[tuple[str, int]]  # each title, and its sheet

    def page(self, sheet: int = 1) -> str:
        """A link, which prints as that sheet's page of the package."""
        return f"[page](#page-{self.offset + sheet})"


def findings(results: ProjectResult) -> list[str]:
    """What the cover and the summary say first, in plain text."""
    count, project = len(results.elements), results.project
    failing, incomplete = (sum(each.status is verdict for each in results.elements) for verdict in _FAILURES_FIRST[:2])
    said = [
        f"Elements that fail at least one check: {failing} of {count}." * bool(failing),
        f"Elements that could not be checked in full: {incomplete} of {count}." * bool(incomplete),
        "Every element in this package meets every check that applies to it." * (results.status is Verdict.PASS),
    ]
    if left_out := results.left_out:
        named = ", ".join(left_out) if len(", ".join(left_out)) <= 200 else f"{len(left_out)} elements"
        said.append(f"This package is partial. It leaves out {named}.")
    if any(each.element not in left_out for each in project.assumptions):
        said.append("Some inputs are assumed, and the engineer has not confirmed them. The design basis lists them.")
    return [each for each in said if each]


def cover(results: ProjectResult, sheets: Mapping[str, Sheets]) -> dict[str, Any]:
    """What the cover and the contents say, in plain text."""
    project, title = results.project, results.project.title
    rows = {"Job number": title.number, "Revision": title.revision, "Date": title.date, "By": title.engineer}
    rows |= {"Checked": title.checked, "Code": project.code.name, "Input hash": project.sha256[:12]}
    return {
        "scope": f"Special reinforced-concrete structural walls, to {project.code} section 18.10",
        "verdict": results.status.value.upper(),
        "findings": findings(results),
        "rows": list(rows.items()),
        "responsibility": _RESPONSIBILITY,
        "contents": list(_contents(results, sheets)),
    }


def front_markdown(
    results: ProjectResult, sheets: Mapping[str, Sheets], revision_page: str
) -> tuple[str, dict[str, bytes]]:
    """The Markdown, and the charts that it links to."""
    charts = {f"chart-{number}.svg": svg.encode("utf-8") for number, svg in enumerate(ratio_charts(results))}
    revision = results.project.title.revision
    parts = {
        f"Revision {escape(revision)}" if revision else "Changes": revision_page,
        "Building summary": _summary(results, sheets, list(charts)),
        "Design basis": design_basis(results),
        "Symbols": glossary({name for each in sheets.values() for name in each.index.symbols}),
    }
    return blocks(f"# {title}\n\n{text}" for title, text in parts.items() if text), charts


def _verdict(element: ElementResult) -> str:
    return "**NOT RUN**" if element.error else badge(element.status)


def _contents(results: ProjectResult, sheets: Mapping[str, Sheets]) -> Iterator[dict[str, Any]]:
    """The entries of the elements. Typst finds those of the front sheets itself."""
    given = {element.id: element for element in results.project.elements}
    for result in results.elements:
        element, own = given[result.id], sheets.get(result.id)
        sections = own.sections if own and len(results.elements) <= _MOST_OUTLINED else ()
        yield {
            "title": title_of(element),
            "description": element.description or "",
            "verdict": _verdict(result).strip("*"),
            "page": own and own.offset + 1,
            "sections": [(title, own.offset + sheet) for title, sheet in sections if own],
        }


def _summary(results: ProjectResult, sheets: Mapping[str, Sheets], charts: Sequence[str]) -> str:
    ordered = sorted(results.elements, key=lambda element: _FAILURES_FIRST.index(element.status))
    open_items = grid(
        ("Element", "Check", "Where", "What was found, and what would mend it", "Ratio", "Verdict", "Page"),
        (row for element in ordered for row in _open_items(results, element, sheets.get(element.id))),
        "llllrcr",
    )
    elements = grid(
        ("Element", "Kind", "Flexure", "Shear", "Warnings", "Verdict", "Page"),
        (_element(element, sheets.get(element.id)) for element in ordered),
        "llrrrcr",
    )
    return blocks(
        [
            f"> {badge(results.status)} {escape(' '.join(findings(results)))}",
            bullets(f"**WARNING** {sentence(warning)}" for warning in results.project.warnings),
            f"## Elements\n\nFailures come first. Each ratio is the greatest of any story and load.\n\n{elements}",
            open_items and f"## Open items\n\nEach is shown where it is worst.\n\n{open_items}",
            f"## Ratios by story\n\n{ratio_chart.KEY}" if charts else "",
            *(f"![]({name})" for name in charts),
        ]
    )


def _element(element: ElementResult, own: Sheets | None) -> tuple[str, ...]:
    governing = (worst_of(element.checks, role) for role in (Role.FLEXURE, Role.SHEAR))
    return (
        escape(element.id),
        element.kind.replace("_", " "),
        *(format_ratio(check.ratio) or badge(check.status) if check else "" for check in governing),
        str(len(element.warnings) or ""),
        _verdict(element),
        own.page() if own else "none",
    )


def _open_items(results: ProjectResult, element: ElementResult, own: Sheets | None) -> list[tuple[str, ...]]:
    name = escape(element.id)
    rows: list[tuple[str, ...]] = []
    if element.error:
        rows.append((name, "", "", escape(f"It has no sheets: {plain(element.error)}"), "", "**NOT RUN**", ""))
    unmet = map(worst, by_provision(c for c in element.checks if c.status in (Status.FAIL, Status.NOT_CHECKED)))
    # One missing input stops many checks.
    causes: dict[str, list[Check]] = {}
    for check in sorted(unmet, key=lambda check: check.severity, reverse=True):
        causes.setdefault(check.id if check.status is Status.FAIL else check.message, []).append(check)
    items = list(causes.values())
    count = len(items) if len(results.elements) <= _MOST_OUTLINED else _MOST_OPEN_ITEMS[element.status]
    for check, *others in items[:count]:
        found = f"{outcome(check, results.project.code.units)}. " if check.governing_limit else ""
        sheet = next(iter(own.index.of_check(check.id, check.story, check.end)), 1) if own else 1
        title = f"{sentence(check.provision.title)} *{escape(check.clause)}*" + f", and {len(others)} more" * bool(
            others
        )
        where = sentence(describe(literal(check.story or ""), check.end))
        verdict = (format_ratio(check.ratio), badge(check.status), own.page(sheet) if own else "")
        rows.append((name, title, where, found + sentence(check.message), *verdict))
    if rest := [check for item in items[count:] for check in item]:
        listed = ("They are listed on its first sheet.", "", badge(rest[0].status), own.page() if own else "")
        rows.append((name, f"And {len(rest)} more", "", *listed))
    return rows
