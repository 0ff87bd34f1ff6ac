"""What an office's checks may read of a column, and where they are worked."""

from calclib.kinds.pier import office_access as pier

OFFICE_ACCESS = pier.OFFICE_ACCESS
