"""What is said of an element's input: its gaps, with which it cannot pass, and what is assumed of it."""

from calclib.elements.procedure import Case
from calclib.model.element import Element
from calclib.model.project import said_of
from calclib.model.text import literal
from calclib.results.check import Check, Provision
from calclib.results.work import NotChecked, Work, perform

_INPUT = Provision(
    "input", "scope", "18.10", "Complete input", "The input must describe the whole element and its loads."
)
_ASSUMPTIONS = Provision(
    "assumptions", "scope", "18.10", "Assumed input", "The results hold only where these assumptions do."
)


def input_checks(case: Case, element: Element) -> tuple[Check, ...]:
    statements = case.project.unresolved
    gaps = said_of(statements, element.id)
    gaps += [f"In {literal(x.element)}: {x.text}" for x in statements if x.element and x.element in element.members]

    def refuse(work: Work, _: Case) -> None:
        raise NotChecked(" ".join(dict.fromkeys(gaps)))

    assumed = said_of(case.project.assumptions, element.id)

    def disclose(work: Work, _: Case) -> None:
        work.finding = " ".join(assumed)

    wanted = ((_INPUT, refuse, gaps), (_ASSUMPTIONS, disclose, assumed))
    return tuple(perform(provision, case.code, None, None, run, case) for provision, run, texts in wanted if texts)
