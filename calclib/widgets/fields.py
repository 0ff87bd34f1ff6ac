"""Which keys of the project file the form shows for each kind of element, and what it calls them."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import get_args

from calclib.inputs.schema.shared import FlangeShape
from calclib.kinds.core.model import Orthogonal
from calclib.kinds.coupling_beam.model import Confinement
from calclib.kinds.pier.model import BiaxialShear, PierMethod
from calclib.model import wall
from calclib.units.kinds import Kind


@dataclass(frozen=True)
class Field:
    """`key` is dotted, and "ends" in it stands for whichever end is being edited."""

    key: str
    label: str
    hint: str = ""
    choices: tuple[str, ...] = ()
    holds_table: bool = False  # clearing it takes away its whole table
    sweep: Kind | None = None  # what a sweep varies: the value itself, or the spacing of bars


@dataclass(frozen=True)
class Listing:
    """A key that holds a list of tables, edited as a grid."""

    key: str
    title: str
    columns: tuple[str, ...]


def _length(key: str, label: str) -> Field:
    return Field(key, label, "in, ft, mm, m", sweep=Kind.LENGTH)


def _spaced(key: str, label: str, faces: str = "") -> Field:
    return Field(key, label, f"size @ spacing {faces}".strip(), sweep=Kind.LENGTH)


def _group(key: str, label: str) -> Field:
    return Field(key, label, "count and size")


def _stress(key: str, label: str) -> Field:
    return Field(key, label, "psi, ksi, MPa", sweep=Kind.STRESS)


def _yes_or_no(key: str, label: str) -> Field:
    return Field(key, label, choices=("yes", "no"))


_COMPLETE = _yes_or_no("loads_are_complete", "Loads are complete")
_BIAXIAL_SHEAR = Field("biaxial_shear", "Biaxial shear", choices=get_args(BiaxialShear))
_COVER = _length("cover", "Cover")
_MATERIALS = (
    _stress("fc", "Concrete f′c"),
    _stress("fy", "Steel fy"),
    replace(_stress("fyt", "Transverse fyt"), hint="as fy"),
    Field("concrete", "Aggregate", choices=get_args(wall.Aggregate)),
    Field("exposure", "Exposure", choices=get_args(wall.Exposure)),
)
_SECTION = (_length("length", "Length"), _length("thickness", "Thickness"), _length("clear_height", "Clear height"))
_WEB = (
    _spaced("vertical", "Vertical", "EF"),
    _spaced("horizontal", "Horizontal", "EF"),
    _spaced("web_ties", "Crossties"),
)
_WHOLE_WALL = (
    _length("height", "Height"),
    Field("stories", "Stories", "count"),
    _length("design_displacement", "Displacement δu"),
    Field("support", "Support", choices=get_args(wall.Support)),
    _COMPLETE,
)
_OPTIONS = (
    Field("options.shear_amplification", "Amplification", choices=get_args(wall.Amplification)),
    Field("options.shear_phi", "Shear φ", choices=get_args(wall.ShearPhi)),
    Field("options.boundary_method", "Boundary by", choices=get_args(wall.BoundaryMethod)),
)


def _cage(prefix: str) -> tuple[Field, ...]:
    return (
        _group(f"{prefix}bars", "Bars"),
        _spaced(f"{prefix}hoops", "Hoops"),
        Field(f"{prefix}legs_across", "Legs across", "count"),
        Field(f"{prefix}legs_along", "Legs along", "count"),
        Field(f"{prefix}bars_across", "Bars across", "as legs along"),
    )


def _boundary(table: str) -> tuple[Field, ...]:
    width = replace(_length(f"{table}.width", "Width"), hint="as the web")
    return (_length(f"{table}.length", "Length"), width, *_cage(f"{table}."))


BOUNDARY = "Boundary"
FORMS: Mapping[str, Mapping[str, tuple[Field, ...]]] = {
    "wall": {
        "Section": (*_SECTION, _COVER),
        "Materials": _MATERIALS,
        "Web bars": _WEB,
        BOUNDARY: _boundary("ends"),
        "Details": (
            Field("ends.anchorage", "Anchorage", choices=get_args(wall.Anchorage)),
            Field("ends.hoop_shape", "Hoop shape", choices=get_args(wall.HoopShape)),
            _length("ends.hoop_leg", "Hoop leg"),
            _length("ends.hoop_overlap", "Hoop overlap"),
            _length("hoop_extension", "Into the support"),
            _stress("floor_fc", "Floor f′c"),
            Field("splice", "Splice", choices=get_args(wall.Splice)),
            _length("splice_height", "Splice height"),
        ),
        "Flange": (
            replace(_length("ends.flange.thickness", "Thickness"), holds_table=True),
            _length("ends.flange.actual_width", "Actual width"),
            _length("ends.flange.width", "Effective width"),
            Field("ends.flange.shape", "Shape", choices=get_args(FlangeShape)),
            _spaced("ends.flange.vertical", "Vertical", "EF"),
            *_cage("ends.flange.")[1:-1],
        ),
        "Whole wall": (*_WHOLE_WALL, _yes_or_no("solid", "No opening bounds it")),
        "Options": _OPTIONS,
    },
    "core": {
        "Section": (*_SECTION[1:], _COVER),
        "Materials": _MATERIALS,
        "Web bars": _WEB,
        "Free ends": _boundary("ends"),
        "Corners": _boundary("corners"),
        "Whole core": (*_WHOLE_WALL, Field("orthogonal", "Orthogonal loads", choices=get_args(Orthogonal))),
        "Options": _OPTIONS,
    },
    "pier": {
        "Section": (*_SECTION, _COVER),
        "Materials": _MATERIALS,
        "Bars": (*_cage(""), _WEB[0]),
        "In the wall": (
            _yes_or_no("edge", "At an edge"),
            _group("edge_bars", "Edge bars"),
            Field("method", "Method", choices=get_args(PierMethod)),
            _BIAXIAL_SHEAR,
            _COMPLETE,
        ),
    },
    "column": {
        "Section": (*_SECTION, _COVER),
        "Materials": _MATERIALS,
        "Bars": _cage(""),
        "Loads": (
            _yes_or_no("overstrength_required", "Overstrength required"),
            _yes_or_no("loads_have_overstrength", "Loads include it"),
            _BIAXIAL_SHEAR,
            _COMPLETE,
        ),
    },
    "coupling_beam": {
        "Section": (_length("span", "Clear span"), _length("depth", "Depth"), _length("width", "Width"), _COVER),
        "Materials": _MATERIALS,
        "Diagonals": (
            replace(_group("diagonal.bars", "Bars"), holds_table=True),
            Field("diagonal.layers", "Layers", "count"),
            _length("diagonal.layer_spacing", "Layer spacing"),
            Field("diagonal.angle", "Angle", "steepest that fits"),
            Field("confinement", "Confinement", choices=get_args(Confinement)),
            _length("diagonal.width", "Cage width"),
            _length("diagonal.depth", "Cage depth"),
        ),
        "Other bars": (
            _spaced("hoops", "Hoops"),
            Field("legs_vertical", "Legs, vertical", "count"),
            Field("legs_horizontal", "Legs, horizontal", "count"),
            _group("top", "Top"),
            _group("bottom", "Bottom"),
            Field("bar_layers", "Layers of each", "1"),
            _spaced("stirrups", "Stirrups"),
            _spaced("side_bars", "Side bars", "EF"),
            _length("embedment", "Embedment"),
            _length("shorter_wall", "Shorter wall"),
            Field("level_number", "Level number", "count"),
            Field("wu", "Gravity load wu", "kip/ft, kN/m"),
        ),
    },
}

_PLANAR = (
    Listing("loads", "Factored loads", ("name", "Pu", "Vu", "Mu", "Vu_Eh", "seismic")),
    Listing("cases", "Unfactored cases", ("name", "type", "P", "V", "M")),
)
_LAYERS = Listing("layers", "Layers of vertical steel", ("at", "bars", "area"))
LISTINGS: Mapping[str, tuple[Listing, ...]] = {
    "wall": (*_PLANAR, _LAYERS),
    "pier": (*_PLANAR, _LAYERS),
    "column": (*_PLANAR, _LAYERS),
    "coupling_beam": (*_PLANAR, Listing("penetrations", "Penetrations", ("at", "height", "diameter"))),
    "core": (
        Listing("loads", "Factored loads", ("name", "Pu", "Vux", "Vuy", "Mux", "Muy", "seismic")),
        Listing("cases", "Unfactored cases", ("name", "type", "P", "Vx", "Vy", "Mx", "My")),
    ),
}
