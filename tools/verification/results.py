"""calclib's side of a comparison, and a published value set beside it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import tomlkit

from calclib.elements.project import check_elements
from calclib.inputs.project import parse_project

CASES = Path(__file__).resolve().parents[2] / "tests" / "cases"


@dataclass(frozen=True)
class Value:
    """`printed` is as published. A difference beyond its last digit needs a reason, and a limit as a share of it."""

    quantity: str
    printed: str
    ours: float
    reason: str = ""
    limit: float = 0.0

    @property
    def published(self) -> float:
        return float(self.printed.replace(",", ""))

    @property
    def decimals(self) -> int:
        return len(self.printed.partition(".")[2])

    @property
    def is_as_printed(self) -> bool:
        return abs(self.ours - self.published) <= 0.501 * 10**-self.decimals

    @property
    def is_explained(self) -> bool:
        return self.is_as_printed or (bool(self.reason) and abs(self.ours / self.published - 1) <= self.limit)

    def cells(self) -> tuple[str, ...]:
        ours = f"{self.ours:z,.{self.decimals + 1}f}"
        difference = f"{self.ours / self.published - 1:+z.2%}" if self.published else ""
        reason = "Agrees as printed" if self.is_as_printed else self.reason if self.is_explained else "**Unexplained**"
        return self.quantity, self.printed, ours, difference, reason


def reported(project: Mapping[str, Any]) -> Callable[[str], float]:
    """Checks a project. From "check.value", gives that value of its first element, where the check governs."""
    read = parse_project(tomlkit.dumps({"format": 1, **project}).encode("utf-8"), "verification.toml")
    checks = check_elements(read, read.elements[:1]).to_dict()["elements"][0]["checks"]

    def value(name: str) -> float:
        id_, key = name.split(".")
        having = [check for check in checks if check["id"] == id_ and key in check["values"]]
        if not having:
            raise LookupError(f"{name} is not in the results: {[c['message'] for c in checks if c['id'] == id_]}")
        return float(max(having, key=lambda check: check["ratio"] or 0)["values"][key]["value"])

    return value
