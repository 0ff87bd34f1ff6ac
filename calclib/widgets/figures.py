"""The figures of the sheets, for one story."""

from collections.abc import Callable
from functools import partial

from calclib.elements.checker import Checked
from calclib.elements.procedure import Case
from calclib.kinds import part
from calclib.results.work import Failed, NotChecked
from calclib.sheets.presenter import Presenter
from calclib.widgets import parts


def case_at(checked: Checked, story: str | None) -> Case:
    return part(checked.result.kind, Presenter).case_at(checked.case, story)


def figures_html(checked: Checked, story: str | None) -> str:
    case = case_at(checked, story)
    return "".join(_drawn(partial(draw, case)) for draw in part(checked.result.kind, Presenter).figures)


def _drawn(draw: Callable[[], str]) -> str:
    try:
        return picture(draw())
    except (NotChecked, Failed, ArithmeticError, ValueError) as reason:
        return parts.notice([f"This cannot be drawn. {parts.sentence(str(reason))}"], "not_checked")


def picture(svg: str) -> str:
    """It is enlarged for as long as it has the focus."""
    return f'<div class="cl-picture" tabindex="-1">{svg[svg.index("<svg") :]}</div>'
