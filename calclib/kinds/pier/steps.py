"""The steps of the wall checks that a pier does in its own way."""

from dataclasses import replace

from calclib.kinds.pier.checks import capacity
from calclib.kinds.wall.steps import WALL_STEPS

PIER_STEPS = replace(WALL_STEPS, design_shear=capacity.design_shear, seismic_phi_basis=capacity.seismic_phi_basis)
