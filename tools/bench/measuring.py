"""Running a command and taking its time and memory."""

import os
import subprocess
import sys
import threading
import time
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
PROGRAMS = HERE / "programs"
BIN = Path(os.environ.get("CLPC_BIN", ROOT / "build" / "bin"))
CLPC = BIN / "clpc"
CLPI = BIN / "clpi"
SWIPL = ("swipl", "--no-packs", "-f", "none", "-t", "halt")
TIME_LIMIT = 300


@dataclass(frozen=True, order=True)
class Run:
    seconds: float
    megabytes: float
    status: int
    output: str


def attempt(*command: object) -> Run:
    """A command that passes the time limit is killed."""
    start = time.perf_counter()
    with subprocess.Popen([str(word) for word in command], stdin=subprocess.DEVNULL,
                          stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as child:
        assert child.stdout
        watchdog = threading.Timer(TIME_LIMIT, child.kill)
        watchdog.start()
        output = child.stdout.read()
        _, result, usage = os.wait4(child.pid, 0)
        seconds = time.perf_counter() - start
        watchdog.cancel()
        child.returncode = os.waitstatus_to_exitcode(result)
    return Run(seconds, usage.ru_maxrss / 1024, child.returncode, output.decode(errors="replace"))


def run(*command: object, status: int = 0) -> Run:
    """Raises an error unless the command exits with `status`."""
    result = attempt(*command)
    if result.status != status:
        raise subprocess.CalledProcessError(result.status, [str(word) for word in command])
    return result


def best(*command: object, status: int = 0) -> Run:
    """The fastest of three runs."""
    return min(run(*command, status=status) for _ in range(3))


def files_in(folder: Path, *patterns: str) -> list[Path]:
    found = sorted({file for pattern in patterns for file in folder.glob(pattern)})
    if not found:
        sys.exit(f"no file in {folder} matches {' or '.join(patterns)}")
    return found


def row(*cells: object) -> None:
    print("| " + " | ".join(str(cell) for cell in cells) + " |", flush=True)


def header(*cells: str) -> None:
    print()
    row(*cells)
    row(*["---"] * len(cells))
