"""Compiling and proving every program of a folder."""

import json
import tempfile
from collections import Counter
from pathlib import Path
from statistics import median

from measuring import CLPC, attempt, files_in, header, row


def compile_all(folder: Path) -> bool:
    """False if the compiler crashes or hangs. It may refuse a file."""
    seconds, statuses, predicates = [], [], []
    with tempfile.TemporaryDirectory() as scratch:
        report = Path(scratch, "report.json")
        for file in files_in(folder, "**/*.pl"):
            result = min(attempt(CLPC, file) for _ in range(3))
            seconds.append(result.seconds)
            statuses.append(result.status)
            if attempt(CLPC, file, f"--report={report}").status == 0:
                predicates += json.loads(report.read_text())["predicates"]
    header("files", "refused", "median", "slowest", "predicates", "end as written",
           "end when compiled")
    row(len(seconds), statuses.count(1), f"{1000 * median(seconds):.0f} ms",
        f"{max(seconds):.2f} s", len(predicates),
        sum(each["ends_if"] == "true" for each in predicates),
        sum(each["always_terminates"] for each in predicates))
    return set(statuses) <= {0, 1}


def prove_all(folder: Path) -> bool:
    """Each file has a `%query:` line. False if one gets no verdict."""
    results = [attempt(CLPC, "--prove", file) for file in files_in(folder, "**/*.pl")]
    verdicts = Counter(result.output.partition("\n")[0] for result in results)
    seconds = [result.seconds for result in results]
    header("problems", "YES", "NO", "MAYBE", "median", "mean")
    row(len(results), verdicts["YES"], verdicts["NO"], verdicts["MAYBE"],
        f"{1000 * median(seconds):.0f} ms", f"{1000 * sum(seconds) / len(seconds):.0f} ms")
    return set(verdicts) <= {"YES", "NO", "MAYBE"}
