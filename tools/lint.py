#!/usr/bin/env python3
"""Runs every linter on the files that git tracks. `tools/run lint` calls it."""

import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CACHE = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "clpc-tidy"
LAYERS = re.findall(r"add_subdirectory\((\w+)\)", (ROOT / "lib/CMakeLists.txt").read_text())


def tracked(*patterns: str) -> list[str]:
    listing = subprocess.check_output(["git", "ls-files", "-z", "--", *patterns], text=True)
    return [name for name in listing.split("\0") if name]


def passes(*command: str) -> bool:
    done = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    if done.returncode != 0:
        print(done.stdout, flush=True)
    return done.returncode == 0


def linked_by(library: str) -> set[str]:
    """The library and all that it links."""
    named = re.findall(r"\bclpc(\w+)", Path("lib", library, "CMakeLists.txt").read_text())
    return {library}.union(*(linked_by(used) for used in named
                             if used in LAYERS[:LAYERS.index(library)]))


def layers_hold() -> bool:
    """A library includes only those that it links, which come before it."""
    faults = []
    allowed = {library: linked_by(library) for library in LAYERS}
    for name in tracked("lib/*.h", "lib/*.cpp", "include/*.h"):
        own = next(part for part in Path(name).parts if part in LAYERS)
        text = Path(name).read_text()
        faults += [f"{name}: {own} may not include {used}"
                   for used in re.findall(r'#include "(?:clpc/|\.\./)*(\w+)/', text)
                   if used in LAYERS and used not in allowed[own]]
        if own != "Domain" and re.search(r"#include <(ppl\.hh|bdd\.h)>", text):
            faults.append(f"{name}: only Domain may use PPL and BuDDy")
        if "Analysis" not in allowed[own] and re.search(r"\bAnalyses\b", text):
            faults.append(f"{name}: take what is read, and not all the Analyses")

    lines = {library: sum(Path(name).read_text().count("\n") for name in tracked(f"lib/{library}"))
             for library in LAYERS}
    faults += [f"{library} is more than a fifth of lib/"
               for library, count in lines.items() if 5 * count > sum(lines.values())]
    print(*faults, sep="\n", end="\n" if faults else "")
    return not faults


def fingerprint(entry: dict[str, str]) -> str:
    """Covers all that clang-tidy's verdict on a source file depends on."""
    words = shlex.split(entry["command"])
    flags = words[1:words.index("-o")]
    rule = subprocess.check_output([words[0], *flags, "-MM", entry["file"]], text=True)
    digest = hashlib.sha256(" ".join(flags).replace(str(ROOT), "").encode())
    digest.update(subprocess.check_output(["clang-tidy-19", "--version"]))
    for name in [*tracked("*.clang-tidy"), *shlex.split(rule.replace("\\\n", ""))[1:]]:
        digest.update(Path(name).read_bytes())
    return digest.hexdigest()


def is_tidy(entry: dict[str, str]) -> bool:
    stamp = CACHE / fingerprint(entry)
    if not stamp.exists() and passes("clang-tidy-19", "-p", "build", "--quiet", entry["file"]):
        stamp.touch()
    return stamp.exists()


def all_tidy() -> bool:
    CACHE.mkdir(parents=True, exist_ok=True)
    entries = json.loads(Path("build/compile_commands.json").read_text())
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        return all(list(pool.map(is_tidy, entries)))


def main() -> int:
    os.chdir(ROOT)
    results = {
        "clang-format": passes("clang-format-19", "--dry-run", "--Werror", *tracked("*.h", "*.cpp")),
        "layers": layers_hold(),
        "shellcheck": passes("shellcheck", "tools/run", ".ci/run"),
        "pyflakes": passes("pyflakes3", *tracked("*.py")),
        "mypy": passes("mypy", "--strict", "--cache-dir=build/mypy", *tracked("tools/*.py")),
        "clang-tidy": all_tidy(),
    }
    for name, passed in results.items():
        print(f"{name}: {'clean' if passed else 'FAILED'}")
    return 0 if all(results.values()) else 1


if __name__ == "__main__":
    sys.exit(main())
