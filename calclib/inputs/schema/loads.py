"""The keys of a factored load and of an unfactored case."""

from typing import Annotated, ClassVar

from pydantic import Field

from calclib.inputs.values import fields as f
from calclib.inputs.values.fields import Table, choice
from calclib.model.loads import CaseType, Completeness, LoadPlace


class PlaceKeys(Table):
    at: Annotated[LoadPlace, choice(LoadPlace)] | None = None


class LoadKeys(PlaceKeys):
    complete: ClassVar[Completeness | None] = None  # no key: a link marks its loads with a subclass

    name: f.Name


class LoadTable(LoadKeys):
    Pu: f.SignedForce
    Vu: f.SignedForce
    Mu: f.SignedMoment
    Vu_Eh: f.SignedForce | None = None
    rho: float | None = Field(default=None, ge=1.0, le=1.5)
    Mu_out: f.SignedMoment = 0.0
    seismic: bool = True


class CaseKeys(PlaceKeys):
    type: Annotated[CaseType, choice(CaseType)]
    name: f.Name | None = None

    @property
    def label(self) -> str:
        return self.name or self.type

    @property
    def effects(self) -> dict[str, float]:
        return {key: value for key, value in self if isinstance(value, float)}


class CaseTable(CaseKeys):
    P: f.SignedForce
    V: f.SignedForce
    M: f.SignedMoment
    M_out: f.SignedMoment = 0.0


class PlanarLoadKeys(Table):
    loads: list[LoadTable] = Field(default_factory=list)
    cases: list[CaseTable] = Field(default_factory=list)
