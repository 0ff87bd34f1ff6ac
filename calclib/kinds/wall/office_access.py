"""What an office's checks may read of a wall, and where they are worked."""

from collections.abc import Iterator
from typing import Any

from calclib.kinds.wall.case import WallCase
from calclib.office.values import ANY_SECTION, LOADS, OfficeAccess, Spot, Value, hoops, value_at
from calclib.units.kinds import Kind


def _web(suffix: str, key: str) -> dict[str, Value]:
    def area(story: Any) -> float | None:
        bars = getattr(story, key)
        return None if bars is None else float(bars.curtains * bars.bar.A_b)

    return {
        f"A_{suffix}": Value("section", Kind.AREA, key, area),
        f"s_{suffix}": value_at("section", Kind.LENGTH, key, f"{key}.s"),
        f"d_{suffix}": value_at("section", Kind.LENGTH, key, f"{key}.bar.d_b"),
    }


UPRIGHT = {
    **ANY_SECTION,
    "l_w": value_at("section", Kind.LENGTH, "length", "l_w"),
    "h_u": value_at("section", Kind.LENGTH, "clear_height", "h_u"),
}
LEG = {
    **UPRIGHT,
    "h_w": value_at("element", Kind.LENGTH, "height", "h_w"),
    **_web("l", "vertical"),
    **_web("t", "horizontal"),
    "l_be": value_at("end", Kind.LENGTH, "ends.length", "length"),
    "b": value_at("end", Kind.LENGTH, "ends.width", "width"),
    "A_s": value_at("end", Kind.AREA, "ends.bars", "bars.area"),
    "d_b": value_at("end", Kind.LENGTH, "ends.bars", "bars.bar.d_b"),
    **hoops("end", "ends.hoops", "hoops.bars"),
}


def spots(wall: WallCase, by_end: bool) -> Iterator[Spot]:
    for story in wall.stories:
        records = {"element": wall.given, "section": story.given}
        if not by_end:
            yield Spot(story.story_name, story.place, records, story)
        for end in story.ends.values() if by_end else ():
            yield Spot(story.story_name, end.place, {**records, "end": end.given}, story)


OFFICE_ACCESS = OfficeAccess({**LEG, **LOADS}, spots)
