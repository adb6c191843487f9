"""`clpc --check` on SWI-Prolog's library, and the language server on a long file."""

import json
import re
import statistics
import subprocess
import tempfile
import time
from pathlib import Path
from typing import Any

from measuring import BIN, CLPC, SWIPL, attempt, files_in, header, row, run

# A stack that overflows is a hang too.
HANGS = """current_prolog_flag(argv, [File, Text]), load_files(File, []), term_string(Query, Text),
  catch(call_with_inference_limit(ignore(Query), 10_000_000, Result), error(Result, _), true),
  ( nonvar(Result), memberchk(Result, [inference_limit_exceeded, resource_error(_)]) -> halt(7) ; halt )"""
EDITS = 20
SECTION = """%!  total_{0}(+Items:list, -Total) is det.
total_{0}([], 0).
total_{0}([item(_, Price)|Items], Total) :-
    total_{0}(Items, Rest),
    Total is Rest + Price.

%!  countdown_{0}(+N:nonneg, -Ns) is det.
countdown_{0}(N, Ns) :-
    (   N > 0
    ->  M is N - 1,
        Ns = [N|Rest],
        countdown_{0}(M, Rest)
    ;   Ns = []
    ).

link_{0}(a, b).  link_{0}(b, c).  link_{0}(c, a).
path_{0}(X, X, _).
path_{0}(X, Y, Seen) :- link_{0}(X, Z), \\+ memberchk(Z, Seen), path_{0}(Z, Y, [Z|Seen]).

words_{0}([W|Ws]) --> [W], {{ atom(W) }}, !, words_{0}(Ws).
words_{0}([]) --> [].

report_{0} :- countdown_{0}(10, Ns), forall(member(N, Ns), format("~w~n", [N])).


"""


def of_library(patterns: list[str]) -> bool:
    home = Path(run("swipl", "--home").output.strip())
    files = [file for file in files_in(home / "library", *patterns)
             if file.name not in ("INDEX.pl", "MKINDEX.pl")]
    crashed = warnings = false = predicates = conditions = 0
    seconds = 0.0
    for file in files:
        checked = attempt(CLPC, "--check", "--format=sarif", file)
        seconds += checked.seconds
        if checked.status not in (0, 1, 2):
            crashed += 1
            print(f"{file}: status {checked.status}")
            continue
        for result in json.loads(checked.output)["runs"][0]["results"]:
            if result["level"] == "warning":
                query = result["properties"]["query"]
                hangs = attempt(*SWIPL, "-g", HANGS, "--", file, query).status == 7
                warnings += 1
                false += not hangs
                print(f"{file}: {query} {'hangs' if hangs else 'DOES NOT HANG'}")
        listing = attempt(CLPC, "--prove", file).output
        verdicts = re.findall(r"^\S.*/\d+ (always ends|ends if|is not known)", listing, re.M)
        predicates += len(verdicts)
        conditions += sum(each != "is not known" for each in verdicts)
    header("files", "crashes", "warnings", "that do not hang", "time", "predicates", "with a condition")
    row(len(files), crashed, warnings, false, f"{seconds:.0f} s", f"{predicates:,}",
        f"{conditions / max(predicates, 1):.0%}")
    return not crashed and not false


class Editor:
    def __init__(self, server: "subprocess.Popen[bytes]") -> None:
        assert server.stdin and server.stdout
        self.requests, self.replies = server.stdin, server.stdout

    def exchange(self, **message: object) -> Any:
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self.requests.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.requests.flush()
        length = int(self.replies.readline().split(b":")[1])
        self.replies.readline()
        return json.loads(self.replies.read(length))


def of_editing() -> bool:
    """Each edit adds or removes a left recursion, and waits for the diagnostics."""
    text = "".join(SECTION.format(number) for number in range(40))
    times, right = [], True
    with tempfile.TemporaryDirectory() as scratch, subprocess.Popen(
            [BIN / "clpc-lsp"], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as server:
        editor, uri = Editor(server), Path(scratch, "long.pl").as_uri()
        editor.exchange(id=1, method="initialize", params={})
        editor.exchange(method="textDocument/didOpen",
                        params={"textDocument": {"uri": uri, "version": 0, "text": text}})
        for version in range(1, EDITS + 1):
            added = "sum --> sum, [+].\n" * (version % 2)
            start = time.perf_counter()
            reply = editor.exchange(method="textDocument/didChange",
                                    params={"textDocument": {"uri": uri, "version": version},
                                            "contentChanges": [{"text": text + added}]})
            times.append(1000 * (time.perf_counter() - start))
            right &= len(reply["params"]["diagnostics"]) == version % 2
    header("lines", "edits", "median", "slowest")
    row(f"{len(text.splitlines()):,}", EDITS, f"{statistics.median(times):.0f} ms", f"{max(times):.0f} ms")
    return right
