"""c, Mn, φMn and Mpr against an independent tool, in both directions."""

from dataclasses import replace

import pytest

from calclib.kinds.wall import layout
from tests.section import longhand
from tests.section.oracle import AGREEMENT, THETA, Oracle, at_load, compare_both_ways
from tests.section.specimens import (
    IP19,
    IP25,
    SHAPES,
    SI19,
    SI25,
    Specimen,
    critical_story,
    direct,
    random_specimen,
    through_project,
)
from tests.support import project_text


def disagreements(specimen, build, seed):
    rows = compare_both_ways(specimen, build, seed)
    assert len(rows) == 8
    return [row for row in rows if not row.difference <= AGREEMENT]


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize(
    ("code", "build"),
    [(IP19, through_project), (IP25, direct), (SI19, direct), (SI25, through_project)],
    ids=lambda value: getattr(value, "__name__", str(value)),
)
def test_random_section_agrees_within_half_a_percent(code, build, shape):
    assert disagreements(random_specimen(shape, code, 0), build, f"{shape}, {code}") == []


@pytest.mark.parametrize(
    ("outline", "wall"),
    [
        pytest.param(Specimen(IP25, 5000, 60_000, ((0, 240, -8, 8),), ()), {}, id="rectangular"),
        pytest.param(
            Specimen(IP19, 5000, 60_000, ((0, 30, -12, 12), (30, 210, -8, 8), (210, 240, -14, 14)), ()),
            {"left": {"width": "24 in"}, "right": {"width": "28 in"}},
            id="unequal barbell",
        ),
        pytest.param(
            Specimen(SI19, 35, 550, ((0, 3600, -200, 200), (3600, 4000, -200, 1300)), ()),
            {
                "length": "4 m",
                "thickness": "400 mm",
                "fc": "35 MPa",
                "fy": "550 MPa",
                "right": {"flange": {"width": "1500 mm", "thickness": "400 mm", "shape": "L"}},
            },
            id="L with its flange on the right",
        ),
    ],
)
def test_wall_whose_bars_are_laid_out_by_calclib_agrees(outline, wall):
    story = critical_story(project_text(outline.code.name, vertical="#6 @ 18 in EF", **wall))
    specimen = replace(outline, bars=tuple((bar.x, bar.y, bar.area) for bar in layout.section(story).bars))
    assert disagreements(specimen, lambda _, side: layout.strength(story.ends[side]), 0) == []


@pytest.mark.parametrize("start", [0.7, 1.3])
def test_the_oracles_answer_does_not_depend_on_where_its_search_starts(start):
    section = Oracle(random_specimen("T", IP19, 0)).nominal_section
    own = section.ultimate_bending_capacity(theta=THETA["right"], n=500_000)
    found = at_load(section, THETA["right"], 500_000, start * own.d_n)
    assert (found.d_n, found.m_y) == pytest.approx((own.d_n, own.m_y), rel=1e-4)


@pytest.mark.parametrize("a", [2.9, 3.1])
def test_block_edge_within_a_bar_shifts_c_by_the_step_and_leaves_the_moments(a):
    # The one case where c can miss 0.5%: a shallow block that ends inside heavy bars, here 4.5 in² at 3 in.
    bars = tuple((x, y, 2.25) for x in (3, 117) for y in (-3, 3))
    wall = Specimen(IP19, 4000, 60_000, ((0, 120, -6, 6),), bars)
    P_u, _ = longhand.actions(wall, "left", a / 0.85)
    c, *moments = Oracle(wall).compare(direct(wall), "left", P_u)
    assert c.cut_radius > 0
    assert abs(c.ours - c.theirs) <= 4.5 / 12 / 0.85  # the depth of block that makes up for the bars' concrete
    assert [row for row in moments if not row.difference <= AGREEMENT] == []
