"""A column is designed as a pier is, but is not advised to give `Omega_0`."""

from dataclasses import replace

from calclib.kinds.pier import designer as pier

DESIGNER = replace(pier.DESIGNER, other_advice=lambda project, tables: ())
