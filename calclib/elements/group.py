"""A line of walls: the shear that its segments share (18.10.4.4), coupling (18.10.9), and redistribution."""

from dataclasses import replace
from typing import Any

from calclib.aci318 import coupling, shear, unconfirmed
from calclib.elements.beam import details, diagonal, redistribution
from calclib.elements.beam.case import proportions
from calclib.elements.pier.case import PierCase
from calclib.elements.procedure import Case, Group, Procedure, itself, run_all, seismic_only, shared
from calclib.elements.wall.case import StoryCase, WallCase
from calclib.elements.wall.shear import require_group_limit, worst_shears
from calclib.model.group import WallLine
from calclib.model.pier import Pier
from calclib.model.project import Project
from calclib.model.text import literal
from calclib.model.wall import Wall
from calclib.results.check import Basis, Status
from calclib.results.lines import Column
from calclib.results.work import Failed, NotChecked, Work, need
from calclib.units.compare import at_most
from calclib.units.kinds import Kind

SHEAR, COUPLING = Group("shear"), Group("coupling")

SHARED_FORCE = Basis(
    "Shared lateral force",
    "The segments of a group that have the same story name share the limit of 18.10.4.4, at the least `phi` among "
    "them. Loads are matched by name; if the names differ, each segment brings its own worst. A load that "
    "names its end of the story, as an analysis's does, takes the segment's weaker direction.",
)


class GroupCase(Case):
    def __init__(self, project: Project, group: WallLine) -> None:
        super().__init__(project)
        self.given = group
        self.beams = diagonal.beams_of(project, group)
        self.segments = [
            PierCase(project, member) if isinstance(member, Pier) else WallCase(project, member)
            for member in project.members(group)
            if isinstance(member, Wall | Pier)
        ]
        self.walls = [each for each in self.segments if not isinstance(each, PierCase)]
        names = dict.fromkeys(level_of(story) for segment in self.segments for story in segment.stories)
        self.levels = [LevelCase(self, name) for name in names]


class LevelCase(Case):
    def __init__(self, group: GroupCase, name: str | None) -> None:
        super().__init__(group.project, group)
        self.story_name = name
        self.stories = [story for segment in group.segments for story in segment.stories if level_of(story) == name]


def level_of(story: StoryCase) -> str | None:
    return story.wall.pier.level if isinstance(story.wall, PierCase) else story.given.name


def _shares(story: StoryCase) -> dict[str, Work]:
    """Each load's V_e, phi and V_n_group, by its label."""
    shares = {}
    seismic_only(story.all_loads)  # a segment with no seismic load must not lend its strength
    for load, alone in worst_shears(story).items():
        share = shares[load.label] = Work(story.code)
        share.terms, share.load = dict(alone.terms), load
        require_group_limit(share, story, alone)
    # Max rows of two segments need not be one direction of sway, so neither may count on its better flange.
    weakest = min(shares.values(), key=lambda share: share["V_n_group"]).terms
    for share in shares.values():
        if share.load and share.load.at:
            share.terms |= {name: weakest[name] for name in ("alpha_sh", "V_n_group") if name in weakest}
    return shares


@SHEAR.check(
    lambda group: group.levels,
    "shear_group_limit",
    "18.10.4.4",
    "Shear limit for a line of walls",
    "The segments that share a lateral force have, together, a lower limit on strength than one segment has.",
)
def shared_limit(work: Work, level: LevelCase) -> None:
    work.reading(SHARED_FORCE)
    members = []
    for story in level.stories:
        try:
            members.append(_shares(story))
        except NotChecked as reason:
            raise NotChecked(f"In {literal(story.wall.given.id)}: {reason}") from None
    if all(each.keys() == members[0].keys() for each in members):
        sets = [[each[label] for each in members] for label in members[0]]
    else:
        sets = [[_envelope(list(each.values())) for each in members]]

    def totals(shares: list[Work]) -> tuple[float, float, float]:
        return sum(s["V_e"] for s in shares), min(s["phi"] for s in shares), sum(s["V_n_group"] for s in shares)

    worst = max(sets, key=lambda shares: round(totals(shares)[0] / (totals(shares)[1] * totals(shares)[2]), 9))
    V_e, phi, V_n = totals(worst)
    work.load = worst[0].load
    names = [("f_c_v", Kind.STRESS), ("A_cv", Kind.AREA), ("alpha_sh", Kind.NUMBER), ("V_n_group", Kind.FORCE)]
    names += [("phi", Kind.NUMBER), ("V_e", Kind.FORCE)]
    factor = f"{'`alpha_sh` ' * (level.code.year >= 2025)}{0.66 if level.code.si else 8}"
    work.table(
        f"Each segment, from its own shear check. `V_n_group` is {factor} `A_cv` times the root of `f_c_v`.",
        [Column("Segment"), *(Column(f"`{name}`", kind) for name, kind in names)],
        [
            (literal(story.wall.given.id), *(share[name] if name in share.terms else None for name, _ in names))
            for story, share in zip(level.stories, worst, strict=True)
        ],
    )
    work.given("the sums, and the least `phi`", V_e=(V_e, Kind.FORCE), V_n_group=(V_n, Kind.FORCE), phi=phi)
    work(shear.design_shear_strength.renamed(V_n="V_n_group", phiV_n="phiV_n_group"), phi, V_n)
    work.require("V_e", "<=", "phiV_n_group", "Thicken the segments or raise `f_c`; more steel will not help.")


def _envelope(shares: list[Work]) -> Work:
    envelope = Work(shares[0].code)
    envelope.terms = dict(min(shares, key=lambda share: share["V_n_group"]).terms)
    envelope.keep("V_e", max(share["V_e"] for share in shares), Kind.FORCE)
    envelope.keep("phi", min(share["phi"] for share in shares))
    return envelope


@shared
def _own_group(wall: WallCase) -> GroupCase:
    return GroupCase(wall.project, wall.project.groups_of(wall.given.id)[0])


def _limit_of_member(work: Work, story: StoryCase) -> None:
    group = _own_group(story.wall)
    work.say(f"The limit is shared with the other segments of group {literal(group.given.id)}.")
    shared_limit(work, next(level for level in group.levels if level.story_name == level_of(story)))


def as_member(procedure: Procedure[Any]) -> Procedure[Any]:
    """A wall's or a pier's check, as it is when the element shares its lateral force."""
    return replace(procedure, run=_limit_of_member) if procedure.provision.id == "shear_group_limit" else procedure


def _coupled(group: GroupCase) -> list[GroupCase]:
    return itself(group) if group.given.coupled else []


@COUPLING.check(
    _coupled,
    "coupled_walls",
    "18.10.9.2",
    "Walls of a ductile coupled system",
    "Each wall must be at least twice as tall, above its critical section, as it is long.",
)
def coupled_walls(work: Work, group: GroupCase) -> None:
    work.relies_on(unconfirmed.COUPLED_WALLS)
    walls = [(s.given.id, s.given.h_w - s.given.critical.bottom, s.given.critical.l_w) for s in group.walls]
    rows = [(literal(id_), h_wcs, l_w, h_wcs / l_w) for id_, h_wcs, l_w in walls]
    columns = [Column("`h_wcs`", Kind.LENGTH), Column("`l_w`", Kind.LENGTH), Column("`h_wcs_over_l_w`", Kind.NUMBER)]
    work.table("Each wall.", [Column("Wall"), *columns], rows)
    work.given("the least", h_wcs_over_l_w=min(row[3] for row in rows))
    work.require("h_wcs_over_l_w", ">=", 2, "Shorten the squat wall, or do not design these as ductile coupled walls.")


@COUPLING.check(
    _coupled,
    "coupled_beams",
    "18.10.9.3",
    "Beams of a ductile coupled system",
    "Every beam must be at least two depths long, and on nine levels in ten none may be more than five depths long.",
)
def coupled_beams(work: Work, group: GroupCase) -> None:
    ratios = [proportions(beam)["l_n_over_h"] for beam in group.beams]
    work.table(
        "Each beam.",
        [
            Column("Beam"),
            Column("Level"),
            Column("`l_n`", Kind.LENGTH),
            Column("`h`", Kind.LENGTH),
            Column("`l_n_over_h`", Kind.NUMBER),
        ],
        [
            (literal(b.given.id), literal(b.given.level or ""), b.given.l_n, b.given.h, ratio)
            for b, ratio in zip(group.beams, ratios, strict=True)
        ],
    )
    work.given("the least", l_n_over_h=min(ratios))
    work.require(
        "l_n_over_h", ">=", 2, "Make the short beam shallower, or do not design these as ductile coupled walls."
    )
    levels = [need(beam.given.level, f"level, of beam {literal(beam.given.id)}") for beam in group.beams]
    slender = {level for level, ratio in zip(levels, ratios, strict=True) if not at_most(ratio, 5.0)}
    walls = [each.given for each in group.walls]
    # A level whose beams are not listed is not counted on.
    n_levels = max(len(set(levels)), min(need(wall.n_s, f"stories, of wall {literal(wall.id)}") for wall in walls))
    work.given(
        "levels whose beams are all within five depths, and all levels", n_ok=len(set(levels) - slender), n=n_levels
    )
    work(coupling.share_of_levels, len(set(levels) - slender), n_levels)
    work.require("share", ">=", 0.9, "Deepen the slender beams, or list the beams of every level in the group.")


@COUPLING.check(
    _coupled,
    "coupled_embedment",
    "18.10.9.3, 18.10.2.5",
    "Embedment of the coupling beams",
    "The bars of every beam must be developed for 1.25 times their yield strength at both ends.",
)
def coupled_embedment(work: Work, group: GroupCase) -> None:
    lengths = []
    for beam in group.beams:
        (check,) = run_all(details.CHECKS.only("embedment"), beam)
        if check.status is Status.FAIL:
            raise Failed(f"Beam {literal(beam.given.id)}: {check.message}")
        if check.status is Status.NOT_CHECKED:
            raise NotChecked(f"Beam {literal(beam.given.id)}: {check.message}")
        lengths.append(check.values["l_d_yield"].value)
    work.given(
        "the longest embedment that a beam needs, and the shortest wall",
        l_d_yield=(max(lengths), Kind.LENGTH),
        l_w=(min(story.given.l_w for wall in group.walls for story in wall.stories), Kind.LENGTH),
    )
    work.require("l_d_yield", "<=", "l_w", "The bars cannot develop in this wall. Use smaller bars, further apart.")
    work.note("Embed the bars of each coupling beam at both ends, as its own sheets give.")


PROCEDURES = (*SHEAR.procedures, *COUPLING.procedures, *redistribution.CHECKS.procedures)
