"""A core's loads and cases from the forces of an analysis."""

from typing import Any, ClassVar

from calclib.etabs.export.forces import PIER, Effects, ForceRow
from calclib.inputs.forces.axes import Axes
from calclib.kinds.core.keys import CoreCaseTable, CoreLoadTable
from calclib.model.loads import Completeness


class _CompleteLoad(CoreLoadTable):
    complete: ClassVar[Completeness | None] = "linked"


def _twist(effects: Effects, row: ForceRow) -> float | None:
    return effects.T if "T" in row.table.columns else None


def _load(effects: Effects, row: ForceRow, *, is_complete: bool, **keys: Any) -> CoreLoadTable:
    P, V, M, V_out, M_out, *_ = effects
    table = _CompleteLoad if is_complete else CoreLoadTable
    return table.model_construct(Pu=P, Vux=V, Vuy=V_out, Mux=M_out, Muy=M, Tu=_twist(effects, row), Vu_legs={}, **keys)


def _case(effects: Effects, row: ForceRow, **keys: Any) -> CoreCaseTable:
    P, V, M, V_out, M_out, *_ = effects
    return CoreCaseTable.model_construct(P=P, Vx=V, Vy=V_out, Mx=M_out, My=M, T=_twist(effects, row), V_legs={}, **keys)


AXES = Axes(PIER, "The plan's x and y are the pier's local axes 2 and 3.", is_biaxial=True, load=_load, case=_case)
