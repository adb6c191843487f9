"""Running a command and taking its time and memory."""

import os
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent.parent
PROGRAMS = Path(__file__).resolve().parent / "programs"
CLPC = ROOT / "build" / "bin" / "clpc"
CLPI = ROOT / "build" / "bin" / "clpi"
SWIPL = ("swipl", "-f", "none", "-t", "halt")


@dataclass(frozen=True, order=True)
class Run:
    seconds: float
    megabytes: float
    output: str


def run(*command: object, status: int = 0) -> Run:
    """Raises an error unless the command exits with `status`."""
    start = time.perf_counter()
    with subprocess.Popen([str(word) for word in command], stdin=subprocess.DEVNULL, text=True,
                          stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as child:
        assert child.stdout
        output = child.stdout.read()
        _, result, usage = os.wait4(child.pid, 0)
        child.returncode = os.waitstatus_to_exitcode(result)
    if child.returncode != status:
        raise subprocess.CalledProcessError(child.returncode, child.args)
    return Run(time.perf_counter() - start, usage.ru_maxrss / 1024, output)


def best(*command: object, status: int = 0) -> Run:
    """The fastest of three runs."""
    return min(run(*command, status=status) for _ in range(3))


def row(*cells: object) -> None:
    print("| " + " | ".join(str(cell) for cell in cells) + " |", flush=True)


def header(*cells: str) -> None:
    print()
    row(*cells)
    row(*["---"] * len(cells))
