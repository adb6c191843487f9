"""How fast the programs that clpc writes run in SWI-Prolog."""

import tempfile
from pathlib import Path
from statistics import geometric_mean

from measuring import CLPC, HERE, PROGRAMS, SWIPL, files_in, header, row, run


def ask(*arguments: object) -> list[list[str]]:
    output = run(*SWIPL, HERE / "timing.pl", "--", *arguments).output
    return [line.split("\t") for line in output.splitlines()]


def of_control() -> bool:
    original = PROGRAMS / "directions.pl"
    with tempfile.TemporaryDirectory() as scratch:
        compiled = Path(scratch, "out.pl")
        run(CLPC, original, "-o", compiled)
        header("call", "forwards", "backwards")
        for name, *ratios in ask("directions", original, compiled):
            row(name, *(f"{float(ratio):.2f}" for ratio in ratios))
    return True


def of_specializing(folder: Path) -> bool:
    """The folder has descriptions in the format of the DPPD benchmarks."""
    results = []
    header("benchmark", "speedup", "growth", "compile time")
    with tempfile.TemporaryDirectory() as scratch:
        special = Path(scratch, "out.pl")
        for description in files_in(folder, "*.bm"):
            [[path, goal]] = ask("goal", description)
            # Some descriptions start a relative path with a slash.
            program = folder / path.lstrip("/")
            took = run(CLPC, "--passes=specialize", f"--goal={goal}", program, "-o", special).seconds
            [[speedup, growth]] = ask("specialized", description, program, special)
            results.append((float(speedup), float(growth), took))
            show(description.stem, *results[-1])
    show("geometric mean", *map(geometric_mean, zip(*results)))
    return True


def of_everyday(folder: Path) -> bool:
    """Each program has sample/1, which makes an input, and run/2, which is timed."""
    results = []
    header("program", "speedup", "growth", "compile time")
    with tempfile.TemporaryDirectory() as scratch:
        special = Path(scratch, "out.pl")
        for program in files_in(folder, "*.pl"):
            took = run(CLPC, "--passes=specialize", program, "-o", special).seconds
            [[speedup, growth]] = ask("everyday", program, special)
            results.append((float(speedup), float(growth), took))
            show(program.stem, *results[-1])
    show("geometric mean", *map(geometric_mean, zip(*results)))
    return True


def show(name: str, speedup: float, growth: float, seconds: float) -> None:
    row(name, f"{speedup:.2f}", f"{growth:.2f}", f"{1000 * seconds:.0f} ms")
