"""Results as a pandas DataFrame."""

from collections.abc import Iterable, Mapping
from typing import Any

from calclib.spelling import suggestion

_COLUMNS = ("clause", "title", "story", "end", "load", "reversed", "status", "ratio", "message")


def not_among(name: object, known: Iterable[object], what: str) -> KeyError:
    names = [str(each) for each in dict.fromkeys(known) if each is not None]
    mend = suggestion(str(name), names, f"There are: {', '.join(names) or 'none'}.", "Did you mean {}?")
    return KeyError(f"There is no {what} {name}.{mend}")


def frame_of(elements: Iterable[Mapping[str, Any]], check: str | None) -> Any:
    """`elements` are entries of results.json."""
    import pandas  # slow, and few callers want it

    every = [(element, each) for element in elements for each in element["checks"]]
    if check is not None and all(each["id"] != check for _, each in every):
        raise not_among(check, (each["id"] for _, each in every), "check")
    rows = [
        {"element": element["id"], "kind": element["kind"], "check": each["id"]}
        | {name: each[name] for name in _COLUMNS}
        | (_values(each) if check else {})
        for element, each in every
        if check in (None, each["id"])
    ]
    return pandas.DataFrame(rows).astype({"ratio": float})


def _values(check: Mapping[str, Any]) -> dict[str, Any]:
    return {
        f"{name} ({term['unit']})" if term["unit"] else name: term["value"] for name, term in check["values"].items()
    }
