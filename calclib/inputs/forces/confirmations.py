"""Which `assumed` lines could overturn an element's verdict, and so keep it from passing until they are confirmed.

Any other line stands, and is printed with the element's checks: it is a value that the drawings will specify, one
that is on the safe side, or a remark of the engineer's own.
"""

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass

from calclib.etabs.export.neighbors import has_free_top, stands_alone
from calclib.etabs.export.sections import Section
from calclib.inputs.forces.link import Link
from calclib.kinds.core.model import Core
from calclib.kinds.pier.model import Pier
from calclib.loads.names import dead_factor
from calclib.model.element import Element
from calclib.model.wall import Wall
from calclib.tables.data_table import fold
from calclib.units.compare import below
from calclib.units.edition import Edition


@dataclass(frozen=True)
class Subject:
    element: Element
    code: Edition
    label: str
    links: Sequence[Link]  # those that have rows for it

    @property
    def frame(self) -> Wall | None:
        element = self.element
        if isinstance(element, Core):
            return element.segments[0]
        return element if isinstance(element, Wall) else None

    def sections(self) -> list[tuple[Link, Section]] | None:
        """What was analyzed at each of its stories, if the export says of them all."""
        stories = self.frame.stories if self.frame else ()
        names = [self.element.level] if isinstance(self.element, Pier) else [story.name for story in stories]
        found = [
            (link, link.forces.sections.get(("pier", fold(self.label), fold(name or ""))))
            for link in self.links
            for name in names
        ]
        known = [(link, section) for link, section in found if section]
        return known if known and len(known) == len(found) else None


def _is_vertical(subject: Subject) -> bool:
    return isinstance(subject.element, Wall | Core | Pier)


def _may_have_other_legs(subject: Subject) -> bool:
    if not isinstance(subject.element, Wall | Pier) or not subject.links:
        return False
    sections = subject.sections()
    return not sections or not all(stands_alone(link.forces, section) for link, section in sections)


def _may_be_taller(subject: Subject) -> bool:
    if not subject.frame or not subject.links:
        return False
    sections = subject.sections()
    if not sections or not (ends := sections[0][1].ends):
        return True
    link, top = sections[-1]
    return ends[0][2] > top.thickness or not has_free_top(link.forces, top)


def _needs_building_height(subject: Subject) -> bool:
    """For the dynamic shear factor, which a squat wall does not have."""
    wall = subject.element
    if isinstance(wall, Wall) and below(wall.whole_height or wall.h_w, 2 * min(s.l_w for s in wall.stories)):
        return False
    return subject.code.year >= 2025 and _is_vertical(subject)


def _uses_elastic_displacement(subject: Subject) -> bool:
    return bool(subject.frame and subject.frame.delta_e is not None)


def _lacks_least_dead_load(subject: Subject) -> bool:
    """A later export may have it, or the cases that it is built from."""

    def has_it(link: Link) -> bool:
        factors = (dead_factor(name) for name in link.keys.seismic)
        return any(type_.startswith("E") for type_ in link.keys.cases.values()) or any(f and f < 1 for f in factors)

    return _is_vertical(subject) and bool(subject.links) and not any(map(has_it, subject.links))


# By key: what is to be confirmed, and whether this element's verdict rests on it.
_DOUBTS: dict[str, tuple[str, Callable[[Subject], bool]]] = {
    "combinations": ("the choice of load combinations", lambda subject: bool(subject.links)),
    "cases": ("the load cases, SDS and rho", lambda subject: bool(subject.links)),
    "least_dead_load": ("that 0.9D + E does not govern, or export it", _lacks_least_dead_load),
    "clear_height": ("the clear height", lambda subject: isinstance(subject.element, Pier)),
    "span": ("the clear span", lambda subject: subject.element.kind == "coupling_beam"),
    "size": ("the size, which differs between its ends", lambda _: True),
    "kind": ("that the wall above is not discontinued", lambda subject: subject.element.kind == "pier"),
    "shape": ("that it has no flange or other leg", _may_have_other_legs),
    "height": ("the wall's full height", _may_be_taller),
    "stories": ("the story heights", _is_vertical),
    "building_height": ("the building's height", _needs_building_height),
    "Cd": ("Cd and Ie", _uses_elastic_displacement),
    "displacements": ("the displacements", _uses_elastic_displacement),
}


def at_stake(keys: Collection[str], subject: Subject) -> Iterator[tuple[str, str]]:
    """Each of these keys on which the verdict rests, with what is to be confirmed."""
    return ((key, what) for key, (what, matters) in _DOUBTS.items() if key in keys and matters(subject))
