"""Time and memory on large generated programs, and on a tenth of each."""

import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import Callable

from measuring import CLPC, best, header, row


def small_components(clauses: int) -> str:
    """Groups of ten clauses: append, reverse, a tree walk and a mutual recursion."""
    return "".join(f"""
app{n}([], Ys, Ys).
app{n}([X|Xs], Ys, [X|Zs]) :- app{n}(Xs, Ys, Zs).
rev{n}([], []).
rev{n}([X|Xs], Zs) :- rev{n}(Xs, Ys), app{n}(Ys, [X], Zs).
tips{n}(tip(X), [X]).
tips{n}(fork(L, R), Zs) :- tips{n}(L, Xs), tips{n}(R, Ys), app{n}(Xs, Ys, Zs).
even{n}(0).
even{n}(s(N)) :- odd{n}(N).
odd{n}(s(0)).
odd{n}(s(s(N))) :- odd{n}(N), even{n}(s(N)).
""" for n in range(clauses // 10))


def chain(clauses: int) -> str:
    return "p0(_, _).\n" + "".join(
        f"p{n + 1}([], []).\np{n + 1}([X|Xs], [Y|Ys]) :- p{n}(X, Y), p{n + 1}(Xs, Ys).\n"
        for n in range(clauses // 2))


def facts(count: int) -> str:
    return "path(X, Y) :- edge(X, Y, _).\npath(X, Z) :- path(X, Y), edge(Y, Z, _).\n" + "".join(
        f"edge(n{n // 2}, n{n + 1}, {n % 97}).\n" for n in range(count))


def one_component(predicates: int) -> str:
    return "".join(f"p{n}([], []).\np{n}([X|Xs], [X|Ys]) :- p{(n + 1) % predicates}(Xs, Ys).\n"
                   for n in range(predicates))


def wide(arguments: int) -> str:
    def call(argument: str) -> str:
        return "p(" + ", ".join(argument.format(n) for n in range(arguments)) + ")"
    return f"{call('[]')}.\n{call('[_|T{}]')} :- {call('T{}')}.\n"


def long_list(elements: int) -> str:
    return (f"data([{', '.join(str(n) for n in range(elements))}]).\n"
            "len([], 0).\nlen([_|T], s(N)) :- len(T, N).\nsize(N) :- data(L), len(L, N).\n")


INPUTS: list[tuple[str, Callable[[int], str], int]] = [
    ("clauses in small recursive components", small_components, 10_000),
    ("clauses in a chain of recursive predicates", chain, 10_000),
    ("facts under a recursion", facts, 200_000),
    ("predicates in one component", one_component, 200),
    ("arguments of one predicate", wide, 30),
    ("elements in a list", long_list, 1_000_000),
]


def write(file: Path, generate: Callable[[int], str], count: int) -> None:
    file.write_text(generate(count))


def measure() -> bool:
    header("input", "time", "memory", "time of a tenth", "memory of a tenth")
    # A child's peak memory is at least its parent's, so another process writes.
    with tempfile.TemporaryDirectory() as scratch, ProcessPoolExecutor(1) as writer:
        source = Path(scratch, "in.pl")
        for name, generate, size in INPUTS:
            cells = []
            for count in (size, size // 10):
                writer.submit(write, source, generate, count).result()
                result = best(CLPC, source, "-o", Path(scratch, "out.pl"))
                cells += [f"{result.seconds:.2f} s", f"{result.megabytes:.0f} MB"]
            row(f"{size:,} {name}", *cells)
    return True
