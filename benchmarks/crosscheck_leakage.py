#!/usr/bin/env python3
"""Checks lcd's leakage against deltakit-stim, and its lost atoms against exact simulation in Stim.

    benchmarks/with-peers benchmarks/crosscheck_leakage.py [--random N] [--shots N] [--only PART]

It prints a line for each comparison, and exits with status 1 if any disagrees. The authors' circuits
are compared if LCD_REFERENCE names the reference data. The variable LCD names another launcher.
"""

import argparse
import collections
import os
import pathlib
import random
import sys
import tempfile
from collections.abc import Callable, Iterator

import deltakit_stim
import numpy as np
import stim
from launcher import lcd

# Over some million comparisons, chance alone passes this about once in 500 runs.
MOST_SIGMAS = 6
QUBITS = 5
# The gates on which deltakit-stim lets a leak act.
LEAKY_GATES = ["CX", "CY", "CZ", "SQRT_XX", "SQRT_XX_DAG"]

Verdict = tuple[bool, str]


def sample(file: pathlib.Path, shots: int, bits: int, folder: pathlib.Path) -> np.ndarray:
    out = folder / "shots.b8"
    lcd("sample", file, "--shots", shots, "--seed=1", "--append_observables", "--out_format=b8", "--out", out)
    return np.unpackbits(np.fromfile(out, np.uint8).reshape(shots, -1), axis=1, count=bits, bitorder="little")


def worst_sigmas(ours: np.ndarray, theirs: np.ndarray) -> float:
    """Compares how often each bit, and each pair of bits, is set."""
    a, b = (bits.T.astype(np.float32) @ bits.astype(np.float32) for bits in (ours, theirs))
    return float((np.abs(a - b) / np.sqrt(a + b + 1)).max())


def check_authors(shots: int, folder: pathlib.Path) -> Iterator[Verdict]:
    if not os.environ.get("LCD_REFERENCE"):
        print("LCD_REFERENCE is not set, so the authors' circuits are left out")
        return
    for name in ("hl-d5", "ll-d5", "hl-d7"):
        file = pathlib.Path(os.environ["LCD_REFERENCE"], "circuits", f"{name}.stim")
        circuit = deltakit_stim.Circuit.from_file(file)
        theirs = np.asarray(circuit.compile_detector_sampler(seed=1).sample(shots, append_observables=True))
        ours = sample(file, shots, theirs.shape[1], folder)
        # These circuits give coordinates to all detectors but the heralds.
        heralds = np.array([not place for place in circuit.get_detector_coordinates().values()])
        rates = [
            f"{what} a shot {ours[:, :-1][:, mask].sum() / shots:.3f} and {theirs[:, :-1][:, mask].sum() / shots:.3f}"
            for what, mask in (("defects", ~heralds), ("heralds", heralds))
        ]
        sigmas = worst_sigmas(ours, theirs)
        yield sigmas < MOST_SIGMAS, f"{name}: {', '.join(rates)}; worst bit or pair {sigmas:.1f} sigma"


def pair(rng: random.Random) -> tuple[int, int]:
    a, b = rng.sample(range(QUBITS), 2)
    return a, b


def random_circuit(seed: int) -> str:
    """Gates and then their inverses, with leakage between. Each qubit can leak once by itself."""
    rng = random.Random(seed)
    everyone = " ".join(map(str, range(QUBITS)))
    gates: list[tuple[str, int, int]] = [(rng.choice([*LEAKY_GATES, "H", "S", "SPP"]), *pair(rng)) for _ in range(5)]
    gates += [(stim.gate_data(name).inverse.name, a, b) for name, a, b in reversed(gates)]
    lines = []
    for name, a, b in gates:
        if name.startswith("SPP"):
            lines.append(f"{name} X{a}*Z{b}")
        else:
            chances = ", ".join(f"{rng.choice([0, rng.uniform(0, 0.5)]):.2f}" for _ in range(4))
            lines.append(f"{name}({chances}) {a} {b}" if name in LEAKY_GATES else f"{name} {a} {b}")
        herald = f"HERALD_LEAKAGE_EVENT(0.1) !{b}\nDETECTOR rec[-1]"
        lines.append(rng.choice([f"RELAX(0.2) {a} {b}", f"DEPOLARIZE2(0.01) {a} {b}", f"RL {a}", herald]))
    for qubit in range(QUBITS):
        lines.insert(rng.randrange(len(lines) // 2), f"LEAKAGE({rng.uniform(0.02, 0.15):.2f}) {qubit}")
    lines += ["MPP Z{}*Z{}".format(*pair(rng)), f"HERALD_LEAKAGE_EVENT {everyone}", f"M {everyone}"]
    lines += [f"DETECTOR rec[-{k + 1}]" for k in range(2 * QUBITS + 1)]
    return "\n".join([f"R {everyone}", *lines, ""])


def check_random(count: int, shots: int, folder: pathlib.Path) -> Iterator[Verdict]:
    texts = [random_circuit(seed) for seed in range(count)]
    circuits = [deltakit_stim.Circuit(text) for text in texts]
    file = folder / "random.stim"
    file.write_text("".join(texts))
    ours = sample(file, shots, sum(circuit.num_detectors for circuit in circuits), folder)
    first = 0
    for seed, circuit in enumerate(circuits):
        sampler = circuit.compile_detector_sampler(seed=1)
        # One shot at a time: in a batch, deltakit-stim stops moving leaks once a move has been blocked.
        theirs = np.vstack([sampler.sample(1) for _ in range(shots)])
        sigmas = worst_sigmas(ours[:, first : first + circuit.num_detectors], theirs)
        first += circuit.num_detectors
        yield sigmas < MOST_SIGMAS, f"random-{seed}: worst bit or pair {sigmas:.1f} sigma"


class LossyMemory:
    """Stim's d = 3 memory, in which atoms are lost before layers of gates and replaced by resets."""

    def __init__(self, noise: float) -> None:
        self.plain = stim.Circuit.generated(
            "surface_code:rotated_memory_z",
            distance=3,
            rounds=3,
            after_clifford_depolarization=noise,
            before_measure_flip_probability=noise,
        ).flattened()
        self.qubits = sorted(self.plain.get_final_qubit_coordinates())
        self.sites = [(at, q) for at, step in enumerate(self.plain) if step.name == "CX" for q in self.qubits]
        self.converter = self.plain.compile_m2d_converter()

    def for_lcd(self, chances: dict[tuple[int, int], float]) -> str:
        lines = [f"R {' '.join(map(str, self.qubits))}"]
        for at, step in enumerate(self.plain):
            lines += [f"LEAKAGE({chance}) {qubit}" for (before, qubit), chance in chances.items() if before == at]
            if step.name != "OBSERVABLE_INCLUDE":
                lines.append(str(step).replace("CX", "CX[skip_if_leaked]"))
        # The observable becomes a last detector, so that copies of the circuit can follow each other.
        return "\n".join([*lines, str(self.plain[-1]).replace("OBSERVABLE_INCLUDE", "DETECTOR"), ""])

    def exact(self, losses: frozenset[tuple[int, int]], shots: int, seed: int) -> np.ndarray:
        """Samples the circuit without the gates of lost atoms, which read at random."""
        circuit, lost = stim.Circuit(), set[int]()
        for at, step in enumerate(self.plain):
            lost |= {qubit for before, qubit in losses if before == at}
            if lost and step.name == "CX":
                pairs = [pair for pair in step.target_groups() if not lost & {target.value for target in pair}]
                circuit.append("CX", [target for pair in pairs for target in pair])
                continue
            if lost and step.name in ("M", "MR"):
                gone = lost & {target.value for target in step.targets_copy()}
                circuit.append("RX", sorted(gone))
                lost -= gone
            circuit.append(step)
        records = circuit.compile_sampler(seed=seed).sample(shots)
        return np.asarray(self.converter.convert(measurements=records, append_observables=True))


def rank(shots: np.ndarray) -> int:
    """Returns the dimension that shots span over GF(2)."""
    basis: list[int] = []
    for shot in np.packbits(shots, axis=1):
        vector = int.from_bytes(shot.tobytes(), "big")
        for other in basis:
            vector = min(vector, vector ^ other)
        basis += [vector] if vector else []
    return len(basis)


def check_single_losses(folder: pathlib.Path) -> Iterator[Verdict]:
    """After one loss the shots are uniform on a subspace, so equal spans mean equal distributions."""
    memory, shots = LossyMemory(0), 128
    bits = memory.plain.num_detectors + 1
    file = folder / "losses.stim"
    file.write_text("".join(memory.for_lcd({site: 1}) for site in memory.sites))
    ours = sample(file, shots, bits * len(memory.sites), folder)
    excess: collections.Counter[int] = collections.Counter()
    missed = 0
    for k, site in enumerate(memory.sites):
        mine, exact = ours[:, k * bits : (k + 1) * bits], memory.exact(frozenset([site]), shots, k)
        missed += rank(np.vstack([mine, exact])) > rank(mine)
        excess[rank(mine) - rank(exact)] += 1
    yield (
        missed == 0 and max(excess) <= 1,
        (
            f"one lost atom at each of {len(memory.sites)} places: {excess[0]} exact,"
            f" {excess[1]} with one random bit too many, {missed} with an outcome missing"
        ),
    )


def check_random_losses(shots: int, folder: pathlib.Path) -> Iterator[Verdict]:
    memory, chance = LossyMemory(0.001), 0.002
    rng = np.random.default_rng(1)
    patterns = collections.Counter(
        frozenset(memory.sites[k] for k in np.flatnonzero(rng.random(len(memory.sites)) < chance)) for _ in range(shots)
    )
    exact = np.vstack([memory.exact(losses, count, k) for k, (losses, count) in enumerate(patterns.items())])
    file = folder / "lossy.stim"
    head, _, last = memory.for_lcd(dict.fromkeys(memory.sites, chance)).rpartition("DETECTOR")
    file.write_text(f"{head}OBSERVABLE_INCLUDE{last}")
    defects, mistakes = [], []
    for bits in (sample(file, shots, exact.shape[1], folder), exact):
        np.packbits(bits, axis=1, bitorder="little").tofile(folder / "in.b8")
        flags = ["--in", folder / "in.b8", "--in_format=b8", "--in_includes_appended_observables"]
        mistakes.append(int(lcd("count_mistakes", file, "--decoder=weighted", *flags).split()[0]))
        defects.append(bits[:, :-1].sum() / shots)
    # The approximation only adds randomness.
    yield (
        mistakes[0] > mistakes[1] - MOST_SIGMAS * np.sqrt(sum(mistakes)) and abs(defects[0] / defects[1] - 1) < 0.15,
        (
            f"atoms lost at random, lcd and exact: defects a shot {defects[0]:.3f} and {defects[1]:.3f},"
            f" mistakes {mistakes[0]} and {mistakes[1]} in {shots} shots"
        ),
    )


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--random", type=int, default=30, help="how many random circuits")
    parser.add_argument("--shots", type=int, default=50_000)
    parser.add_argument("--only", choices=["authors", "random", "single-losses", "random-losses"])
    options = parser.parse_args()
    failures = 0
    with tempfile.TemporaryDirectory(prefix="lcd-crosscheck-") as name:
        folder = pathlib.Path(name)
        parts: dict[str, Callable[[], Iterator[Verdict]]] = {
            "authors": lambda: check_authors(options.shots, folder),
            "random": lambda: check_random(options.random, options.shots, folder),
            "single-losses": lambda: check_single_losses(folder),
            "random-losses": lambda: check_random_losses(options.shots, folder),
        }
        for part in [options.only] if options.only else parts:
            for agrees, line in parts[part]():
                failures += not agrees
                print("agrees " if agrees else "DIFFERS", line, flush=True)
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
