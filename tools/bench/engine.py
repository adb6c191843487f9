"""The speed of clpi, and the cost of its checks."""

from measuring import CLPI, PROGRAMS, SWIPL, best, header, row


def measure() -> bool:
    program = PROGRAMS / "engine.pl"
    prolog = best(*SWIPL, "-g", "reverse_often(5000)", program).seconds
    own = best(CLPI, program, "--goal=reverse_often(5000)", "--loop-check=none").seconds
    header("naive reverse, 26 million steps", "seconds", "against SWI-Prolog")
    row("SWI-Prolog", f"{prolog:.2f}", "1.0")
    row("`clpi --loop-check=none`", f"{own:.2f}", f"{own / prolog:.1f}")

    header("check", "200,000 steps", "2,000,000 steps", "ratio")
    for check in (["periodic"], ["evr", "--checkpoints=triangular"],
                  ["sir", "--checkpoints=triangular"], ["cvr", "--checkpoints=triangular"]):
        few, many = (best(CLPI, program, "--goal=count([o,o,o,o,o,o,o,o,o,o,o,o,o,o,o,o,o,o,o,o,o,o])",
                          f"--max-steps={steps}", "--loop-check", *check, status=3).seconds
                     for steps in (200_000, 2_000_000))
        row(f"`{' '.join(check)}`", f"{few:.3f} s", f"{many:.3f} s", f"{many / few:.1f}")
    return True
