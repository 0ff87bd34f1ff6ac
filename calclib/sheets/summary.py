"""An element's first sheet, and its notes for the drawings."""

from collections.abc import Sequence
from urllib.parse import quote

from calclib.model.project import Statement
from calclib.model.text import literal
from calclib.results.check import ElementResult, Status, by_provision, worst
from calclib.results.lines import Table
from calclib.results.roles import Role
from calclib.sheets.checks import CheckPages
from calclib.sheets.governing import with_role
from calclib.sheets.index import check_key
from calclib.sheets.markdown import blocks, bullets, escape, grid, sentence, table
from calclib.sheets.places import describe, join_alike, join_places
from calclib.sheets.selection import twins_at_story
from calclib.sheets.working import badge, outcome
from calclib.units.digits import format_ratio

_UNMET = (Status.FAIL, Status.NOT_CHECKED)
_FEW_ASSUMPTIONS = 3


def summary_table(pages: CheckPages) -> str:
    """Each check that has a verdict, where it governs. Those that are not met come first."""
    rows = []
    for checks in by_provision(pages.result.checks):
        check = worst(checks)
        if check.status in (Status.NOT_APPLICABLE, Status.NOTE):
            continue
        ends = join_places(twin.end for twin in twins_at_story(check, checks))
        where = (describe(literal(check.story or ""), ends), pages.loads.label(check.load) if check.load else "")
        title = f"[{sentence(check.provision.title)}](#{quote(check_key(check.id))}) *{escape(check.clause)}*"
        result = outcome(check, pages.units) if check.governing_limit else "See above"
        cells = (
            title,
            sentence(", ".join(filter(None, where))),
            result,
            format_ratio(check.ratio),
            badge(check.status),
        )
        rows.append(((*_UNMET, Status.PASS).index(check.status), cells))
    ordered = (cells for _, cells in sorted(rows, key=lambda row: row[0]))
    return grid(("Check", "Governing case", "Result", "Ratio", "Verdict"), ordered, "lllrc")


def open_items(result: ElementResult) -> str:
    """What failed or could not be checked, and what would mend it."""
    titles: dict[tuple[Status, str], list[str]] = {}
    for check in result.governing:
        if check.status in _UNMET:
            titles.setdefault((check.status, check.message), []).append(check.provision.title)
    return bullets(
        f"{badge(status)} {sentence('; '.join(names))}. {sentence(message)}"
        for (status, message), names in sorted(titles.items(), key=lambda item: _UNMET.index(item[0][0]))
    )


def assumptions(statements: Sequence[Statement], id_: str) -> list[str]:
    """The element's own in full. Those of the whole project are only named if they are many."""
    common = [each.text for each in statements if each.element is None]
    if len(common) > _FEW_ASSUMPTIONS:
        subjects = ", ".join(dict.fromkeys(text.partition(": ")[0] for text in common))
        common = [f"For the whole project, as the package's design basis sets out: {subjects}."]
    return [*(each.text for each in statements if each.element == id_), *common]


def drawing_notes(pages: CheckPages) -> str:
    notes = []
    for checks in by_provision(pages.result.checks):
        entries = [((check.story, check.end), " ".join(check.notes)) for check in checks if check.notes]
        notes += [
            (escape(checks[0].clause), sentence(describe(stories, end)), sentence(note))
            for stories, end, note in join_alike(entries, pages.selection.stories)
        ]
    rows = ((str(number), *note) for number, note in enumerate(notes, 1))
    # A note may point to a schedule in its check's working, which a summary does not print.
    noted = (check for check in with_role(pages.result.checks, Role.SCHEDULE) if not pages.workings[check.id])
    schedules = (table(line, pages.units) for check in noted for line in check.lines if isinstance(line, Table))
    return blocks([grid(("No.", "Clause", "Where", "The drawings must show"), rows, "llll"), *schedules])
