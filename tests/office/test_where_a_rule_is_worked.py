"""Where an office's rule is worked when it is based on one of the code's checks."""

import pytest
from pytest import approx

from tests.office.test_checks import elements_of, rule, write  # noqa: F401


@pytest.mark.parametrize(
    ("based_on", "parameter", "ends"),
    [
        ("shear", "h_u", [None]),
        ("shear", "s_h", ["left", "right"]),
        ("boundary_length", "h_u", ["left", "right"]),
        ("shear", "A_cv", [None]),
    ],
)
def test_a_rule_is_worked_at_each_end_only_if_it_or_its_check_is(write, based_on, parameter, ends):  # noqa: F811
    kind = "Area" if parameter == "A_cv" else "Length"
    limit = "9999 in2" if parameter == "A_cv" else "999 in"
    code = rule(f"'wall', based_on='{based_on}', at_most='{limit}'", f"{parameter}: {kind}", kind, parameter)
    checks = elements_of(write(code))["W1"].all("office_rule")
    assert [(check["end"], check["status"]) for check in checks] == [(end, "pass") for end in ends]


def test_a_rule_may_limit_the_ratio_of_a_check(write):  # noqa: F811
    result = elements_of(write(rule("'wall', based_on='axial', at_most=0.9", "ratio: float", "float", "ratio")))["W1"]
    assert result("office_rule")["x"] == approx(result("axial")["ratio"])
