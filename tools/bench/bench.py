#!/usr/bin/env python3
"""Measures the programs in build/bin, or in $CLPC_BIN, for docs/figures.md."""

import argparse
import sys
from pathlib import Path
from typing import Callable

import checking
import engine
import folders
import library
import scale
import shapes
import speed
from measuring import PROGRAMS, ROOT

FIXED: dict[str, Callable[[], bool]] = {
    "editing": checking.of_editing,
    "engine": engine.measure,
    "scale": scale.measure,
    "speed": speed.of_control,
}
# These take a folder, which has a default.
OF_FOLDER: dict[str, tuple[Callable[[Path], bool], Path]] = {
    "compile": (folders.compile_all, ROOT / "test" / "Freeze" / "users"),
    "everyday": (speed.of_everyday, PROGRAMS / "everyday"),
    "prove": (folders.prove_all, PROGRAMS / "queries"),
    "shapes": (shapes.measure, PROGRAMS / "shapes"),
    "specialize": (speed.of_specializing, PROGRAMS),
}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("part", choices=[*FIXED, *OF_FOLDER, "check", "library"])
    parser.add_argument("--programs", type=Path, metavar="FOLDER",
                        help="the inputs of " + ", ".join(OF_FOLDER))
    parser.add_argument("--only", nargs="+", default=["**/*.pl"], metavar="PATTERN",
                        help="the files of SWI-Prolog's library to take")
    parser.add_argument("--passes", help="what library runs, if not the default passes")
    options = parser.parse_args()
    if options.part in OF_FOLDER:
        measure, default = OF_FOLDER[options.part]
        passed = measure(options.programs or default)
    elif options.programs:
        parser.error(f"{options.part} takes no --programs")
    elif options.part == "check":
        passed = checking.of_library(options.only)
    elif options.part == "library":
        passed = library.measure(options.only, options.passes)
    else:
        passed = FIXED[options.part]()
    return 0 if passed else 1


if __name__ == "__main__":
    sys.exit(main())
