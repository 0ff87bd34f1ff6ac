"""The changes of concrete that may let steel succeed, each as a rising series of sizes to try."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

from calclib.design.keys import is_column, length_text
from calclib.design.shortfall import calls_for
from calclib.inputs.editing.edits import Edit
from calclib.kinds.core.model import Core, built_walls
from calclib.kinds.coupling_beam.model import CouplingBeam
from calclib.kinds.pier.model import Pier
from calclib.kinds.wall.design.stack import walls_of
from calclib.kinds.wall.design.webs import HORIZONTAL, VERTICAL
from calclib.model.element import Element
from calclib.model.loads import SIDES
from calclib.model.wall import Story, Wall
from calclib.results.check import Check
from calclib.results.fixes import Fix
from calclib.units.compare import above, at_most, same
from calclib.units.edition import Edition

Sizes = dict[str, float]  # by key
_OF_THE_WEB = HORIZONTAL | VERTICAL | Fix.JOINT | Fix.AXIAL


@dataclass(frozen=True)
class Remedy:
    """Each of the sizes that `of` names, and that is less than a value, is raised to that value."""

    words: str
    values: Sequence[float]
    text: Callable[[float], str]
    of: Callable[[Story | CouplingBeam], Sizes]
    mends: Callable[[Check], bool] = lambda check: True

    def edits(self, element: Element, value: float, stories: int) -> Iterator[Edit]:
        """In that many stories from the bottom. The next is told its own size, which it would no longer inherit."""
        for index, (name, section) in enumerate(sections_of(element)):
            for key, size in self.of(section).items():
                if index < stories or size < value:
                    text = self.text(max(size, value) if index < stories else size)
                    yield Edit(element.kind, element.id, name, key, text)


def sections_of(element: Element) -> list[tuple[str | None, Story | CouplingBeam]]:
    if isinstance(element, CouplingBeam):
        return [(None, element)]
    if isinstance(element, Wall | Core):
        built = [story for _, stories in built_walls(element) for story in stories]
        by_story = ([story for story in built if story.name == level.name] for level in walls_of(element)[0].stories)
        return [(legs[0].name, min(legs, key=lambda story: story.b_w)) for legs in by_story]
    return [(None, element.wall.critical)] if isinstance(element, Pier) else []


def _thickness(section: Story | CouplingBeam) -> Sizes:
    return {"width" if isinstance(section, CouplingBeam) else "thickness": section.b_w}


def _length(section: Story | CouplingBeam) -> Sizes:
    return {"depth": section.h} if isinstance(section, CouplingBeam) else {"length": section.l_w}


def _strength(section: Story | CouplingBeam) -> Sizes:
    return {"fc": section.concrete.f_c}


def _of_columns(*keys: str) -> Callable[[Story | CouplingBeam], Sizes]:
    def sizes(story: Story | CouplingBeam) -> Sizes:
        assert isinstance(story, Story)
        ends = [end for end in map(story.end, SIDES) if is_column(story, end)]
        return {f"{end.side}.{key}": getattr(end, key) for end in ends for key in keys}

    return sizes


def _of_flanges(story: Story | CouplingBeam) -> Sizes:
    assert isinstance(story, Story)
    return {f"{end.side}.flange.thickness": end.flange.thickness for end in map(story.end, SIDES) if end.flange}


def _series(
    elements: Sequence[Element], of: Callable[[Story | CouplingBeam], Sizes], step: float, most: float
) -> list[float]:
    sizes = [size for element in elements for _, section in sections_of(element) for size in of(section).values()]
    steps = (step * count for count in range(1, int(most / step) + 1))
    return [value for value in steps if sizes and above(value, min(sizes))]


def stronger(code: Edition, elements: Sequence[Element]) -> Remedy:
    step, most, unit = (5.0, 70.0, "MPa") if code.si else (1000.0, 10000.0, "psi")
    return Remedy(
        "raise f'c to {}", _series(elements, _strength, step, most), lambda f_c: f"{f_c:.10g} {unit}", _strength
    )


def remedies(code: Edition, elements: Sequence[Element]) -> list[Remedy]:
    """In the order in which an engineer would turn to them."""
    sections = [section for element in elements for _, section in sections_of(element)]

    def lengths(words: str, of: Callable[[Story | CouplingBeam], Sizes], times: float, steps: int = 1) -> Remedy:
        greatest = max((size for section in sections for size in of(section).values()), default=0.0)
        values = _series(elements, of, steps * (50.0 if code.si else 2.0), times * greatest)
        return Remedy(words, values, lambda value: length_text(code, value), of)

    element, concrete = elements[0], stronger(code, elements)
    if isinstance(element, CouplingBeam):
        return [lengths("widen to {}", _thickness, 3), lengths("deepen to {}", _length, 2), concrete]
    thicker = lengths("thicken to {}", _thickness, 3.5)
    if isinstance(element, Pier) and len(elements) == 1:
        story = element.wall.critical
        fitting = [value for value in thicker.values if at_most(value, story.l_w)]
        square = lengths("enlarge to {} each way", lambda each: _thickness(each) | _length(each), 2)
        first = [] if same(story.b_w, story.l_w) else [replace(thicker, values=fitting)]
        return [*first, concrete, square, lengths("lengthen to {}", _length, 2)]
    if not isinstance(element, Wall) or len(elements) > 1:
        return [thicker, concrete]

    columns = {key.split(".")[0] for section in sections for key in _of_columns("width")(section)}

    def at_column(check: Check) -> bool:
        return bool(columns) and check.end in (None, *columns) and not calls_for(check, _OF_THE_WEB | Fix.FLANGE)

    def at_flange(check: Check) -> bool:
        return calls_for(check, Fix.FLANGE)

    return [
        replace(thicker, mends=lambda check: not at_column(check) and not at_flange(check)),
        replace(lengths("lengthen the end columns to {}", _of_columns("length"), 3), mends=at_column),
        replace(lengths("enlarge the end columns to {} each way", _of_columns("length", "width"), 3), mends=at_column),
        replace(lengths("thicken the flanges to {}", _of_flanges, 3), mends=at_flange),
        concrete,
        lengths("lengthen to {}", _length, 2, 6),
    ]
