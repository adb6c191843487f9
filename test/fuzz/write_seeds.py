"""write_seeds.py FOLDER

Cuts the tests into small Prolog files, to start the fuzzer from.
"""

import re
import sys
from pathlib import Path

TESTS = Path(__file__).resolve().parent.parent
IR = ":- clpc_ir(1).\n:- norm(list_length).\np(0, 0).\np(X+1, Y) :- {Y >= Z+1}, p(X, Z).\n"


def parts(test):
    """The files that split-file would make, and each paragraph of those."""
    files = re.split(r"^\S*--- .*\n", test.read_text(), flags=re.M)
    for text in files[1:] or files:
        code = re.sub(r"^%.*\n", "", text, flags=re.M)
        yield from [code, *code.split("\n\n")]


seeds = {part for test in [*TESTS.rglob("*.pl"), *TESTS.rglob("*.test")] for part in parts(test)}
for number, seed in enumerate(sorted(seeds | {IR})):
    if len(seed) < 2000:
        # The length chooses the job.
        for padding in range(8):
            Path(sys.argv[1], f"seed-{number}-{padding}").write_text(seed + "\n" * padding)
