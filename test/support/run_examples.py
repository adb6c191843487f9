"""run_examples.py EXAMPLES SCRATCH PAGE...

Runs each `$ command` of the pages' `console` blocks in a copy of EXAMPLES, and
compares what it prints with the lines after it. A line `...` stands for any
lines, and blank lines do not count.
"""

import re
import shutil
import subprocess
import sys
from pathlib import Path


def lines(text):
    return [line.rstrip() for line in text.splitlines() if line.strip()]


def matches(expected, printed):
    pattern = "".join(r"(?:.*\n)*" if line == "..." else re.escape(line) + "\n"
                      for line in lines(expected))
    return re.fullmatch(pattern, "".join(line + "\n" for line in lines(printed)))


def main(examples, scratch, *pages):
    ran = failed = 0
    for page in pages:
        shutil.rmtree(scratch, ignore_errors=True)
        shutil.copytree(examples, scratch)
        for block in re.findall(r"^```console\n(.*?)^```", Path(page).read_text(), re.M | re.S):
            for step in re.split(r"^\$ ", block, flags=re.M)[1:]:
                command, _, expected = step.partition("\n")
                printed = subprocess.run(command, shell=True, cwd=scratch, text=True, timeout=120,
                                         stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                                         stderr=subprocess.STDOUT).stdout
                ran += 1
                if not matches(expected, printed):
                    failed += 1
                    print(f"{page}: $ {command}\n{printed}")
    return 1 if failed or not ran else 0


sys.exit(main(*sys.argv[1:]))
