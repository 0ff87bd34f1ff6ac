"""An element's steel as the flat keys of a project file, such as "left.flange.hoops", and as their text."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, TypeVar, cast

from calclib.kinds.coupling_beam.model import CouplingBeam
from calclib.kinds.pier.model import Pier
from calclib.model.bars import BarGroup, Layer, SpacedBars
from calclib.model.cage import boundary_bar_points
from calclib.model.design import DesignRules
from calclib.model.loads import SIDES
from calclib.model.wall import End, Story
from calclib.units.compare import above, same
from calclib.units.edition import Edition
from calclib.units.kinds import Kind

Keys = dict[str, Any]
T = TypeVar("T")

HOOP_KEYS = ("hoops", "legs_across", "legs_along")
END_KEYS = ("length", "bars", "bars_across", *HOOP_KEYS)

_HOOPS = {"hoops": "hoops.bars", "legs_across": "hoops.legs_across", "legs_along": "hoops.legs_along"}
_END = {
    **{key: key for key in ("length", "bars", "bars_across")},
    **_HOOPS,
    **{"hoop_leg": "hoops.leg_length", "hoop_overlap": "hoops.overlap", "flange.vertical": "flange.vertical"},
    **{f"flange.{key}": f"flange.{path}" for key, path in _HOOPS.items()},
}
_STORY = {
    **{key: [key] for key in ("vertical", "horizontal", "web_ties", "layers")},
    **{f"{side}.{key}": [side, *path.split(".")] for side in SIDES for key, path in _END.items()},
}
_DIAGONAL = ("bars", "layers", "angle", "layer_spacing", "width", "depth")
_BEAM = (
    *("confinement", "top", "bottom", "bar_layers", "hoops", "legs_vertical", "legs_horizontal"),
    *("stirrups", "side_bars", "embedment"),
)


def story_keys(story: Story) -> Keys:
    keys = {}
    for key, path in _STORY.items():
        value: Any = story
        for name in path:
            value = value and getattr(value, name)
        keys[key] = value
    return keys


def with_keys(story: Story, keys: Mapping[str, Any]) -> Story:
    tree: Keys = {}
    for key, value in keys.items():
        *parents, last = _STORY[key]
        branch = tree
        for name in parents:
            branch = branch.setdefault(name, {})
        branch[last] = value
    return _replaced(story, tree)


def _replaced(record: T, tree: Keys) -> T:
    if record is None:
        return record
    changes = {
        name: _replaced(getattr(record, name), each) if isinstance(each, dict) else each for name, each in tree.items()
    }
    return replace(record, **changes)  # type: ignore[type-var]


def is_column(story: Story, end: End) -> bool:
    """A barbell's end, whose length is concrete and not steel."""
    return above(end.width, story.b_w)


def bars_across(keys: Mapping[str, Any]) -> int | None:
    """How many bars stand on a short face, whether or not the keys say so."""
    if keys["bars_across"] or not keys["bars"]:
        return cast("int | None", keys["bars_across"])
    return int(max(2, min(keys["legs_along"] or 2, keys["bars"].count // 2)))


def without_needless_count(keys: Keys, given: Mapping[str, Any]) -> Keys:
    """Bars that were given with no `bars_across` get one only if they need it."""
    plain = keys | {"bars_across": None}
    return plain if given["bars"] and not given["bars_across"] and bars_across(plain) == bars_across(keys) else keys


def cage_bars(story: Story) -> BarGroup | None:
    """The `bars` of a section in one cage, which the model holds as layers. None if they do not lie as `bars` do."""
    groups = [layer.bars for layer in story.layers or () if layer.bars]
    if not story.layers or len(groups) < len(story.layers) or story.cover is None:
        return None
    bars = BarGroup(sum(group.count for group in groups), groups[0].bar)
    if any(group.bar != bars.bar for group in groups) or 2 * (story.left.bars_across or 0) > bars.count:
        return None
    placed = sorted(x for x, _ in boundary_bar_points(replace(story.left, bars=bars), story.cover))
    given = sorted(layer.at for layer, group in zip(story.layers, groups, strict=True) for _ in range(group.count))
    return bars if len(placed) == len(given) and all(map(same, placed, given)) else None


def pier_keys(pier: Pier) -> Keys:
    story = pier.wall.critical
    bars, hoops, single = cage_bars(story), story.left.hoops, story.horizontal
    return {
        "bars": bars,
        "bars_across": story.left.bars_across,
        "layers": None if bars else story.layers,
        "vertical": None if bars else story.vertical,
        "hoops": hoops.bars or (single and SpacedBars(single.bar, single.s)),
        "legs_across": hoops.legs_across,
        "legs_along": hoops.legs_along or (single and single.curtains),
        "edge_bars": pier.edge_bars,
        "hoop_extension": pier.wall.hoop_extension,
    }


def beam_keys(beam: CouplingBeam) -> Keys:
    diagonals = {f"diagonal.{key}": beam.diagonals and getattr(beam.diagonals, key) for key in _DIAGONAL}
    return diagonals | {key: getattr(beam, key) for key in _BEAM}


def is_fixed(rules: DesignRules, id_: str, story: str | None, key: str) -> bool:
    """`key` is spelt as the file would. "ends" covers "left" and "right", and a table covers its keys."""
    table, dot, rest = key.partition(".")
    names = (key, f"ends{dot}{rest}") if table in SIDES else (key,)
    return any(
        each.element in (None, id_)
        and each.story in (None, story)
        and (each.key == "all" or any(f"{name}.".startswith(f"{each.key}.") for name in names))
        for each in rules.fixed
    )


def length_text(code: Edition, length: float) -> str:
    """In the edition's unit, unless it was plainly typed in the other."""
    for unit in ("mm", "in") if code.si else ("in", "mm"):
        number = length / code.units.size_of(unit)
        if same(number, round(number, 3 if unit == "in" else 0)):
            return f"{number:.10g} {unit}"
    return f"{length:.13g} {code.units.label(Kind.LENGTH)}"


def value_text(code: Edition, key: str, value: Any) -> Any:
    """As a project file has it."""
    match value:
        case None:
            return "none"
        case BarGroup():
            return f"{value.count} {value.bar.name}"
        case SpacedBars():
            return f"{value.bar.name} @ {length_text(code, value.s)}{' EF' * (value.curtains == 2)}"
        case Layer(bars=None):
            area = f"{value.area:.13g} {'mm2' if code.si else 'in2'}"
            return {"at": length_text(code, value.at), "area": area}
        case Layer():
            return {"at": length_text(code, value.at), "bars": value_text(code, "bars", value.bars)}
        case tuple():
            return [value_text(code, key, each) for each in value]
        case float() if key.endswith("angle"):
            return f"{code.units.printed(value, Kind.ANGLE):.10g} deg"
        case float():
            return length_text(code, value)
    return value
