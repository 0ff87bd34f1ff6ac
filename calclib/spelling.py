"""Suggests what a misspelled name was meant to be."""

import difflib
from collections.abc import Iterable


def nearest(typed: str, known: Iterable[str], most: int = 1) -> list[str]:
    """The closest first. Empty if none is close."""
    return difflib.get_close_matches(typed, known, n=most)


def suggestion(typed: str, known: Iterable[str], otherwise: str = "", ask: str = 'Did you mean "{}"?') -> str:
    """A sentence with a space before it, to follow the fault. Empty if no name is close and there is no `otherwise`."""
    near = nearest(typed, known)
    sentence = ask.format(near[0]) if near else otherwise
    return sentence and f" {sentence}"
