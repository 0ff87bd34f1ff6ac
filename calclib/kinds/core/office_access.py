"""What an office's checks may read of a core, and where they are worked."""

from calclib.kinds.wall.office_access import LEG, spots
from calclib.office.values import OfficeAccess

# A leg has no axial force or moment of its own.
OFFICE_ACCESS = OfficeAccess(LEG, lambda core, by_end: (spot for leg in core.legs for spot in spots(leg, by_end)))
