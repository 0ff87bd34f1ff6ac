"""One story of a wall, core or pier, on which steel is tried in place so that unchanged analysis is not redone."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

from calclib.design.keys import story_keys, with_keys
from calclib.design.shortfall import calls_for
from calclib.design.trial import Trial
from calclib.design.weight import Takeoff
from calclib.elements.procedure import Case, Procedure
from calclib.inputs.problems import Place
from calclib.kinds.core.case import CoreCase, is_built
from calclib.kinds.wall.bar_fit import check_fit
from calclib.kinds.wall.case import StoryCase, WallCase
from calclib.kinds.wall.keys import SectionKeys
from calclib.model.loads import Load
from calclib.model.wall import Story
from calclib.results.check import Check
from calclib.results.fixes import FLEXURE

Slot = tuple[int, str]  # a leg, which is 0 in a wall, and a key
Steel = dict[Slot, Any]


def _followers(leg: StoryCase) -> list[StoryCase]:
    """The story of a core's leg, and those that lack the leg and so take it from this one."""
    built = [story for story in leg.wall.stories if is_built(story)]
    return [story for story in leg.wall.stories if min(built, key=lambda each: abs(each.index - story.index)) is leg]


class StoryTrial(Trial):
    def __init__(self, procedures: Iterable[Procedure[Any]], root: WallCase | CoreCase, index: int) -> None:
        self.root, self.index, self.whole = root, index, root.stories[index]
        super().__init__(procedures, root, self.whole.story_name)
        self.code, self.rules, self.takeoff = root.code, root.project.design, Takeoff.with_labor(root.code)
        self.legs: list[StoryCase] = [
            wall.stories[index] for wall in (root.legs if isinstance(root, CoreCase) else [root])
        ]
        self._followers = [_followers(leg) if isinstance(root, CoreCase) else [leg] for leg in self.legs]
        loads: Sequence[Load] = self.whole.all_loads
        self.is_biaxial = isinstance(root, CoreCase) or any(load.M_u_out for load in loads)
        measures = (lambda load: abs(load.M_u), lambda load: -load.P_u, lambda load: abs(load.M_u_out))
        self._governing = {max(loads, key=measure) for measure in measures if loads}

    @property
    def steel(self) -> Steel:
        return {(at, key): value for at, leg in enumerate(self.legs) for key, value in story_keys(leg.given).items()}

    @property
    def cost(self) -> float:
        return sum(self.takeoff.story(leg.given) for leg in self.legs)

    def fits(self) -> bool:
        """Whether the reader would accept it."""
        place = Place("")
        for leg in (each for each in self.legs if not each.given.is_one_cage):
            check_fit(leg.given, SectionKeys(), place, place, self.code)
        return not place.problems

    def put(self, steel: Mapping[Slot, Any], *, keep_analysis: bool = False) -> None:
        """With `keep_analysis` the verdicts are only a guide, until `forget`."""
        for at, leg in enumerate(self.legs):
            if keys := {key: value for (index, key), value in steel.items() if index == at}:
                for case in self._followers[at]:
                    self.put_story(case, with_keys(case.given, keys))
                    for each in (case, *case.ends.values()) if case is not leg else ():
                        each.memo = {}
        if not keep_analysis:
            self.forget()

    def put_story(self, leg: StoryCase, story: Story) -> None:
        leg.given = story
        for side, end in leg.ends.items():
            end.given = story.end(side)
        for case in (leg, *leg.ends.values()):
            case.forget_all_but_analysis()

    def forget(self) -> None:
        cases: list[Case] = [self.whole, *self.legs, *(end for leg in self.legs for end in leg.ends.values())]
        if self.whole.is_critical:
            cases += [self.root, *(leg.wall for leg in self.legs)]
        for case in cases:
            case.memo = {}

    @contextmanager
    def few_loads(self) -> Iterator[None]:
        """Bending about both axes is slow, so bars are sized for the loads that have governed so far."""
        whole: Any = self.whole
        every = whole.all_loads
        if self.is_biaxial:
            whole.all_loads, whole.chosen = tuple(load for load in every if load in self._governing), self._governing
            self.forget()
        try:
            yield
        finally:
            whole.all_loads, whole.chosen = every, None
            if self.is_biaxial:
                self.forget()

    def learn(self, short: Iterable[Check]) -> bool:
        """Whether one of these names a load that `few_loads` left out, which it will not do again."""
        new = {check.load for check in short if check.load and calls_for(check, FLEXURE)} - self._governing
        self._governing |= new
        return bool(new) and self.is_biaxial
