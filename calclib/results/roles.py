"""What a check declares of its place on the sheets and in the summaries."""

from enum import Flag, auto


class Role(Flag):
    NONE = 0
    FLEXURE = auto()  # its ratio counts in the summaries' flexure ratio
    SHEAR = auto()  # or in their shear ratio
    MOMENT = auto()  # its demand and strength are charted as the moment up a wall's height
    HEADLINE = auto()  # its ratio may stand for an element that passes
    SPECIAL_BOUNDARY = auto()  # its value `required` says whether an end has a special boundary element
    BOUNDARY_TIES = auto()  # or boundary ties
    SCHEDULE = auto()  # its table goes with the drawing notes, even where it is not worked
    REPEATS_LOADS = auto()  # its table of loads would repeat that of the check before it
