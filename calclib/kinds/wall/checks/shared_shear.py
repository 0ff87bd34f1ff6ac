"""The limit of 18.10.4.4 on segments that share a lateral force."""

from collections.abc import Sequence

from calclib.aci318 import shear
from calclib.kinds.wall.case import StoryCase
from calclib.kinds.wall.checks.shear import require_group_limit, worst_shears
from calclib.loads.needed import seismic_only
from calclib.model.text import literal
from calclib.results.lines import Column
from calclib.results.work import NotChecked, Work
from calclib.units.kinds import Kind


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


def require_shared_limit(work: Work, segments: Sequence[tuple[str, StoryCase]]) -> None:
    """Each segment comes with its name."""
    members = []
    for name, story in segments:
        try:
            members.append(_shares(story))
        except NotChecked as reason:
            raise NotChecked(f"In {literal(name)}: {reason}") from None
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
    factor = f"{'`alpha_sh` ' * (work.code.year >= 2025)}{0.66 if work.code.si else 8}"
    work.table(
        f"Each segment, from its own shear check. `V_n_group` is {factor} `A_cv` times the root of `f_c_v`.",
        [Column("Segment"), *(Column(f"`{name}`", kind) for name, kind in names)],
        [
            (literal(label), *(share[name] if name in share.terms else None for name, _ in names))
            for (label, _), share in zip(segments, worst, strict=True)
        ],
    )
    work.given("the sums, and the minimum `phi`", V_e=(V_e, Kind.FORCE), V_n_group=(V_n, Kind.FORCE), phi=phi)
    work(shear.design_shear_strength.renamed(V_n="V_n_group", phiV_n="phiV_n_group"), phi, V_n)
    work.require("V_e", "<=", "phiV_n_group", "Thicken the segments or raise `f_c`; more reinforcement will not help.")


def _envelope(shares: list[Work]) -> Work:
    envelope = Work(shares[0].code)
    envelope.terms = dict(min(shares, key=lambda share: share["V_n_group"]).terms)
    envelope.keep("V_e", max(share["V_e"] for share in shares), Kind.FORCE)
    envelope.keep("phi", min(share["phi"] for share in shares))
    return envelope
