"""One check at every story, as a table."""

from collections.abc import Sequence

from calclib.equation import symbols
from calclib.equation.render import RELATION_LATEX
from calclib.model.loads import SIDES
from calclib.results.check import Check, Status, worst
from calclib.results.lines import Term
from calclib.sheets.load_choice import LoadChoice
from calclib.sheets.markdown import grid, sentence
from calclib.sheets.places import join_alike
from calclib.sheets.selection import MOST_AT_A_STORY, Selection, twins_at_story
from calclib.sheets.working import badge, outcome
from calclib.units.digits import digits_apart, format_ratio
from calclib.units.system import UnitSystem


def story_table(checks: Sequence[Check], selection: Selection, loads: LoadChoice, units: UnitSystem) -> str:
    """Every place at the critical story. A core's other stories show where each is worst, and each failure."""
    stories, critical = selection.stories, selection.critical
    if len({check.end for check in checks}) > MOST_AT_A_STORY and "required" not in checks[0].values:
        worst_of = {name: worst(own) for name in stories if (own := [c for c in checks if c.story == name])}
        checks = [c for c in checks if c.story == critical or c is worst_of[c.story] or c.status is Status.FAIL]
    headings = _compared(checks, units)
    names = [_load(check, checks, loads) for check in checks]
    has_loads = len({name for name in names if name}) > 1  # or else the working above has named it
    has_verdicts = any(check.status is not Status.NOTE for check in checks)
    entries = [
        (
            (check.story, check.end),
            (
                sentence(name) if has_loads else "",
                *(_numbers(check, units) if headings else (outcome(check, units),)),
                format_ratio(check.ratio),
                badge(check.status) if has_verdicts else "",
            ),
        )
        for check, name in zip(checks, names, strict=True)
    ]
    rows = [(sentence(span), sentence(end), *cells) for span, end, cells in join_alike(entries, stories)]
    titles = ("Story", "Where", "Load", *(headings or ("Result",)), "Ratio", "Verdict")
    return grid(titles, rows, f"lll{'rr' if headings else 'l'}rc")


def _load(check: Check, among: Sequence[Check], loads: LoadChoice) -> str:
    """Two ends that are alike share a row, though one has the load reversed."""
    if not check.load or check.status is Status.NOT_APPLICABLE:
        return ""
    return (
        loads.name(check.load) if check.end in SIDES and twins_at_story(check, among)[1:] else loads.label(check.load)
    )


def _compared(checks: Sequence[Check], units: UnitSystem) -> tuple[str, ...]:
    """The headings of two columns of numbers, if every row makes the same comparison."""

    def heading(term: Term) -> str:
        label = units.label(term.kind)
        return (f"${symbols.symbol(term.name)}$" if term.name else "limit") + (f", {label}" if label else "")

    found = set()
    for limit in (check.governing_limit for check in checks):
        if limit is None:
            return ()
        found.add((heading(limit.best.left), f"${RELATION_LATEX[limit.best.relation]}$ {heading(limit.best.right)}"))
    return found.pop() if len(found) == 1 else ()


def _numbers(check: Check, units: UnitSystem) -> tuple[str, ...]:
    assert check.governing_limit
    left, right = check.governing_limit.best.left, check.governing_limit.best.right
    return tuple(units.number(term.value, term.kind, digits_apart(left.value, right.value)) for term in (left, right))
