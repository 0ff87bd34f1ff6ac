"""How a column is shown: as a pier is."""

from dataclasses import replace

from calclib.kinds.pier import presenter as pier

PRESENTER = replace(pier.PRESENTER, subject="Column under a discontinued wall", example=("piers_and_beam.toml", "C1"))
