"""A group has no values of its own, so it takes no office checks."""

from calclib.office.values import OfficeAccess

OFFICE_ACCESS = OfficeAccess({}, lambda group, by_end: ())
