"""Choosing the elements to check, and what a run leaves behind."""

import gc

import pytest

from calclib.elements.project import select
from calclib.inputs.problems import InputError
from tests.support import WALL, checked, project_text, read


def project():
    return read(project_text(top={"wall": [{**WALL, "id": id} for id in ("W1", "W2", "North")]}))


@pytest.mark.parametrize(("ids", "found"), [([], ["W1", "W2", "North"]), (["North", "W1"], ["W1", "North"])])
def test_elements_are_selected_in_the_order_of_the_file(ids, found):
    assert [element.id for element in select(project(), ids)] == found


@pytest.mark.parametrize(("id", "mend"), [("Nort", 'Did you mean "North"'), ("Z", "Its elements are: W1, W2, North")])
def test_an_unknown_id_is_refused_with_a_mend(id, mend):
    with pytest.raises(InputError, match=mend):
        select(project(), [id])


def test_a_complete_wall_has_no_input_check_and_leaves_the_collector_running():
    gc.enable()
    result = checked()
    assert (result.status, [check for check in result.element["checks"] if check["id"] == "input"]) == ("pass", [])
    assert gc.isenabled()
