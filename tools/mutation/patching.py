"""Puts changed source into the running process, since importing the package again takes a hundred tests' time."""

import ast
import gc
import linecache
import sys
from collections import defaultdict
from collections.abc import Iterator
from functools import _lru_cache_wrapper
from pathlib import Path
from types import CodeType, FunctionType
from typing import Any

from calclib.equation.decorator import Equation
from calclib.units import compare
from calclib.units.edition import EDITIONS
from tools.mutation.mutants import Mutant

Place = tuple[str, int]
_CHECKING = ("calclib.elements", "calclib.kinds.", "calclib.loads")


def _codes(code: CodeType) -> Iterator[CodeType]:
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield constant
            yield from _codes(constant)


def _identity(code: CodeType) -> tuple[str, int, str]:
    return code.co_filename, code.co_firstlineno, code.co_qualname


def _names_of(path: Path) -> dict[str, Any]:
    return vars(sys.modules[".".join(path.with_suffix("").parts)])


class _Probes(ast.NodeTransformer):
    """Has each statement of a function report its lines. A tracer would double the time of the tests."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.inside = 0
        self.statement_of: dict[Place, Place] = {}

    def visit(self, node: ast.AST) -> Any:
        is_probed = isinstance(node, ast.stmt) and self.inside
        if is_probed:
            place = (self.path.as_posix(), node.lineno)
            self.statement_of |= {(place[0], line): place for line in range(node.lineno, node.end_lineno + 1)}
        self.inside += isinstance(node, ast.FunctionDef)
        self.generic_visit(node)
        self.inside -= isinstance(node, ast.FunctionDef)
        return [*ast.parse(f"_reached({place!r})").body, node] if is_probed else node


class Package:
    """The live functions and equations of calclib."""

    def __init__(self) -> None:
        self.functions: dict[tuple[str, int, str], list[FunctionType]] = defaultdict(list)
        self.equations: list[Any] = []
        self.caches: list[Any] = []
        self.reached: set[Place] = set()
        self.statement_of: dict[Place, Place] = {}
        for each in gc.get_objects():
            if type(each) is FunctionType:
                self.functions[_identity(each.__code__)].append(each)
            elif type(each) is Equation:
                self.equations.append(each)
            elif type(each) is _lru_cache_wrapper and each.__module__.startswith(_CHECKING):
                self.caches.append(each)
        for equation in self.equations:
            for code in filter(equation.applies_to, EDITIONS):
                equation.program(code)

    def forget(self) -> None:
        for cache in self.caches:
            cache.cache_clear()

    def _swap(self, path: Path, tree: ast.Module) -> None:
        for code in _codes(compile(tree, str(path.resolve()), "exec")):
            for function in self.functions.get(_identity(code), ()):
                function.__code__ = code

    def watch(self, path: Path) -> None:
        """From now on, `reached` gathers the statements of this file that run. An equation counts as one."""
        probes, names = _Probes(path), _names_of(path)
        names["_reached"] = self.reached.add
        self._swap(path, probes.visit(ast.parse(path.read_text(encoding="utf-8"))))
        self.statement_of |= probes.statement_of
        for equation in names.values():
            if type(equation) is Equation and equation.source.filename == str(path.resolve()):
                tree = equation.source.tree
                place = (path.as_posix(), tree.lineno)
                lines = range(tree.decorator_list[0].lineno, tree.end_lineno + 1)
                self.statement_of |= {(place[0], line): place for line in lines}
                for program in equation._programs.values():
                    program.compute = self._reporting(program.compute, place)

    def _reporting(self, compute: Any, place: Place) -> Any:
        return lambda *arguments: self.reached.add(place) or compute(*arguments)

    def apply(self, mutant: Mutant) -> None:
        """It lasts until another mutant of the same statement replaces it."""
        names, filename = _names_of(mutant.path), str(mutant.path.resolve())
        if any(cache.__module__ == names["__name__"] for cache in self.caches):
            self.forget()
        names |= {test.__name__: test for test in compare.RELATIONS.values() if test.__name__ not in names}
        source = "\n" * (mutant.first_line - 1) + mutant.mutated
        tree, old = ast.parse(source), names.get(mutant.owner)
        if isinstance(tree.body[0], ast.ClassDef | ast.FunctionDef) and type(old) is not Equation:
            self._swap(mutant.path, tree)
            self._set_defaults(tree.body[0], old, names)
            return
        linecache.cache[filename] = (len(source), None, source.splitlines(keepends=True), filename)
        exec(compile(tree, filename, "exec"), names)
        new = names[mutant.owner]
        if type(old) is Equation:
            was, clause = old.source, old.clause
            for twin in (each for each in self.equations if each.source is was):
                twin.source, twin.clause = new.source, new.clause if twin.clause is clause else twin.clause
                twin._programs.clear()
            return
        for name, module in sys.modules.items():
            if name.startswith(("calclib.", "tests.")) and vars(module).get(mutant.owner) is old:
                setattr(module, mutant.owner, new)

    def _set_defaults(self, node: ast.stmt, owner: Any, names: dict[str, Any], prefix: str = "") -> None:
        def value(expression: ast.expr) -> Any:
            return eval(ast.unparse(expression), names)

        match node:
            case ast.FunctionDef(name, arguments):
                line = min(each.lineno for each in (node, *node.decorator_list))
                for live in self.functions.get((names["__file__"], line, prefix + name), ()):
                    live.__defaults__ = tuple(map(value, arguments.defaults))
                    pairs = zip(arguments.kwonlyargs, arguments.kw_defaults, strict=True)
                    live.__kwdefaults__ = {argument.arg: value(default) for argument, default in pairs if default}
            case ast.ClassDef(name):
                for member in node.body:
                    self._set_defaults(member, owner, names, f"{name}.")
            case ast.Assign([ast.Name(name)], ast.Constant(constant)):
                setattr(owner, name, constant)
