#!/usr/bin/env python3
"""Checks the examples' leakage-free circuits against Stim: error model, distance and detectors.

    python3 benchmarks/crosscheck_examples.py [NAME.lcd ...]

Needs `pip install stim`. It takes all examples unless some are named. It prints a line for each
experiment, and exits with status 1 if Stim disagrees on any. The variable LCD names another launcher
than this clone's.
"""

import functools
import pathlib
import re
import subprocess
import sys

import stim
from crosscheck_stim import LCD, Disagreement, compare_models, lcd

EXAMPLES = pathlib.Path(__file__).resolve().parent.parent / "examples"
# Beyond each example's own values: other sizes, even ones too.
VARIANTS = {
    "leakage-memory.lcd": ["d=3", "d=4", "d=7"],
    "bad-hook.lcd": ["d=3", "d=6", "d=7", "d=9"],
    "stability.lcd": ["rounds=4"],
    "lattice-surgery.lcd": ["d=5", "d=7"],
    "hex-wiggling.lcd": ["d=3", "d=7"],
    "dead-qubits.lcd": ["d=5"],
}


def distance(model: stim.DetectorErrorModel) -> int:
    return len(model.shortest_graphlike_error(ignore_ungraphlike_errors=False))


@functools.cache
def findings(file: pathlib.Path, *settings: str) -> str:
    return subprocess.run([LCD, "check", file, *settings], capture_output=True, text=True, check=True).stderr


def warned_distance(file: pathlib.Path, experiment: str, settings: list[str]) -> int | None:
    """Returns the distance in a warning, unless that stands in another experiment."""
    lines = file.read_text("utf-8").splitlines()
    for line, found in re.findall(r":(\d+):\d+: warning: the circuit distance is (\d+)", findings(file, *settings)):
        above = re.findall(r"^experiment (\w+)", "\n".join(lines[: int(line)]), re.MULTILINE)
        if above[-1:] in ([], [experiment]):
            return int(found)
    return None


def promised_distance(file: pathlib.Path, settings: list[str]) -> int | None:
    """Returns the parameter d, in the examples where that is every patch's side."""
    if file.name not in ("lattice-surgery.lcd", "hex-wiggling.lcd", "dead-qubits.lcd", "bad-hook.lcd"):
        return None
    return int(
        re.findall(r"(?:^param d = |^d=)(\d+)", "\n".join([file.read_text("utf-8"), *settings]), re.MULTILINE)[-1]
    )


def check(file: pathlib.Path, experiment: str, settings: list[str]) -> str:
    arguments = [file, "--experiment", experiment, "--no_leakage", *settings]
    circuit = stim.Circuit(lcd("circuit", *arguments).decode())
    theirs = circuit.detector_error_model(decompose_errors=True, approximate_disjoint_errors=True)
    ours = stim.DetectorErrorModel(lcd("dem", *arguments).decode())
    compare_models(ours, theirs)
    found = distance(theirs)
    if distance(ours) != found:
        raise Disagreement(f"the distance is {distance(ours)}, but {found} in Stim")
    warned = warned_distance(file, experiment, settings)
    promised = promised_distance(file, settings)
    if warned != (None if promised in (None, found) else found):
        raise Disagreement(f"the warning gives distance {warned}, and Stim finds {found}")
    missing = circuit.missing_detectors()
    if len(missing) > 0:
        raise Disagreement(f"Stim finds {len(missing)} more detectors")
    return f"{circuit.num_detectors} detectors, distance {found}" + (", as warned" if warned else "")


def main() -> int:
    failures = 0
    for file in [EXAMPLES / name for name in sys.argv[1:]] or sorted(EXAMPLES.glob("*.lcd")):
        for experiment in re.findall(r"^experiment (\w+)", file.read_text("utf-8"), re.MULTILINE):
            for setting in ["", *VARIANTS.get(file.name, [])]:
                try:
                    result = check(file, experiment, ["--set", setting] if setting else [])
                except Disagreement as problem:
                    failures += 1
                    result = f"DISAGREES: {problem}"
                print(f"{file.name} {experiment} {setting}".strip() + f": {result}", flush=True)
    print(f"Stim {stim.__version__}: {failures} disagreements")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
