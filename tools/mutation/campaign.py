"""A pytest plugin that, in place of running the tests once, runs them against each mutant."""

import gc
import pickle
import re
import time
import zlib
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import groupby
from pathlib import Path
from typing import Any

import pytest

from tools.mutation import trials
from tools.mutation.mutants import Mutant
from tools.mutation.patching import Package, Place
from tools.mutation.ranking import Ranking
from tools.mutation.trials import REFUSED, SURVIVED, Survey


@dataclass(frozen=True)
class Result:
    outcome: str
    file: int  # a checksum of the source file
    statement: int  # and of the mutant's own part of it
    killer: str = ""
    tried: frozenset[int] = frozenset()
    untried: int = 0
    time: float = field(default_factory=time.time)


def checksum(paths: Iterable[Path]) -> int:
    return zlib.crc32(b"".join(path.read_bytes() for path in sorted(paths)))


def load(path: Path) -> dict[str, Any]:
    return pickle.loads(path.read_bytes()) if path.exists() else {}


def save(path: Path, content: dict[str, Any]) -> None:
    path.with_suffix(".new").write_bytes(pickle.dumps(content))
    path.with_suffix(".new").replace(path)


class Campaign:
    def __init__(self, sources: Sequence[Path], mutants: Sequence[Mutant], store: Path, seconds: float) -> None:
        self.sources, self.mutants, self.store, self.seconds = sources, mutants, store, seconds
        self.results: dict[str, Result] = load(store)
        self.surveys: dict[str, Survey] = {}
        self.reaching: dict[Place, list[str]] = defaultdict(list)
        self.sound: set[str] = set()

    def pytest_runtestloop(self, session: pytest.Session) -> bool:
        if session.testsfailed:
            raise session.Interrupted("the tests could not be collected")
        self.items: dict[str, Any] = {item.nodeid: item for item in session.items}
        self.stamps = {name: trials.stamp(item) for name, item in self.items.items()}
        self.package = Package()
        ages = load(self.store.with_suffix(".ages"))
        first_seen = {name: ages.setdefault(str(stamp), time.time()) for name, stamp in self.stamps.items()}
        save(self.store.with_suffix(".ages"), ages)
        gc.freeze()
        self._survey()
        texts = {name: trials.source_of(self.items[name].function) for name in self.surveys}
        self.ranking = Ranking(texts, self.surveys, first_seen)
        for mutant in self.mutants:
            self._learn(mutant)
        for path, mutants in groupby(self.mutants, lambda mutant: mutant.path):
            file = checksum([path])
            due = [mutant for mutant in mutants if not self._is_settled(mutant, file)]
            for _, group in groupby(due, lambda mutant: mutant.first_line):
                alike = list(group)
                results, self.sound = trials.forked(partial(self._try_all, alike, file)) or ({}, self.sound)
                self.results |= results
                for mutant in alike:
                    self._learn(mutant)
            save(self.store, self.results)
            print(path, flush=True)
        return True

    def _survey(self) -> None:
        """A test file is surveyed again if it or a source file that it reaches has changed."""
        store = self.store.with_suffix(".survey")
        kept = load(store)

        def watched(items: list[Any]) -> dict[str, Survey]:
            for path in self.sources:
                self.package.watch(path)
            return trials.survey(self.package, items)

        def state(file: Path, surveys: dict[str, Survey]) -> int:
            reached = {path for each in surveys.values() for path, _ in each.reached}
            return checksum([file, *filter(Path.exists, map(Path, reached))])

        for item in list(self.items.values())[::60]:  # so that what is imported late is imported once
            trials.passes(item)
        self.package.forget()
        for file, group in groupby(self.items.values(), lambda item: item.path):
            was, surveys = kept.get(str(file), (None, {}))
            items = list(group)
            if was != state(file, surveys):
                surveys = trials.forked(partial(watched, items)) or {}
                kept[str(file)] = state(file, surveys), surveys
                save(store, kept)
            self.surveys |= {item.nodeid: surveys[item.nodeid] for item in items if item.nodeid in surveys}
        print("Left out, as they fail with no mutant:", sorted(self.items.keys() - self.surveys.keys()), flush=True)
        self.statement_of = trials.forked(lambda: watched([]) or self.package.statement_of) or {}
        for name, survey in self.surveys.items():
            for place in survey.reached:
                self.reaching[place].append(name)
        gc.freeze()

    def _learn(self, mutant: Mutant) -> None:
        if (result := self.results.get(mutant.key)) and result.killer:
            self.ranking.learn(mutant, result.killer)

    def _candidates(self, mutant: Mutant) -> set[str]:
        if place := self.statement_of.get((mutant.path.as_posix(), mutant.line)):
            return set(self.reaching[place])
        word = re.compile(rf"\b{mutant.owner}\b")  # a constant or a default: the tests that name it or reach a use
        found = {name for name in self.surveys if mutant.owner in trials.source_of(self.items[name].function)}
        for path in self.sources:
            for line, text in enumerate(path.read_text(encoding="utf-8").split("\n"), 1):
                if word.search(text) and (place := self.statement_of.get((path.as_posix(), line))):
                    found.update(self.reaching[place])
        return found

    def _is_settled(self, mutant: Mutant, file: int) -> bool:
        last = self.results.get(mutant.key)
        return last is not None and last.file == file and (last.outcome == REFUSED or last.killer in self.surveys)

    def _is_sound(self, name: str, mutant: Mutant) -> bool:
        """Whether the test passes, whole, once the mutant is taken out."""
        if name not in self.sound:
            self.package.apply(replace(mutant, mutated=mutant.original))
            if trials.passes(self.items[name]):
                self.sound.add(name)
        return name in self.sound

    def _try_all(self, mutants: list[Mutant], file: int) -> tuple[dict[str, Result], set[str]]:
        """Those of one statement, in a process of their own."""
        for mutant in mutants:
            self.results[mutant.key] = self._try(mutant, file)
            self._learn(mutant)
        return {mutant.key: self.results[mutant.key] for mutant in mutants}, self.sound

    def _try(self, mutant: Mutant, file: int) -> Result:
        statement = zlib.crc32(mutant.original.encode())
        last = self.results.get(mutant.key, Result(SURVIVED, 0, 0))
        tried = last.tried if last.statement == statement else frozenset()
        fresh = [name for name in self._candidates(mutant) if self.stamps[name] not in tried]
        names = self.ranking.order(mutant, sorted(fresh, key=self.stamps.__getitem__), last.killer, last.time)
        tests = [(self.items[name], self.surveys[name]) for name in names]
        outcome, count = trials.trial(self.package, mutant, tests, self.seconds)
        if outcome == REFUSED:
            return Result(outcome, file, statement)
        if outcome != SURVIVED and self._is_sound(names[count - 1], mutant):
            return Result(outcome, file, statement, names[count - 1])
        tried |= {self.stamps[name] for name in names[:count]}
        return Result(SURVIVED, file, statement, tried=tried, untried=len(names) - count)
