"""Holds the warnings of `clpc --check` to SWI-Prolog.

usage: judge_warnings.py [--any] FILE...

Each warning's query must hang, and what it says of compiling must be so. Unless
--any is given, the warnings must be those that `% warns: NAME` comments mark.
"""

import json
import re
import subprocess
import sys
import tempfile
from pathlib import Path

# A stack that overflows is a hang too.
RUN = """current_prolog_flag(argv, [File, Text, Digits]), load_files(File, []),
  term_string(Query, Text), atom_number(Digits, Limit),
  catch(with_output_to(string(_), call_with_inference_limit((Query -> true ; true), Limit, Result)),
        error(Error, _), Result = Error),
  ( memberchk(Result, [inference_limit_exceeded, resource_error(_)]) -> halt(7) ; halt(0) )"""


def hangs(path, query, limit=20_000):
    """Some loops are quadratic, so the limit is high only where an end is expected."""
    command = ["swipl", "--no-packs", "-f", "none", "-q", "-g", RUN, "--", str(path), query, str(limit)]
    try:
        return subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True,
                              timeout=30).returncode == 7
    except subprocess.TimeoutExpired:
        return True


def faults_of(path, marked):
    done = subprocess.run(["clpc", "--check", "--format=sarif", path], capture_output=True)
    results = json.loads(done.stdout)["runs"][0]["results"]
    found = sorted((each["locations"][0]["physicalLocation"]["region"]["startLine"], each["ruleId"])
                   for each in results)
    lines = Path(path).read_text(errors="replace").split("\n")
    wanted = [(number, name) for number, line in enumerate(lines, 1)
              for name in re.findall(r"% warns: ([\w-]+)", line)]
    if marked and (found != wanted or done.returncode != (2 if wanted else 0)):
        yield (f"status {done.returncode}, missed {sorted(set(wanted) - set(found))}, "
               f"unexpected {sorted(set(found) - set(wanted))}")
    warnings = [each["properties"] for each in results if each["level"] == "warning"]
    with tempfile.TemporaryDirectory() as folder:
        # Some directives are the very calls that hang.
        source, compiled = Path(folder, "source.pl"), Path(folder, "compiled.pl")
        source.write_text("\n".join(line for line in lines if not re.match(r":-.*% warns", line)))
        if warnings:
            subprocess.run(["clpc", source, "-o", compiled], check=True)
        for each in warnings:
            query, remedy = each["query"], each["remedy"]
            if not hangs(source, query):
                yield f"{query} does not hang"
            if (re.search(r"fixes it(:|$)", remedy) and hangs(compiled, query, 3_000_000)
                    or "does not fix" in remedy and not hangs(compiled, query, 1_000_000)):
                yield f"{query}: it is false that {remedy}"


def main():
    faults = [f"{path}: {fault}" for path in sys.argv[1:] if path != "--any"
              for fault in faults_of(path, "--any" not in sys.argv)]
    print(*faults, sep="\n")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
