"""From the files of an export to the text of a project that is known to read."""

from collections import Counter
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from calclib.etabs.export.displacements import read_displacements
from calclib.etabs.export.forces import PIER, ForceRow, ForceTable, etabs_force_tables
from calclib.etabs.export.layouts import Export, Layout
from calclib.etabs.export.sections import read_piers, read_spandrels
from calclib.etabs.importer.combinations import Choice, choose
from calclib.etabs.importer.head import Head
from calclib.etabs.importer.levels import read_levels
from calclib.etabs.importer.materials import Concretes
from calclib.etabs.importer.members import Describer, ids_of
from calclib.etabs.importer.segments import segments
from calclib.etabs.importer.writer import Lengths
from calclib.inputs.files.sources import LARGEST_LINKED_FILE, link_to, read_bytes
from calclib.inputs.problems import InputError
from calclib.inputs.project import parse_project
from calclib.loads.names import names_the_earthquake
from calclib.model.project import Project
from calclib.tables.data_table import UNIT_ROLES, MissingUnit, fold
from calclib.tables.grid import TableError
from calclib.tables.numerals import DecimalMark
from calclib.units.catalog import find_unit
from calclib.units.edition import Edition
from calclib.units.kinds import Kind
from calclib.units.system import SI, UnitSystem

_PAIRS = ((Layout.PIER_FORCES, Layout.PIERS), (Layout.SPANDREL_FORCES, Layout.SPANDRELS))
_EXPORT_THEM = "In ETABS, choose them under Display > Show Tables, and export them to Excel."


@dataclass(frozen=True)
class Imported:
    text: str
    project: Project
    choice: Choice
    notes: tuple[str, ...]
    to_confirm: Mapping[str, str]  # the lines of [assumed] on which a verdict rests, confirmed or not


def import_etabs(
    paths: Sequence[Path],
    target: Path,
    code: Edition | None,
    units: Mapping[str, str],
    decimal: DecimalMark | None,
    *,
    is_confirmed: bool = False,
) -> Imported:
    """Writes nothing. `target` is where the project file will be, which its links depend on."""
    files = {}
    for path in dict.fromkeys(paths):
        try:
            files[str(path)] = read_bytes(path, LARGEST_LINKED_FILE, "Check the name.")
        except ValueError as error:
            raise InputError([f"{path}: {error}"]) from None
    try:
        export = Export(files, units=units, decimal=decimal)
        notes = _check_tables(export)
        link: dict[str, str | Sequence[str]] = {"file": [link_to(Path(name), target.parent) for name in export.useful]}
        link |= {"file": link["file"][0]} if len(link["file"]) == 1 else {}
        link |= {f"units.{role}": unit for role, unit in units.items()} | ({"decimal": decimal} if decimal else {})
        name = paths[0].stem if len(files) == 1 else target.resolve().parent.name
        write, head = _describe(export, name, code, link)
    except MissingUnit as error:
        flags = " ".join(f"--unit {role}={unit}" for role, unit in UNIT_ROLES.items() if role not in units)
        raise InputError([f"{error}, or give the {error.role} unit, and any others, as in: {flags}"]) from None
    except TableError as error:
        raise InputError([str(error)]) from None
    notes += [f"{name} has no table that calclib uses." for name in files if name not in export.useful]
    project = _read_back(write((), ()), target)
    keys = {key for gap in project.unresolved for key in gap.asks}
    # No flag vouches for forces that are missing, or for a placeholder.
    confirmed = keys - {"least_dead_load", "cases"} if is_confirmed else set()
    text, to_confirm = write(keys, confirmed), {key: said for key, said in head.assumed().items() if key in keys}
    return Imported(text, _read_back(text, target) if confirmed else project, head.choice, tuple(notes), to_confirm)


def _check_tables(export: Export) -> list[str]:
    """Piers are needed, unless there are only spandrels. What else is missing is a note."""
    lacking = [[layout.title for layout in pair if not export.has(layout)] for pair in _PAIRS]
    of_piers, of_spandrels = lacking
    if of_piers and (of_spandrels or len(of_piers) == 1):
        absent = of_spandrels if len(of_piers) == 2 and len(of_spandrels) == 1 else of_piers
        has = f"It has {', '.join(export.titles)}." if export.titles else "It has no table of ETABS."
        them = _EXPORT_THEM if len(absent) > 1 else _EXPORT_THEM.replace("them", "it")
        raise TableError(
            f"{export.names}: the export lacks the table{'s' * (len(absent) > 1)} {' and '.join(absent)}. {has} {them}"
        )
    if len(of_spandrels) == 1:
        return [f"The export lacks the table {of_spandrels[0]}, so its spandrels cannot be checked."]
    return []


def _default_edition(table: ForceTable, export: Export) -> tuple[Edition, str]:
    """And why."""
    data, column = table.data, table.columns["P"]
    unit = data.unit(column) or export.units.get("force") or data.text(data.rows[0], column).lstrip("0123456789+-., ")
    if find_unit(unit) in (find_unit("kip"), find_unit("lb")):
        return Edition(2019, si=False), "the forces are in inch-pound units"
    concretes = Concretes(export)
    if any(concretes[pier.material].is_least_in_psi for pier in (*read_piers(export, SI), *read_spandrels(export, SI))):
        return Edition(2019, si=False), "3000 psi concrete is just under the 21 MPa that ACI 318M requires"
    return Edition(2019, si=True), "the forces are metric"


def _describe(
    export: Export, name: str, chosen: Edition | None, link: Mapping[str, str | Sequence[str]]
) -> tuple[Callable[[Collection[str], Collection[str]], str], Head]:
    """What writes the text, given the keys of `assumed` to set apart and to leave out."""
    tables = [table for table in etabs_force_tables(export) if table.data.rows]
    code, why_this_code = (chosen, None) if chosen else _default_edition(tables[0], export)
    system = code.units
    rows = [row for table in tables for row in table.rows(system, export.units)]
    piers, spandrels = read_piers(export, system), read_spandrels(export, system)
    choice, guesses = choose(export, rows)
    levels, concretes = read_levels(export, piers, system), Concretes(export)
    used = Counter(concretes[section.material] for section in (*piers, *spandrels))
    lengths = Lengths([*piers, *spandrels][0].unit, system)
    describer = Describer(
        system,
        lengths,
        levels,
        concretes,
        usual=used.most_common(1)[0][0],
        placeholder_fc="21 MPa" if code.si else "3000 psi",
        wall_thicknesses=_wall_thicknesses(export, system),
        peak_moments=_peak_moments(rows, choice),
    )
    members = [*map(describer.of, segments(piers, spandrels, levels))]
    members += map(
        describer.of_spandrel, sorted(spandrels, key=lambda each: (each.label, levels.order.get(fold(each.story), 0)))
    )
    head = Head(
        name=" ".join(name.split()),
        code=code,
        why_this_code=why_this_code,
        height=lengths.height(levels.height) if levels.height else None,
        usual=describer.usual,
        placeholder_fc=describer.placeholder_fc,
        concretes=list(used),
        kinds={member.kind for member in members},
        link=link,
        choice=choice,
        displacement_cases=_displacement_cases(export, system, choice),
        doubts={key: text for key, text in (("combinations", " ".join(guesses)), ("stories", levels.doubt)) if text},
        has_story_table=levels.has_story_table,
    )

    def write(to_confirm: Collection[str], confirmed: Collection[str]) -> str:
        ids = ids_of(members)
        body = (line for member, id_ in zip(members, ids, strict=True) for line in member.lines(id_, confirmed))
        return "\n".join([*head.lines(to_confirm, confirmed), *body, ""])

    return write, head


def _wall_thicknesses(export: Export, system: UnitSystem) -> list[float]:
    thicknesses = []
    for data in export[Layout.WALL_PROPERTIES]:
        column = data.column("Wall Thickness")
        data.judge_numerals([column])
        thicknesses += data.quantities(column, Kind.LENGTH, system, export.units.get("size"), "size")
    return thicknesses


def _peak_moments(rows: Sequence[ForceRow], choice: Choice) -> dict[tuple[str, str], float]:
    seismic, peaks = set(choice.seismic), dict[tuple[str, str], float]()
    for row in rows:
        if row.table.member == PIER and row.case in seismic:
            key = fold(row.label), fold(row.story)
            peaks[key] = max(peaks.get(key, 0.0), abs(row.effects.M))
    return peaks


def _displacement_cases(export: Export, system: UnitSystem, choice: Choice) -> list[str]:
    """The earthquake cases and the seismic combinations: the greatest of them all is used."""
    types = {row.case: fold(row.case_type) for row in read_displacements(export, system)}
    return [
        case
        for case, type_ in types.items()
        if case in choice.seismic
        or "spec" in type_
        or (names_the_earthquake(case) and choice.ignored.get(case, "unfactored") == "unfactored")
    ]


def _read_back(text: str, target: Path) -> Project:
    try:
        return parse_project(text.encode("utf-8"), str(target))
    except InputError as error:
        lead = "The export makes a project that cannot be read, so none was written. Check its units and sizes:"
        raise InputError([lead, *error.problems]) from None
