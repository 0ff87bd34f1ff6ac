"""The distributed bars of a story: horizontal, vertical, and the web's crossties."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace

from calclib.design.shortfall import shortfall
from calclib.kinds.wall.design.story_trial import Slot, Steel, StoryTrial
from calclib.model.bars import SpacedBars
from calclib.model.wall import Story
from calclib.results.check import Status
from calclib.results.fixes import Fix
from calclib.units.compare import at_least, at_most

HORIZONTAL = Fix.HORIZONTAL | Fix.SHEAR | Fix.SHARED_SHEAR | Fix.CURTAINS
VERTICAL = Fix.VERTICAL | Fix.CURTAINS

_LEAST_RATIO, _GREATEST_RATIO = 0.0025, 0.025  # the range that is worth drawing, whatever the code would allow
_THIN = 7.5  # inches
_NEW_SIZE = 1.04


def flow(bars: SpacedBars | None) -> float:
    """Area for each unit of length."""
    return bars.curtains * bars.bar.A_b / bars.s if bars else 0.0


def options(trial: StoryTrial, story: Story, thickness: float, like: SpacedBars | None) -> list[SpacedBars]:
    """From the cheapest. Only a thin wall is offered one curtain."""
    rules, inch = trial.rules, trial.code.units.size_of("in")
    room = thickness - 2 * (story.cover or 0.0) - inch
    counts = {2 if at_least(room, 4 * rules.web_bars[0].d_b) else 1, *([like.curtains] if like else [])}
    counts |= {1} if thickness < _THIN * inch else set()
    every = [
        bars
        for bar in rules.web_bars
        for s in rules.web_spacings
        for curtains in counts
        if at_most((2 if curtains == 1 else 3) * bar.d_b + (curtains - 1) * rules.web_bars[0].d_b, room + inch)
        and at_least(s, bar.d_b + 2 * inch)
        for bars in [SpacedBars(bar, s, curtains)]
    ]
    sensible = [each for each in every if at_least(flow(each) / thickness, _LEAST_RATIO)] or every
    sensible = [each for each in sensible if at_most(flow(each) / thickness, _GREATEST_RATIO)] or sensible[-1:]
    return sorted(
        sensible, key=lambda bars: trial.takeoff.spaced(bars) * (_NEW_SIZE if like and bars.bar != like.bar else 1)
    )


def alike(trial: StoryTrial, key: str, given: Steel, held: Collection[Slot]) -> list[list[int]]:
    """The legs whose bars may change, in sets that were given the same ones and so keep the same."""
    sets: dict[object, list[int]] = {}
    for at, leg in enumerate(trial.legs):
        if (at, key) not in held:
            sets.setdefault((given[at, key], leg.given.b_w), []).append(at)
    return list(sets.values())


def choose(trial: StoryTrial, key: str, legs: Sequence[int], choices: Iterable[SpacedBars], fix: Fix) -> bool:
    """Puts in the first that passes, or else the one that comes nearest."""
    at = [case for index in legs for case in (trial.legs[index], *trial.legs[index].ends.values())]

    def put(bars: SpacedBars) -> bool:
        trial.put({(index, key): bars for index in legs}, keep_analysis=True)
        return trial.fits()

    tried = []
    for bars in choices:
        if put(bars):
            if trial.passes(fix, at):
                return True
            tried.append(bars)
    # Where nothing passes, most checks have still been met by something: keep to those that nothing else beats.
    few = tried[:1] + tried[1::3] + tried[-1:]
    if few:
        put(min(few, key=lambda bars: put(bars) and shortfall(trial.checks(fix, at))))
    return False


class Webs:
    """`like` is the steel of the neighboring story, whose bar sizes are preferred."""

    def __init__(self, trial: StoryTrial, given: Steel, held: Collection[Slot], like: Steel) -> None:
        self.trial, self.given, self.held, self.like = trial, given, held, like

    def choices(self, key: str, legs: Sequence[int]) -> list[SpacedBars]:
        story, given = self.trial.legs[legs[0]].given, self.given[legs[0], key]
        listed = options(self.trial, story, story.b_w, given or self.like.get((legs[0], key)))
        if given is None:
            return listed
        return [given, *(bars for bars in listed if at_least(flow(bars), flow(given))), *listed]

    def start(self) -> None:
        """Something in each direction, as the checks of either need both."""
        trial = self.trial
        for key in ("vertical", "horizontal"):
            for legs in alike(trial, key, self.given, self.held):
                trial.put({(at, key): bars for at in legs for bars in self.choices(key, legs)[:1]})
        if any(check.status is Status.FAIL for check in trial.checks(Fix.CURTAINS)):
            doubled = {
                slot: replace(bars, curtains=2)
                for slot, bars in trial.steel.items()
                if slot[1] in ("vertical", "horizontal") and bars and slot not in self.held
            }
            self.given = self.given | {slot: bars for slot, bars in doubled.items() if self.given[slot]}
            trial.put(doubled)

    def horizontal(self, fix: Fix) -> None:
        for legs in alike(self.trial, "horizontal", self.given, self.held):
            choose(self.trial, "horizontal", legs, dict.fromkeys(self.choices("horizontal", legs)), fix)

    def vertical(self, least: float) -> None:
        """With a ratio of at least `least`, if there is such a choice."""
        for legs in alike(self.trial, "vertical", self.given, self.held):
            choices, b_w = self.choices("vertical", legs), self.trial.legs[legs[0]].given.b_w
            heavy = [bars for bars in choices if at_least(flow(bars) / b_w, least)] or sorted(choices, key=flow)[-1:]
            choose(self.trial, "vertical", legs, dict.fromkeys(heavy), VERTICAL)

    def crossties(self, *, add: bool) -> None:
        """Without `add`, only those that were given and fail. The check accepts a note in their place."""
        trial, rules = self.trial, self.trial.rules
        wanted = (Status.FAIL, Status.NOTE) if add else (Status.FAIL,)
        free = [at for at in range(len(trial.legs)) if (at, "web_ties") not in self.held]
        if free and any(check.status in wanted for check in trial.checks(Fix.WEB_TIES)):
            choices = [SpacedBars(bar, s) for bar in rules.hoop_bars for s in reversed(rules.web_spacings)]
            choose(trial, "web_ties", free, choices, Fix.WEB_TIES)
