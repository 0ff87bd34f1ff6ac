"""The widgets, driven from Python. test_browser.py drives them in JupyterLab."""

import pytest

import calclib
from calclib.widgets.workbench import EDITIONS, SWEEP, WORKING
from tests.sheets.pages import squeezed, text_of
from tests.support import project_text


def row(bench, key):
    return next(each for each in bench.form.rows[bench.bench.stated.kind] if each.field.key == key)


def markdown(output):
    return output.outputs[0]["data"]["text/markdown"]


@pytest.fixture
def bench(example):
    return calclib.workbench(example(text=project_text()))


def test_an_entry_updates_the_ratios_the_figures_and_the_working(bench):
    ratio, figures = bench.ratios.rows["shear"].result.value, bench.figures.value
    row(bench, "thickness").entry.value = "12 in"
    assert bench.ratios.rows["shear"].result.value != ratio
    assert bench.figures.value != figures
    assert bench.figures.value.count("cl-picture") == 2
    assert ">fail<" in bench.heading.value
    bench.ratios.rows["shear"].name.click()
    assert bench.tabs.selected_index == WORKING
    assert r"2880\ \text{in}" in markdown(bench.working)  # 240 in by 12 in


def test_a_bad_entry_is_told_beside_its_field_and_no_verdict_is_shown(bench):
    thickness = row(bench, "thickness")
    thickness.entry.value = "<b>12"
    assert "&lt;b&gt;12" in thickness.message.value
    assert "out of date" in bench.heading.value
    assert ">pass<" not in bench.heading.value
    assert (bench.actions.save.disabled, bench.actions.pdf.disabled) == (True, True)
    bench.actions.undo.click()
    assert (thickness.entry.value, thickness.message.value) == ("16 in", "")
    assert ">pass<" in bench.heading.value


def test_the_grid_of_loads_changes_adds_and_removes(bench):
    grid = next(each for listing, each in bench.grids.grids.items() if listing.key == "loads")
    grid.widget.children[0].children[-1].click()
    grid.cells[1]["Vu"].value = "2000 kip"
    assert (bench.bench.trial.status, bench.bench.trial.governing["shear"].load.name) == ("fail", "New 1")
    grid.cells[1]["Vu"].value = "2000"
    assert "has no unit" in bench.banner.value
    assert ["cl-bad" in grid.cells[index]["Vu"]._dom_classes for index in (0, 1)] == [False, True]
    grid.widget.children[0].children[2].children[-1].click()
    assert bench.bench.trial.status == "pass"


def test_one_end_is_edited_alone_and_a_flange_is_cleared_whole(example):
    bench = calclib.workbench(example(), "W3")
    assert (row(bench, "ends.bars").entry.value, row(bench, "ends.bars").entry.placeholder) == ("", "differs by end")
    bench.form.ends.value = "left"
    assert row(bench, "ends.bars").entry.value == "12 #8"
    row(bench, "ends.flange.thickness").entry.value = ""
    story = bench.bench.trial.checked.case.critical.given
    assert (story.left.flange, story.right.bars.count, bench.bench.is_out_of_date) == (None, 18, False)


@pytest.mark.parametrize("name", ["piers_and_beam", "coupled_walls", "core"])
def test_every_kind_of_element_shows_each_tab_with_no_change_to_the_project(example, name):
    bench = calclib.workbench(example(name))
    for id_ in {kind: id_ for id_, kind in bench.bench.elements.items()}.values():
        bench.element.value = id_
        bench.tabs.selected_index = 0
        assert "<svg" in bench.figures.value
        bench.choose(bench.bench.trial.checked.result.checks[-1].id)
        assert markdown(bench.working).startswith("###")
        bench.tabs.selected_index = SWEEP
        assert (bench.banner.value, bench.actions.message.value, bench.bench.is_modified) == ("", "", False)


def test_the_editions_and_a_sweep_are_shown_and_a_stale_sweep_is_taken_down(bench):
    bench.tabs.selected_index = EDITIONS
    assert all(words in bench.editions.table.value for words in ("ACI 318-19", "ACI 318-25", "Shear strength"))
    bench.tabs.selected_index = SWEEP
    bench.sweep.start.click()
    assert all(words in bench.sweep.result.value for words in ("<svg", "Thickness, in", ">fail<", ">pass<"))
    row(bench, "fc").entry.value = "6 ksi"
    assert "<svg" not in bench.sweep.result.value


def test_saving_over_a_changed_file_takes_a_second_button(bench):
    path = bench.bench.file.path
    row(bench, "thickness").entry.value = "18 in"
    path.write_text(project_text() + "# theirs\n", encoding="utf-8")
    bench.actions.save.click()
    assert "has changed on the disk" in bench.actions.message.value
    bench.actions.overwrite.click()
    assert path.read_text(encoding="utf-8") == project_text(thickness="18 in")


def test_the_proposal_says_what_it_changed(example):
    bench = calclib.workbench(example(text=project_text(horizontal=None)))
    bench.actions.propose.click()
    assert "horizontal = " in bench.actions.message.value
    assert row(bench, "horizontal").entry.value.endswith("EF")


def test_the_pdf_is_of_the_element_as_shown_and_its_progress_is_told(example):
    bench = calclib.workbench(example("piers_and_beam"), "CB1")
    row(bench, "width").entry.value = "437 mm"
    progress = []
    bench.actions.progress.observe(lambda change: progress.append(change["new"]), "value")
    bench.actions.pdf.click()
    assert "with changes that are not saved" in bench.actions.message.value
    assert len(progress) > 5
    assert progress == sorted(progress)
    assert squeezed("437 mm") in text_of((bench.bench.file.path.parent / "workbench" / "CB1.pdf").read_bytes())
