"""The fields of one element at one story."""

from collections.abc import Callable, Sequence
from typing import Any

import ipywidgets as w

from calclib.inputs.editing.typed_keys import Entry, TypedKeys
from calclib.widgets import parts
from calclib.widgets.bench import Bench
from calclib.widgets.form import Field
from calclib.widgets.parts import Guard, mark, styled
from calclib.widgets.typed import brief, text_of, value_of

Enter = Callable[[str, Any], None]
_DIFFERS = "differs by end"


class _Row:
    def __init__(self, field: Field, guard: Guard, enter: Callable[[Field, str], None]) -> None:
        self.field = field
        entry = w.Dropdown(options=("", *field.choices)) if field.choices else w.Text(continuous_update=False)
        entry.description = field.label
        self.entry = guard.watch(
            styled(entry, "entry", f"key-{field.key.replace('.', '-')}"), lambda v: enter(field, v)
        )
        self.message = styled(w.HTML(), "message")

    def show(self, entry: Entry | None, problems: list[str]) -> None:
        """With no entry, the two ends differ."""
        typed = text_of(entry and entry.value)
        if self.field.choices:
            choices = (_DIFFERS,) * (entry is None) + ("", *self.field.choices)
            typed = next(
                (each for each in choices if each.lower() == typed.lower() and entry), typed if entry else _DIFFERS
            )
            self.entry.options = tuple(dict.fromkeys((*choices, typed)))
        else:
            self.entry.placeholder = self.field.hint if entry else _DIFFERS
        self.entry.value = typed
        origin = entry.origin if entry and entry.value is not None else ""
        self.entry.tooltip = f"{self.field.key}, inherited from {origin}" if origin else self.field.key
        mark(self.entry, "inherited", origin)
        mark(self.entry, "bad", problems)
        self.message.value = parts.notice(map(parts.text, problems), "fail")


class FormPanel:
    def __init__(self, bench: Bench, enter: Enter, on_other_end: Callable[[], None]) -> None:
        self.bench, self._enter, self._guard = bench, enter, Guard()
        self.ends = styled(w.ToggleButtons(options={"Both ends": "ends", "Left": "left", "Right": "right"}), "switch")
        self._guard.watch(self.ends, lambda _: on_other_end())
        self._scope = styled(w.HTML(), "hint")
        self._sections: dict[str, list[Any]] = {}
        self.rows: dict[str, list[_Row]] = {}
        self.widget = styled(w.VBox(), "form")

    def key_of(self, field: Field) -> str:
        is_sided = self.bench.form.is_sided(field.key)
        return field.key.replace("ends", self.ends.value, 1) if is_sided else field.key

    def _entered(self, field: Field, typed: str) -> None:
        key, value = self.key_of(field), value_of(typed)
        if typed == _DIFFERS:
            return
        if field.holds_table and value in (None, "none") and key not in self.bench.pending:
            key, value = key.rpartition(".")[0], "none"
        self._enter(key, value)

    def _build(self, kind: str) -> None:
        self.rows[kind], self._sections[kind] = [], []
        for fieldset in self.bench.form.fieldsets:
            rows = [_Row(field, self._guard, self._entered) for field in fieldset.fields]
            inside = [self.ends] * fieldset.chooses_end + [part for row in rows for part in (row.entry, row.message)]
            is_open = None if fieldset.is_folded else 0
            self._sections[kind].append(w.Accordion([w.VBox(inside)], titles=[fieldset.title], selected_index=is_open))
            self.rows[kind] += rows

    def refresh(self) -> None:
        bench, stated = self.bench, self.bench.stated
        if stated.kind not in self.rows:
            self._build(stated.kind)
        self._scope.value = parts.text(bench.form.hint or _scope(stated))
        with self._guard.filling():
            for row in self.rows[stated.kind]:
                key = self.key_of(row.field)
                entry = Entry(bench.pending[key]) if key in bench.pending else _entry(stated, bench.form.each_side(key))
                row.show(entry, brief(bench.faults.get(key, ()), key))
        self.widget.children = [*self._sections[stated.kind], self._scope]


def _entry(stated: TypedKeys, keys: Sequence[str]) -> Entry | None:
    first, *others = map(stated.entry, keys)
    return first if all(each.value == first.value for each in others) else None


def _scope(stated: TypedKeys) -> str:
    reach = f" A change holds from {stated.story} up, until a story sets its own value." if stated.story else ""
    return f"Enter applies a change.{reach} Grey values are inherited. Clear a field to take its value away."
