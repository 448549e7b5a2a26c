"""Solves one instance with OR-Tools CP-SAT, as a yardstick for the search.

Reads a request of the JavaScript API as JSON on standard input, and writes the answer as JSON.
The model has an interval variable for each operation, one no-overlap constraint, and each
family's tasks in order. Only the solve is timed: not Python's start, nor building the model.
"""

import json
import math
import sys
import time
from dataclasses import dataclass
from fractions import Fraction

from ortools.sat.python import cp_model

THREADS = 2


@dataclass(frozen=True)
class Family:
    """Identical tasks, in whole ticks."""

    a: int
    gap: int
    b: int
    count: int

    @property
    def span(self) -> int:
        """From the start of a to the end of b."""
        return self.a + self.gap + self.b


def in_ticks(families: list[dict[str, str | int]]) -> tuple[list[Family], int]:
    """Scales the durations to integers. Returns the families and the ticks in a unit of time."""
    durations = [[Fraction(str(f.get(key, 1))) for key in ("a", "gap", "b")] for f in families]
    scale = math.lcm(*(duration.denominator for row in durations for duration in row))
    scaled = [
        Family(int(a * scale), int(gap * scale), int(b * scale), int(family["count"]))
        for family, (a, gap, b) in zip(families, durations, strict=True)
    ]
    return scaled, scale


def build_model(families: list[Family]) -> cp_model.CpModel:
    """Minimises the makespan."""
    model = cp_model.CpModel()
    horizon = sum(family.span * family.count for family in families)
    makespan = model.new_int_var(0, horizon, "makespan")
    operations = []
    for family in families:
        previous = None
        for _ in range(family.count):
            start = model.new_int_var(0, horizon - family.span, "")
            b_start = start + family.a + family.gap
            operations.append(model.new_fixed_size_interval_var(start, family.a, ""))
            operations.append(model.new_fixed_size_interval_var(b_start, family.b, ""))
            model.add(makespan >= start + family.span)
            if previous is not None:
                model.add(start >= previous + family.a)
            previous = start
    model.add_no_overlap(operations)
    model.minimize(makespan)
    return model


def main() -> None:
    """Answers the request on standard input. The makespan is null if no schedule was found."""
    request = json.load(sys.stdin)
    families, scale = in_ticks(request["families"])
    model = build_model(families)
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = THREADS
    solver.parameters.max_time_in_seconds = request["timeLimitMs"] / 1000

    began = time.perf_counter()
    status = solver.solve(model)
    elapsed = time.perf_counter() - began

    if status not in (cp_model.OPTIMAL, cp_model.FEASIBLE, cp_model.UNKNOWN):
        sys.exit(f"CP-SAT answered {solver.status_name(status)}")
    is_found = status != cp_model.UNKNOWN
    answer = {
        "makespan": str(Fraction(round(solver.objective_value), scale)) if is_found else None,
        "isProved": status == cp_model.OPTIMAL,
        "ms": elapsed * 1000,
    }
    json.dump(answer, sys.stdout)


if __name__ == "__main__":
    main()
