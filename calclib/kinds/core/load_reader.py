"""Builds a core's factored loads, which act about both axes."""

import math
from collections.abc import Sequence
from dataclasses import replace

from calclib.inputs.loads import combined, completeness, load_name
from calclib.inputs.problems import Place
from calclib.inputs.setting import Setting
from calclib.kinds.core.keys import CoreCaseTable, CoreLoadTable
from calclib.loads import orthogonal
from calclib.loads.combinations import Combination
from calclib.model.core_loads import CoreLoad, PlanShear
from calclib.model.loads import LoadCase, named_at
from calclib.units.kinds import Kind

_F, _M = Kind.FORCE, Kind.MOMENT


def _core_load(
    name: str, P_u: float, M_ux: float, M_uy: float, shear: PlanShear, seismic: bool, earthquake: PlanShear | None
) -> CoreLoad:
    V_u, M_u = math.hypot(shear.x, shear.y), math.hypot(M_ux, M_uy)
    return CoreLoad(name, P_u, V_u, M_u, None, seismic, M_ux=M_ux, M_uy=M_uy, shear=shear, earthquake_shear=earthquake)


def _plan_shear(each: Combination[CoreCaseTable], twists: bool) -> PlanShear:
    cases = [case for case, _ in each.terms]
    legs = dict.fromkeys(name for case in cases for name in case.V_legs)
    return PlanShear(
        each.total(lambda case: case.Vx),
        each.total(lambda case: case.Vy),
        each.total(lambda case: case.T) if twists else None,
        tuple((leg, math.fsum(factor * case.V_legs.get(leg, 0.0) for case, factor in each.terms)) for leg in legs),
    )


def _alone(case: CoreCaseTable, factor: float, twists: bool) -> CoreLoad:
    shear = _plan_shear(Combination(case.label, ((case, factor),)), twists)
    return _core_load(case.label, factor * case.P, factor * case.Mx, factor * case.My, shear, True, None)


def _orthogonal(
    load: CoreLoad, combination: Combination[CoreCaseTable], cases: Sequence[CoreCaseTable], twists: bool
) -> list[CoreLoad]:
    ((own, factor),) = combination.earthquake.terms
    every = [_alone(case, abs(factor), twists) for case in cases if case.type == "E" and case.at in (load.at, None)]
    if not orthogonal.need_combining(every):
        return []
    size = f"{orthogonal.SHARE * abs(factor):.6g}"
    return [
        orthogonal.with_share(load, other, sign, size + (other.name if other.name[0].isalpha() else f"({other.name})"))
        for other in orthogonal.across(_alone(own, factor, twists), every)
        for sign in (1, -1)
    ]


def core_loads(
    given: Sequence[CoreLoadTable], cases: Sequence[CoreCaseTable], setting: Setting, place: Place, *, combine: bool
) -> tuple[tuple[CoreLoad, ...], tuple[LoadCase, ...]]:
    """With `combine`, the cases also make the orthogonal combinations."""
    loads = []
    for t in given:
        shear = PlanShear(t.Vux, t.Vuy, t.Tu, tuple(t.Vu_legs.items()))
        loads.append(
            replace(
                _core_load(load_name(t), t.Pu, t.Mux, t.Muy, shear, t.seismic, None),
                at=t.at,
                complete=completeness(t, setting),
            )
        )
    twists = any(case.T is not None for case in cases)
    sheared = [case for case in cases if case.Vx or case.Vy or case.T or case.V_legs]
    if len({frozenset(case.V_legs) for case in sheared}) > 1:
        place.report("cases", "some cases give V_legs and some do not. Name the same legs in each case that has shear.")
    for each in combined(cases, setting, place):
        P_u, M_ux, M_uy = each.total(lambda c: c.P), each.total(lambda c: c.Mx), each.total(lambda c: c.My)
        earthquake = _plan_shear(each.earthquake, twists) if each.earthquake.terms else None
        load = _core_load(each.name, P_u, M_ux, M_uy, _plan_shear(each, twists), earthquake is not None, earthquake)
        loads.append(replace(load, rho=setting.building.rho or 1.0, at=each.at, complete="cases"))
        if combine and earthquake:
            loads += _orthogonal(loads[-1], each, cases, twists)
    place.refuse_twins([load.name for load in loads], "load", " here")
    printed = (
        LoadCase(
            named_at(c.label, c.at),
            c.type,
            (
                *(("P", c.P, _F), ("V_x", c.Vx, _F), ("V_y", c.Vy, _F)),
                *(("M_x", c.Mx, _M), ("M_y", c.My, _M), ("T", c.T or 0.0, _M)),
            ),
        )
        for c in cases
    )
    return tuple(loads), tuple(printed)
