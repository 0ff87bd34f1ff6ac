"""What a check declares of the reinforcement that corrects it."""

from enum import Flag


class Fix(Flag):
    NONE = 0
