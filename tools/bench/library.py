"""SWI-Prolog's own library, compiled in a copy of its home and loaded from there."""

import re
import shutil
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from measuring import CLPC, HERE, SWIPL, attempt, files_in, header, row, run

GENERATED = re.compile(rb"__original|_\d+__\d")


def loaded(home: Path, name: Path) -> set[str]:
    """The complaints that loading a file brings, and the predicates that it defines."""
    result = attempt("swipl", f"--home={home}", *SWIPL[1:], HERE / "loading.pl", "--",
                     home / "library" / name)
    return {f"exit {result.status}", *result.output.splitlines()}


def measure(patterns: list[str], passes: str | None) -> bool:
    flags = [f"--passes={passes}"] if passes else []
    home = Path(run("swipl", "--home").output.strip())
    names = [file.relative_to(home / "library") for file in files_in(home / "library", *patterns)
             if file.name not in ("INDEX.pl", "MKINDEX.pl")]
    with tempfile.TemporaryDirectory() as scratch, ThreadPoolExecutor(2) as pool:
        copy = Path(scratch, "home")
        shutil.copytree(home, copy, ignore_dangling_symlinks=True)
        before = list(pool.map(lambda name: loaded(copy, name), names))
        runs = [attempt(CLPC, *flags, home / "library" / name, "-o", copy / "library" / name)
                for name in names]
        after = list(pool.map(lambda name: loaded(copy, name), names))
        controlled = sum(bool(GENERATED.search((copy / "library" / name).read_bytes()))
                         for name in names)
    failed = changed = 0
    for name, result, old, new in zip(names, runs, before, after):
        # Compiled code has more predicates.
        difference = old - new | {line for line in new - old if not line.startswith("defines")}
        # SWI-Prolog cannot read some files either, for want of their operators.
        fails = result.status != 0 and (result.status != 1 or "error syntax_error" not in old)
        failed += fails
        changed += bool(difference)
        if fails or difference:
            print(name, f"status {result.status}", *sorted(difference)[:3], sep="\n  ")
    header("files", "with new predicates", "with syntax errors", "failed", "load otherwise", "in all", "slowest")
    row(len(names), controlled, sum(each.status != 0 for each in runs) - failed, failed, changed, f"{sum(each.seconds for each in runs):.0f} s",
        f"{max(runs).seconds:.1f} s")
    return not failed and not changed
