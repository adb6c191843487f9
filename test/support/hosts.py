"""Compiles programs for another Prolog system, and judges them there.

usage: hosts.py SYSTEM PROGRAM...

SYSTEM is iso (GNU Prolog), scryer, trealla or swipl-wasm. The `%!` lines are those
of judge.pl, but `same` compares only answers, their order and errors.
"""

import os
import re
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

HERE = Path(__file__).resolve().parent
SCRYER = "".join(f":- use_module(library({name})).\n" for name in ("lists", "dcgs", "between", "iso_ext"))
PLAIN = "judge_copy(T, C, Gs) :- copy_term(T, C, Gs).\n"
CHARS = "judge_text(T, A) :- write_term_to_chars(T, [quoted(true)], Cs), atom_chars(A, Cs).\n"
PRIMITIVES = {
    "iso": "judge_copy(T, C, []) :- copy_term(T, C).\njudge_text(T, A) :- writeq_to_atom(A, T).\n",
    "scryer": ":- use_module(library(charsio)).\n:- use_module(library(iso_ext)).\n" + PLAIN + CHARS,
    "trealla": "judge_copy(T, C, Gs) :- copy_term(T, _, Own), copy_term_nat(T-Own, C-Gs).\n" + CHARS,
    "swipl-wasm": PLAIN + "judge_text(T, A) :- format(atom(A), '~q', [T]).\n",
    "swi": PLAIN + "judge_text(T, A) :- format(atom(A), '~q', [T]).\n",
}
SWI_ONLY = r"\b(with_output_to|aggregate_all|numlist|call_with_inference_limit)\("
EXPECTED = {"fixed": "bag", "gives": "bag", "waits": "bag", "set": "set", "distinct": "set"}


def run(system, programs, cases):
    """The line for each case, and all else that looks like a complaint."""
    with tempfile.TemporaryDirectory() as folder:
        judge = Path(folder, "judge.pl")
        judge.write_text(PRIMITIVES[system] + (HERE / "hosts.pl").read_text() + "".join(
            f"judge_case(({goal}), {expected}) :- \\+ \\+ _ = f(({goal}), {expected}).\n" for goal, expected in cases))
        files = [*programs, judge]
        if system == "iso":
            command = ["gprolog", *(word for file in files for word in ("--consult-file", file)),
                       "--entry-goal", "judge_case(G, E), judge_line(G, E, L), format('= ~a~n', [L]), fail ; halt"]
        elif system == "swi":
            command = ["swipl", "--no-packs", "-f", "none", "-g", "judged(Text), write(Text)", "-t", "halt", *files]
        else:
            # The optimising compiler takes longer than the tests do.
            command = ["node", "--liftoff-only", HERE / "hosts.cjs", os.environ["CLPC_HOSTS"], system, *files]
        try:
            printed = subprocess.run(command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, text=True,
                                     stderr=subprocess.STDOUT, errors="replace", timeout=90).stdout
        except subprocess.TimeoutExpired:
            printed = "error: no end"
    lines = re.findall(r"^= (.*)$", printed, re.M)
    complaints = re.findall(r"^(?!= |.*judge_case|.*singleton: _|.*overwriting)(?:.*warning|.*error).*$", printed, re.M | re.I)
    return lines, complaints if len(lines) == len(cases) else [printed[:500] + printed[-500:] or "no result"]


def cases_of(system, text):
    for kind, claim in re.findall(r"^%! (\w+): (.*)$", text, re.M):
        if system.startswith("swi") or not re.search(SWI_ONLY, claim):
            goal, _, answers = claim.partition(" ==> ")
            yield goal, f"{EXPECTED[kind]}({answers})" if answers else kind


def compile_for(system, path, folder):
    source, output = Path(folder, path.name), Path(folder, "compiled-" + path.name)
    text = path.read_text()
    if system in ("scryer", "trealla"):
        text = text.replace("library(clpfd)", "library(clpz)")
    source.write_text(SCRYER * (system == "scryer" and ":- module(" not in text) + text)
    target = "swi" if system == "swipl-wasm" else system
    subprocess.run(["clpc", "--verify-each", f"--target={target}", source, "-o", output], check=True)
    return source, output


def faults_of(system, path):
    """Files that `%! beside:` names are loaded first."""
    text = path.read_text()
    others = [path.parent / name for name in re.findall(r"^%! beside: (.*)$", text, re.M)]
    cases = [case for case in cases_of(system, text) if case[1] != "beside"]
    compared = [case for case in cases if case[1] in ("same", "ordered", "answers")]
    with tempfile.TemporaryDirectory() as folder:
        sources, outputs = zip(*(compile_for(system, each, folder) for each in [*others, path]))
        lines, faults = run(system, outputs, cases)
        written = dict(zip(compared, run(system, sources, compared)[0])) if compared else {}
    faults += [f"{case[0]} gives {line}, not {written.get(case, case[1])}"
               for case, line in zip(cases, lines) if line != written.get(case, "right")]
    return len(cases), [f"{system}: {path}: {fault}" for fault in faults + ["no case"] * (not cases)]


def main(system, *programs):
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(pool.map(lambda name: faults_of(system, Path(name)), programs))
    faults = [fault for _, own in results for fault in own]
    print(*faults, f"{system}: programs={len(results)} cases={sum(count for count, _ in results)} "
                   f"faults={len(faults)}", sep="\n")
    return 1 if faults or not results else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
