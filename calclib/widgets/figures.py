"""The figures of the sheets, for one story."""

from collections.abc import Callable, Iterator
from functools import partial

from calclib.elements.checker import Checked
from calclib.elements.procedure import Case
from calclib.kinds.core.case import CoreCase, CoreStoryCase
from calclib.kinds.core.sheets.figures import plan_svg
from calclib.kinds.wall.case import StoryCase, WallCase
from calclib.kinds.wall.sheets.interaction_figure import contour_svg, interaction_svg
from calclib.kinds.wall.sheets.section_figure import section_svg
from calclib.results.work import Failed, NotChecked
from calclib.sheets.views import view_of
from calclib.widgets import parts


def case_at(checked: Checked, story: str | None) -> Case:
    case = checked.case
    if isinstance(case, WallCase | CoreCase):
        stories: list[Case] = [*case.stories]
        return next((each for each in stories if each.story_name == story), case.critical)
    return case


def figures_html(checked: Checked, story: str | None) -> str:
    return "".join(map(_drawn, _drawers(checked, story)))


def _drawers(checked: Checked, story: str | None) -> Iterator[Callable[[], str]]:
    match case := case_at(checked, story):
        case StoryCase():
            yield from (partial(section_svg, case), partial(interaction_svg, case))
        case CoreStoryCase():
            yield from (partial(plan_svg, case), partial(contour_svg, case))
        case _:
            yield from (draw for _, draw in view_of(checked).drawings())


def _drawn(draw: Callable[[], str]) -> str:
    try:
        return picture(draw())
    except (NotChecked, Failed, ArithmeticError, ValueError) as reason:
        return parts.notice([f"This cannot be drawn. {parts.sentence(str(reason))}"], "not_checked")


def picture(svg: str) -> str:
    """It is enlarged for as long as it has the focus."""
    return f'<div class="cl-picture" tabindex="-1">{svg[svg.index("<svg") :]}</div>'
