"""Lays a table of the project file over the same element from a schedule."""

from collections.abc import Iterator, Sequence
from typing import Any

from calclib.inputs.values.fields import tidy_name
from calclib.tables.data_table import fold

Raw = dict[str, Any]


def is_list_of_tables(raw: Any) -> bool:
    return isinstance(raw, list) and all(isinstance(each, dict) for each in raw)


def leaves(raw: Raw, trail: tuple[str, ...] = ()) -> Iterator[tuple[tuple[str, ...], Any]]:
    for key, value in raw.items():
        yield from leaves(value, (*trail, key)) if isinstance(value, dict) else [((*trail, key), value)]


def overridden(scheduled: Raw, own: Raw) -> Raw:
    """The file's keys win. Its loads are added to the schedule's, and its stories are matched by name."""
    merged = dict(scheduled)
    for key, value in own.items():
        below = scheduled.get(key)
        if isinstance(value, dict) and isinstance(below, dict):
            value = overridden(below, value)
        elif key == "loads" and below and is_list_of_tables(value):
            value = _by_name(below, value, by=("name", "at"))
        elif key == "story" and below and is_list_of_tables(value):
            value = _by_name(below, value, by=("name",))
        merged[key] = value
    return merged


def _by_name(scheduled: list[Raw], own_entries: list[Raw], by: Sequence[str]) -> list[Raw]:
    def name(entry: Raw) -> tuple[str, ...]:
        return tuple(fold(tidy_name(entry.get(key))) for key in by)

    entries = list(scheduled)
    places = {name(entry): index for index, entry in enumerate(entries)}
    for entry in own_entries:
        if (index := places.pop(name(entry), None)) is None:
            entries.append(entry)
        else:
            entries[index] = overridden(entries[index], entry)
    return entries
