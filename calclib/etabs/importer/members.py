"""The table of each wall, pier and beam, with what had to be assumed of it."""

from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from calclib.etabs.export.sections import Section
from calclib.etabs.importer.levels import Levels
from calclib.etabs.importer.materials import Concrete, Concretes
from calclib.etabs.importer.segments import Piece, Segment
from calclib.etabs.importer.writer import Lengths, Value, line
from calclib.model.text import first_few
from calclib.tables.data_table import fold
from calclib.units.system import UnitSystem

_LONGEST_ID = 74
_MOST_NAMED = 3
_STEADY = 1.1  # a length or a moment that changes by less is taken as the same


@dataclass
class Member:
    kind: str
    label: str
    story: str
    keys: dict[str, Value] = field(default_factory=dict)
    assumed: dict[str, str] = field(default_factory=dict)
    unresolved: dict[str, str] = field(default_factory=dict)
    stories: list[dict[str, Value]] = field(default_factory=list)

    def lines(self, id_: str, confirmed: Collection[str]) -> Iterator[str]:
        yield from ("", f"[[{self.kind}]]", line("id", id_))
        if id_ != self.label:
            yield line("label", self.label)
        yield from (line(name, value) for name, value in self.keys.items())
        yield from (line(f"assumed.{name}", text) for name, text in self.assumed.items() if name not in confirmed)
        yield from (line(f"unresolved.{name}", text) for name, text in self.unresolved.items())
        for story in self.stories:
            yield from (f"[[{self.kind}.story]]", *(line(name, value) for name, value in story.items()))


def ids_of(members: Sequence[Member]) -> list[str]:
    """The label, and the story too where a label makes several elements."""
    counts, ids, taken = Counter(fold(member.label) for member in members), [], set()
    for member in members:
        stem = (member.label if counts[fold(member.label)] == 1 else f"{member.label} {member.story}")[:_LONGEST_ID]
        id_, number = stem.strip(), 1
        while fold(id_) in taken:
            number += 1
            id_ = f"{stem} ({number})"
        taken.add(fold(id_))
        ids.append(id_)
    return ids


def _named(names: Sequence[str]) -> str:
    return first_few(names, _MOST_NAMED)


@dataclass(frozen=True)
class Describer:
    system: UnitSystem
    lengths: Lengths
    levels: Levels
    concretes: Concretes
    usual: Concrete  # the one in [defaults]
    placeholder_fc: str
    wall_thicknesses: Sequence[float]  # those that the model defines, if the export says
    peak_moments: Mapping[tuple[str, str], float]  # seismic, by folded label and story

    def of(self, segment: Segment) -> Member:
        first = segment.pieces[0].section
        member = Member("pier" if segment.is_pier else "wall", segment.label, first.story)
        if segment.is_pier:
            self._pier(member, segment)
        else:
            self._wall(member, segment)
        self._doubt(member, [piece.section for piece in segment.pieces])
        if shaped := [piece.section.story for piece in segment.pieces if not self._looks_plain(piece.section)]:
            member.unresolved["shape"] = (
                f"At {_named(shaped)} its thickness or its frame objects suggest several legs or a barbell, which "
                "ETABS reports as one rectangle. Enter its true thickness and shape."
            )
        return member

    def of_spandrel(self, spandrel: Section) -> Member:
        size = self.lengths.size
        keys: dict[str, Value] = {"level": spandrel.story, "span": size(spandrel.span), "depth": size(spandrel.size)}
        keys |= {"width": size(spandrel.thickness), **self._changes(self._concrete(spandrel), self._concrete(None))}
        member = Member("coupling_beam", spandrel.label, spandrel.story, keys)
        self._doubt(member, [spandrel])
        return member

    def _concrete(self, section: Section | None) -> dict[str, Value]:
        concrete = self.concretes[section.material] if section else self.usual
        weight = "all-lightweight" if concrete.is_lightweight else "normalweight"
        return {"fc": concrete.fc or self.placeholder_fc, "concrete": weight}

    def _section(self, piece: Piece) -> dict[str, Value]:
        return {
            "clear_height": self.lengths.height(piece.clear_height),
            "length": self.lengths.size(piece.section.size),
            "thickness": self.lengths.size(piece.section.thickness),
            **self._concrete(piece.section),
        }

    @staticmethod
    def _changes(keys: Mapping[str, Value], below: Mapping[str, Value]) -> dict[str, Value]:
        return {name: value for name, value in keys.items() if below.get(name) != value}

    def _pier(self, member: Member, segment: Segment) -> None:
        (piece,) = segment.pieces
        member.keys = {"level": piece.section.story, **self._changes(self._section(piece), self._concrete(None))}
        member.keys["edge"] = True
        above = segment.from_here_up[1:2]
        if above and not above[0].is_pier and above[0].section.size > _STEADY * piece.section.size:
            member.assumed["kind"] = "A longer wall stands on this pier. If that wall is discontinued, use [[column]]."

    def _wall(self, member: Member, segment: Segment) -> None:
        pieces, height = segment.pieces, self.lengths.height
        if pieces[0].is_pier_at(pieces[0].height):  # it is a wall only between its spandrels
            pieces = (replace(pieces[0], height=pieces[0].between_beams),)
        member.keys["height"] = height(sum(piece.height for piece in pieces))
        below = self._section(pieces[0])
        member.keys |= self._changes(below, self._concrete(None))
        member.keys["order"] = "bottom up"
        rise = None
        for piece in pieces:
            keys = self._section(piece)
            story: dict[str, Value] = {"name": piece.section.story}
            if height(piece.height) != rise:  # an inherited clear height would be raised with it
                rise = height(piece.height)
                story |= {"height": rise} | ({"clear_height": keys["clear_height"]} if member.stories else {})
            member.stories.append(story | self._changes(keys, below))
            below = keys
        if segment.from_here_up != pieces:
            whole = height(sum(piece.height for piece in segment.from_here_up))
            member.keys |= {"wall_height": whole, "wall_length": member.keys["length"]}
            member.keys["stories"] = len(segment.from_here_up)
            member.assumed["wall_height"] = "The entire wall runs from here to the top of this label."
        if reason := self._why_no_single_hinge(segment):
            member.keys["single_critical_section"] = False
            member.assumed["single_critical_section"] = (
                f"{reason}, so it is not taken to have one critical section, and 18.10.6.3 is used. Until this is "
                "confirmed, every story is held to 18.10.2.4(a) and 18.10.6.4(c). If it has one, name its "
                "critical_story and delete the key."
            )
        above = self.levels.above_the_piers
        if len(above) > 1 and fold(segment.stack[-1].section.story) == self.levels.highest_with_piers:
            member.unresolved["height"] = (
                f"The export has no piers at {_named(above)}, so this wall may go on above it. Export every story, "
                "or confirm its height."
            )

    def _why_no_single_hinge(self, segment: Segment) -> str | None:
        sizes = [piece.section.size for piece in segment.pieces]
        moments = [self.peak_moments.get((fold(segment.label), fold(p.section.story)), 0.0) for p in segment.pieces]
        if segment.pieces[0] is not segment.stack[0]:
            return "It stands on another segment"
        if self.levels.order[fold(segment.pieces[0].section.story)] > 0:
            return "It starts above the lowest story"
        if max(sizes) > _STEADY * min(sizes):
            return "Its length changes up the height"
        if max(moments) > _STEADY * moments[0]:
            return f"Its moment is greatest at {segment.pieces[moments.index(max(moments))].section.story}"
        return None

    def _doubt(self, member: Member, sections: Sequence[Section]) -> None:
        if tapered := [each.story for each in sections if len({*each.sizes}) + len({*each.thicknesses}) > 2]:
            member.assumed["size"] = f"Its two ends differ at {_named(tapered)}. The lesser of each size is used."
        if unknown := [each.material for each in sections if not self.concretes[each.material].fc]:
            member.unresolved["fc"] = (
                f'The material "{unknown[0]}" does not tell its strength, so fc is a placeholder. Enter it.'
            )

    def _looks_plain(self, section: Section) -> bool:
        """ETABS divides the whole area by the length, so that other legs make an odd thickness."""
        if section.lines:
            return False
        if section.areas == 1:
            return True
        tolerance, thickness = 0.6 * self.system.size_of("mm"), section.thickness
        if self.wall_thicknesses:
            return any(abs(thickness - defined) <= tolerance for defined in self.wall_thicknesses)
        steps = (5 * self.system.size_of("mm"),) * self.lengths.is_metric + (self.system.size_of("in") / 2,)
        return any(abs(thickness - step * round(thickness / step)) <= tolerance / 3 for step in steps)
