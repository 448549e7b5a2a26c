"""BSA's loss over the long gap, through the coupled-tasks command."""

import json
import subprocess
from fractions import Fraction


def makespan(table: str, algorithm: str) -> Fraction:
    command = ["coupled-tasks", "solve", "--json", "--algorithm", algorithm]
    return Fraction(json.loads(subprocess.check_output(command, input=table, text=True))["makespan"])


for tenths in range(1, 10):
    table = f"gap,count\n4,4\n4.{tenths},12\n"
    print(f"4.{tenths}", makespan(table, "bsa") - makespan(table, "optimal"))
