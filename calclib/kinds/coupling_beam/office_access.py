"""What an office's checks may read of a coupling beam, and where they are worked."""

from calclib.office.values import ANY_SECTION, LOADS, OfficeAccess, Spot, hoops, value_at
from calclib.units.kinds import Kind

_VALUES = {
    **ANY_SECTION,
    "l_n": value_at("section", Kind.LENGTH, "span", "l_n"),
    "h": value_at("section", Kind.LENGTH, "depth", "h"),
    **hoops("section", "hoops", "hoops"),
    **LOADS,
}
OFFICE_ACCESS = OfficeAccess(_VALUES, lambda beam, _: [Spot(None, None, {"section": beam.given}, beam)])
