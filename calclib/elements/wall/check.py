"""Every check of a wall, in the order in which they print."""

from calclib.elements import materials
from calclib.elements.wall import (
    amplification,
    bar_lengths,
    boundary_details,
    boundary_need,
    boundary_size,
    end_steel,
    flexure,
    floor,
    hoops,
    joint,
    ordinary_boundary,
    other_end,
    out_of_plane,
    scope,
    setback,
    shear,
    splices,
    vertical_steel,
    web,
)

_MODULES = (
    *(scope, setback, materials, floor, flexure, other_end, out_of_plane, amplification, shear, web, vertical_steel),
    *(end_steel, boundary_need, boundary_size, hoops, boundary_details, ordinary_boundary, joint, splices, bar_lengths),
)
PROCEDURES = tuple(procedure for module in _MODULES for procedure in module.CHECKS.procedures)
