"""The workbench in JupyterLab, in a real browser."""

import pytest

from tests.sheets.pages import squeezed, text_of
from tests.widgets.jupyterlab import chromium, run_workbench, served, type_in

pytestmark = pytest.mark.browser


def test_an_engineer_thins_a_wall_reads_its_shear_saves_and_prints(example, tmp_path_factory):
    from playwright.sync_api import expect

    project = example()
    before = project.read_text(encoding="utf-8")
    with served(project, tmp_path_factory.mktemp("jupyter")) as server, chromium() as page:
        assert page.request.get(f"{server['url']}api/contents").status == 403  # without the token
        run_workbench(page, server, "office_building-workbench.ipynb")
        ratio, verdict = page.locator(".cl-check-shear .cl-figure"), page.locator(".cl-heading .cl-badge")
        # Longhand: 1022 kip over 0.75 (2 √6000 psi × 312 in × t + 0.62 in² / 10 in × 60 ksi × 312 in).
        expect(ratio).to_have_text("0.671")

        type_in(page, "thickness", "16")
        expect(page.locator(".cl-key-thickness + .cl-message")).to_contain_text("16 has no unit")
        expect(verdict).to_have_text("out of date")

        type_in(page, "thickness", "16 in")
        expect(ratio).to_have_text("0.704")
        expect(verdict).to_have_text("pass")
        expect(page.locator(".cl-figures")).to_contain_text("16 in")

        page.locator(".cl-check-shear button").click()
        expect(page.locator(".cl-working mjx-container").first).to_be_visible()
        expect(page.locator(".cl-working").first).not_to_contain_text("$$")
        expect(page.locator(".cl-working mjx-merror")).to_have_count(0)

        page.locator(".cl-actions").get_by_text("Save").click()
        expect(page.locator(".cl-report")).to_contain_text("Saved")
        assert project.read_text(encoding="utf-8") == before.replace('thickness = "18 in"', 'thickness = "16 in"')

        page.locator(".cl-actions").get_by_text("Make PDF").click()
        expect(page.locator(".cl-bench .progress-bar")).to_be_visible()
        page.get_by_text("Open W1.pdf").click()
        expect(page.locator(".lm-TabBar-tabLabel", has_text="W1.pdf")).to_be_visible()
    assert squeezed("0.704") in text_of((project.parent / "workbench" / "W1.pdf").read_bytes())
