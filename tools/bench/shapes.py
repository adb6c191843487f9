"""Calls that hang as written, beside code written by hand and beside tabling."""

import json
import re
import tempfile
from pathlib import Path

from measuring import CLPC, HERE, SWIPL, attempt, files_in, header, row, run


def measure(folder: Path) -> bool:
    """Each file is a program, the line `%% benchmark`, and what shapes.pl asks for."""
    header("shape", "size", "`clpc`", "by hand", "`:- table`")
    with tempfile.TemporaryDirectory() as scratch:
        return all([measure_file(file, Path(scratch)) for file in files_in(folder, "*.pl")])


def measure_file(file: Path, scratch: Path) -> bool:
    """False unless the compiled program has as many answers as the code by hand."""
    source, compiled, benchmark = (scratch / name for name in ("in.pl", "out.pl", "benchmark.pl"))
    program, rest = file.read_text().split("%% benchmark\n")
    source.write_text(program)
    benchmark.write_text(rest)
    run(CLPC, "--passes=loopcheck,freeze", source, "-o", compiled)
    [sizes] = re.findall(r"^sizes\((.*)\)\.$", rest, re.MULTILINE)

    agreed = True
    stuck: set[str] = set()
    for size in json.loads(sizes):
        counts, cells = [], []
        for way, code in ("program", compiled), ("by_hand", source), ("tabled", source):
            done = None if way in stuck else attempt(*SWIPL, HERE / "shapes.pl", "--", code,
                                                     benchmark, way, size)
            if done and done.output:
                count, seconds = done.output.split()
                counts.append(count)
                cells.append(f"{milliseconds(float(seconds))} ms, {done.megabytes:.0f} MB")
            else:
                stuck.add(way)
                cells.append("no end")
        agreed &= not stuck & {"program", "by_hand"} and counts[0] == counts[1]
        row(file.stem, f"{size:,}", *cells)
    return agreed


def milliseconds(seconds: float) -> str:
    return f"{1000 * seconds:.2g}" if seconds < 0.01 else f"{1000 * seconds:,.0f}"
