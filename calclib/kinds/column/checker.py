"""Every check of a column: a pier's by the rules for columns, and those for what supports a wall."""

from dataclasses import replace

from calclib.kinds.column import checks
from calclib.kinds.pier import checker as pier
from calclib.kinds.wall.checks import bar_lengths

PROCEDURES = (
    *checks.SCOPE.procedures,
    *pier.FIRST,
    *pier.COLUMN_RULES,
    *checks.CHECKS.procedures,
    *bar_lengths.CHECKS.procedures,
)
CHECKER = replace(pier.CHECKER, procedures=PROCEDURES, choose=None)
