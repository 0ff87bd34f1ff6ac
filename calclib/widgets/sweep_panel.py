"""A sweep of one input: its controls, its chart and its table."""

import io
from collections.abc import Sequence

import ipywidgets as w

from calclib.results.check import Verdict, worst
from calclib.units.edition import Edition
from calclib.widgets import parts
from calclib.widgets.bench import Bench
from calclib.widgets.figures import picture
from calclib.widgets.form import Field, Fieldset
from calclib.widgets.form_panel import FormPanel
from calclib.widgets.parts import Guard, button, styled, tag
from calclib.widgets.studies import Curve, Point, moved_ratios, suggested_range, sweep


class Sweep:
    def __init__(self, bench: Bench, form: FormPanel) -> None:
        self.bench, self._form, self._guard = bench, form, Guard()
        self._code: Edition | None = None
        self._subject: object = None
        self._swept: object = None
        self.field = self._guard.watch(styled(w.Dropdown(description="Vary"), "vary"), lambda _: self._suggest())
        self.range = [w.Text(description=name) for name in ("from", "to", "step")]
        self.start = button("Sweep", "Check the element at each value. Nothing is changed", self.run, "primary")
        self.result = styled(w.HTML(), "swept")
        self.widget = w.VBox([styled(w.HBox([self.field, *self.range, self.start]), "controls", "range"), self.result])

    def refresh(self, code: Edition) -> None:
        bench, self._code = self.bench, code
        form = bench.form
        if self._subject != (bench.id, bench.story):
            self._subject = (bench.id, bench.story)
            options = [(_label(own, each), each) for own in form.fieldsets for each in own.fields if each.sweep]
            with self._guard.filling():
                self.field.options = options
                self.field.value = next((each for _, each in options if each.key == form.first_swept), None)
            self._suggest()
        self.start.disabled = not form.fieldsets
        if self._swept != (self._subject, bench.document.text):
            self.result.value = tag("div", "The whole element is checked at each value. Nothing is changed.", "hint")

    def _present(self, field: Field) -> object:
        key = self._form.key_of(field)
        return self.bench.stated.entry(key).value or self.bench.stated.entry(key.replace("ends", "left", 1)).value

    def _suggest(self) -> None:
        field: Field | None = self.field.value
        if field and field.sweep and self._code:
            for entry, typed in zip(
                self.range, suggested_range(self._present(field), field.sweep, self._code), strict=True
            ):
                entry.value = typed

    def run(self) -> None:
        field: Field = self.field.value
        assert field.sweep
        points: list[Point] = []
        try:
            if self._present(field) is None:
                raise ValueError("This input has no value yet. Give it one in the form.")
            start, stop, step = (entry.value for entry in self.range)
            for point in sweep(self.bench.stated, self._form.key_of(field), field.sweep, start, stop, step):
                points.append(point)
                self.result.value = tag("div", f"Checked {parts.text(point.text)}…", "hint")
        except ValueError as error:
            self.result.value = parts.notice([parts.text(str(error))], "fail")
            return
        self._swept = (self._subject, self.bench.document.text)
        curves = moved_ratios(points)
        rows = ([parts.text(each.text), parts.badge(each.trial.status), *_governs(each, curves)] for each in points)
        chart = picture(_chart(points, curves, f"{self.field.label}, {points[0].text.split()[-1]}"))
        self.result.value = chart + parts.table(("Value", "Verdict", "Governs", "Ratio"), rows)


def _label(fieldset: Fieldset, field: Field) -> str:
    what = f"{field.label} spacing" if "@" in field.hint else field.label
    return what if fieldset.labels_stand_alone else f"{fieldset.title}: {what[:1].lower()}{what[1:]}"


def _governs(point: Point, curves: Sequence[Curve]) -> tuple[str, str]:
    """What keeps the element from passing, or else the greatest of the ratios that are plotted."""
    if not point.trial.checked:
        return parts.text(point.trial.problems[0]), ""
    checks = point.trial.governing
    plotted = [checks[curve.id] for curve in curves if curve.id in checks]
    check = worst(plotted if plotted and point.trial.status is Verdict.PASS else checks.values())
    return parts.sentence(check.provision.title), parts.ratio_or_word(check)


def _chart(points: Sequence[Point], curves: Sequence[Curve], label: str) -> str:
    import matplotlib.style  # slow, and only a sweep needs it
    from matplotlib.figure import Figure

    style = {"font.size": 8.5, "svg.fonttype": "none", "text.parse_math": False}
    with matplotlib.style.context(["default", style]):
        figure = Figure(figsize=(6.9, 4.0), layout="constrained")
        axes = figure.add_subplot(xlabel=label, ylabel="Governing ratio")
        numbers = [point.number for point in points]
        half = (numbers[1] - numbers[0]) / 2
        failing = [point.number for point in points if point.trial.status is not Verdict.PASS]
        for index, number in enumerate(failing):
            name = None if index else "The element does not pass"
            axes.axvspan(number - half, number + half, color="#fbe4e1", linewidth=0, label=name)
        for curve, marker in zip(curves, "os^vDxP", strict=False):
            axes.plot(numbers, curve.ratios, marker=marker, markersize=4, linewidth=1.3, label=curve.title)
        axes.axhline(1, color="black", linewidth=1, label="Limit")
        axes.set(xlim=(numbers[0] - half, numbers[-1] + half), ylim=(0, min(max(axes.get_ylim()[1], 1.15), 2)))
        axes.grid(color="0.9")
        axes.spines[["top", "right"]].set_visible(False)
        figure.legend(loc="outside upper center", ncols=2, frameon=False)
        buffer = io.StringIO()
        figure.savefig(buffer, format="svg")
    return buffer.getvalue()
