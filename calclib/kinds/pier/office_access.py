"""What an office's checks may read of a pier, and where they are worked."""

from calclib.kinds.wall.office_access import UPRIGHT, spots
from calclib.office.values import LOADS, OfficeAccess, hoops

OFFICE_ACCESS = OfficeAccess({**UPRIGHT, **hoops("section", "hoops", "horizontal"), **LOADS}, spots)
