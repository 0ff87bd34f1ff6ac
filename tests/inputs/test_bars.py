import math

import pytest
from pytest import approx

from calclib.inputs.problems import InputError
from calclib.inputs.values.bars import BarReader
from calclib.units.edition import find_edition
from tests.support import project_text, read

US, SI = BarReader(find_edition("ACI 318-19"), None), BarReader(find_edition("ACI 318M-19"), None)


@pytest.mark.parametrize(
    "text",
    [
        "#5 @ 12 in EF",
        '#5@12" E.F.',
        "No. 5 at 1 ft each face",
        "#5 @ 12 in o.c. EF",
        "#5 @ 12 in (EF)",
        "2 #5 @ 12 in",
        "(2) #5 @ 1'-0\"",
        "#16 @ 304.8 mm, two curtains",
        "#5 bars @ 12 in EF EW",
    ],
)
def test_spellings_of_two_curtains(text):
    bars = US.spaced(text)
    assert (bars.bar.d_b, bars.bar.A_b, bars.s, bars.curtains) == (0.625, 0.31, 12, 2)


@pytest.mark.parametrize("text", ["16 mm @ 200 mm", "16mm@20cm", "Ø16 @ 200 mm c/c", "φ16 @ 0.2 m", "T16 @ 200mm"])
def test_spellings_of_one_curtain_of_millimeter_bars(text):
    bars = SI.spaced(text)
    assert (bars.bar.d_b, bars.bar.A_b, bars.s, bars.curtains) == (16, approx(math.pi * 64), 200, 1)


@pytest.mark.parametrize("text", ["10 #8", "10#8", "10-#8", "(10) #8", "10 x #8", "10 No. 8 bars", "10 #25"])
def test_spellings_of_a_group(text):
    assert US.group(text).area == approx(7.9)
    assert SI.group(text).area == approx(5100)


@pytest.mark.parametrize("text", ["8 25 mm", "8-25mm", "8Ø25", "8 D25", "8 × 25 mm"])
def test_spellings_of_a_millimeter_group(text):
    assert (SI.group(text).count, SI.group(text).bar.d_b) == (8, 25)


@pytest.mark.parametrize(
    ("read_as", "text", "message"),
    [
        (US.spaced, "#5 @ 12", "has no unit"),
        (US.spaced, "#12 @ 12 in", "there is no #12 bar"),
        (US.spaced, "#5 @ -12 in", "more than the bar's diameter"),
        (US.spaced, "#5 @ 12 mm", "more than the bar's diameter"),
        (US.spaced, "3 #5 @ 12 in", "neither one curtain nor two"),
        (US.spaced, "1 #5 @ 12 in EF", "neither one curtain nor two"),
        (US.spaced, "10 #8", "not a bar size and a spacing"),
        (SI.spaced, "216 mm @ 200 mm", "not a bar size and a spacing"),
        (SI.group, "825 mm", "not a count and a bar size"),
        (SI.group, "8 25M", "not a count and a bar size"),
        (US.group, "0 #8", "must be from 1"),
        (US.group, 8, "not a count and a bar size"),
    ],
)
def test_what_cannot_be_read_says_why(read_as, text, message):
    with pytest.raises(ValueError, match=message):
        read_as(text)


def test_number_10_in_an_inch_pound_project_is_the_us_bar_and_the_engineer_is_told():
    project = read(project_text(ends={"bars": "12 #10"}))
    assert project.elements[0].critical.left.bars.bar.A_b == 1.27
    assert "#10 is taken as the US bar" in project.warnings[0]


@pytest.mark.parametrize(
    "changes",
    [
        {"code": "ACI 318M-19", "ends": {"bars": "12 #10"}},
        {"ends": {"hoops": "#10 @ 100 mm"}},
        {"ends": {"bars": "12 #25", "hoops": "#10 @ 4 in"}},
    ],
)
def test_number_10_is_refused_where_anything_is_metric(changes):
    with pytest.raises(InputError, match="Say which, with bar_system"):
        read(project_text(**changes))


@pytest.mark.parametrize(("system", "area"), [("US", 819), ("soft-metric", 71)])
def test_bar_system_settles_number_10(system, area):
    project = read(project_text("ACI 318M-19", {"bar_system": system}, ends={"bars": "12 #10"}))
    assert project.elements[0].critical.left.bars.bar.A_b == area
    assert project.warnings == ()
