"""The inputs that an office's check may ask for by name. docs/templates.md lists them."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, Literal

from calclib.units.kinds import Kind

Scope = Literal["element", "section", "end", "load"]


@dataclass(frozen=True)
class Value:
    """`read` takes the model's record for the scope. It gives None if the project lacks `key`."""

    scope: Scope
    kind: Kind
    key: str
    read: Callable[[Any], float | None]


def _at(scope: Scope, kind: Kind, key: str, path: str) -> Value:
    def read(record: Any) -> Any:
        for name in path.split("."):
            record = None if record is None else getattr(record, name)
        return record

    return Value(scope, kind, key, read)


def _web(suffix: str, key: str) -> dict[str, Value]:
    def area(story: Any) -> float | None:
        bars = getattr(story, key)
        return None if bars is None else float(bars.curtains * bars.bar.A_b)

    return {
        f"A_{suffix}": Value("section", Kind.AREA, key, area),
        f"s_{suffix}": _at("section", Kind.LENGTH, key, f"{key}.s"),
        f"d_{suffix}": _at("section", Kind.LENGTH, key, f"{key}.bar.d_b"),
    }


def _hoops(scope: Scope, key: str, path: str) -> dict[str, Value]:
    return {"s_h": _at(scope, Kind.LENGTH, key, f"{path}.s"), "d_h": _at(scope, Kind.LENGTH, key, f"{path}.bar.d_b")}


_ANY_SECTION = {
    "b_w": _at("section", Kind.LENGTH, "thickness", "b_w"),
    "cover": _at("section", Kind.LENGTH, "cover", "cover"),
    "f_c": _at("section", Kind.STRESS, "fc", "concrete.f_c"),
    "f_y": _at("section", Kind.STRESS, "fy", "f_y"),
    "f_yt": _at("section", Kind.STRESS, "fyt", "f_yt"),
}
_UPRIGHT = {
    **_ANY_SECTION,
    "l_w": _at("section", Kind.LENGTH, "length", "l_w"),
    "h_u": _at("section", Kind.LENGTH, "clear_height", "h_u"),
}
_LEG = {
    **_UPRIGHT,
    "h_w": _at("element", Kind.LENGTH, "height", "h_w"),
    **_web("l", "vertical"),
    **_web("t", "horizontal"),
    "l_be": _at("end", Kind.LENGTH, "ends.length", "length"),
    "b": _at("end", Kind.LENGTH, "ends.width", "width"),
    "A_s": _at("end", Kind.AREA, "ends.bars", "bars.area"),
    "d_b": _at("end", Kind.LENGTH, "ends.bars", "bars.bar.d_b"),
    **_hoops("end", "ends.hoops", "hoops.bars"),
}
_LOADS = {
    "P_u": _at("load", Kind.FORCE, "Pu", "P_u"),
    "V_u": Value("load", Kind.FORCE, "Vu", lambda load: abs(load.with_gravity_kept().V_u)),
    "M_u": Value("load", Kind.MOMENT, "Mu", lambda load: abs(load.M_u)),
}
_CAGED = {**_UPRIGHT, **_hoops("section", "hoops", "horizontal"), **_LOADS}

VALUES: Mapping[str, Mapping[str, Value]] = {
    "wall": {**_LEG, **_LOADS},
    "core": _LEG,  # a leg has no axial force or moment of its own
    "pier": _CAGED,
    "column": _CAGED,
    "coupling_beam": {
        **_ANY_SECTION,
        "l_n": _at("section", Kind.LENGTH, "span", "l_n"),
        "h": _at("section", Kind.LENGTH, "depth", "h"),
        **_hoops("section", "hoops", "hoops"),
        **_LOADS,
    },
}
