#!/usr/bin/env python3
"""Measures the programs in build/bin, and prints the tables of docs/figures.md."""

import argparse
from typing import Callable

import engine

PARTS: dict[str, Callable[[], None]] = {"engine": engine.measure}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("part", choices=PARTS)
    PARTS[parser.parse_args().part]()


if __name__ == "__main__":
    main()
