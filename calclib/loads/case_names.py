"""What the name of one of an analysis program's load cases says of its type."""

import re

DEAD = {"d", "dl", "dead", "sd", "sdl", "sid", "sidl", "superdead", "sw", "g", "cm", "pp"}
LIVE = {"l", "ll", "live", "cv", "sc"}
GRAVITY = DEAD | LIVE | {"lr", "llr", "roof", "rain", "snow", "super"}


def words(name: str) -> set[str]:
    return set(re.findall(r"[^\W\d_]+", name.casefold()))


def names_gravity(name: str) -> bool:
    return bool(words(name)) and words(name) <= GRAVITY | {"s", "r", "load"}


def names_a_spectrum(name: str) -> bool:
    return any(re.fullmatch(r"rsa?[xyz]?|e?spec.*", word) for word in words(name))
