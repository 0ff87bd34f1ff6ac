"""A straight bar needs the lesser of Table 25.4.2.3 and Eq. (25.4.2.4a). Expected values are longhand."""

import pytest
from pytest import approx

from calclib.elements.development import Embedded, straight_length
from calclib.results.work import Work
from calclib.units.edition import find_edition
from tests.kinds.builders import around, editions, is_si


def length(code, is_small, cover, clear, **keys):
    """In diameters, as are the cover and the clear spacing. The root of f'c is 70 psi or 6 MPa."""
    f_y, f_c, d_b = (
        (420, 36, 19.1 if is_small else 22.2) if is_si(code) else (60_000, 4900, 0.75 if is_small else 0.875)
    )
    bar = Embedded(d_b, f_y, f_c, False, keys.pop("epoxy", False), cover * d_b, (clear + 1) * d_b)
    return straight_length(Work(find_edition(code)), bar, **{"top_bar": False, **keys}) / d_b


def stress(code):
    return 420 / 6 if is_si(code) else 60_000 / 70


@editions
@pytest.mark.parametrize("is_small", [True, False])
@pytest.mark.parametrize(("cover", "clear"), [(0.3, 3), (2, 0.7)])
def test_crowded_bars_need_no_more_than_the_last_row_of_the_table(code, is_small, cover, clear):
    divisor = (1.4 if is_small else 1.1) if is_si(code) else 50 / 3 if is_small else 40 / 3
    assert length(code, is_small, cover, clear) == approx(stress(code) / divisor)


@editions
@pytest.mark.parametrize("is_small", [True, False])
@pytest.mark.parametrize("limit", ["cover", "spacing"])
@around("is_met", False, True, True)
def test_the_first_row_needs_a_diameter_of_cover_and_two_between_bars(code, is_small, limit, factor, is_met):
    cover, clear = (factor, 5) if limit == "cover" else (3, 2 * factor)
    by_equation = (1.1 if is_si(code) else 40 / 3) * min(cover + 0.5, (clear + 1) / 2) / (0.8 if is_small else 1)
    by_table = (2.1 if is_small else 1.7) if is_si(code) else 25 if is_small else 20
    assert length(code, is_small, cover, clear) == approx(stress(code) / max(by_equation, by_table * is_met))


@editions
def test_the_table_takes_the_factors_for_position_coating_and_yielding(code):
    expected = 1.25 * 1.7 * stress(code) / (1.1 if is_si(code) else 40 / 3)
    assert length(code, False, 2, 0.7, top_bar=True, epoxy=True, may_yield=True) == approx(expected)
