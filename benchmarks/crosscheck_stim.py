#!/usr/bin/env python3
"""Checks lcd against Stim, on Stim's generated circuits and on seeded random ones.

    python3 benchmarks/crosscheck_stim.py [--random N] [--seed S]

Needs `pip install stim`. It prints a line for each disagreement, keeps those circuits, and then
exits with status 1. The variable LCD names another launcher than this clone's.
"""

import argparse
import collections
import os
import pathlib
import random
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator

import numpy as np
import stim

LCD = os.environ.get("LCD", str(pathlib.Path(__file__).resolve().parent.parent / "lcd"))
FORMATS = ["01", "b8", "r8", "hits", "dets", "ptb64"]
GATES = stim.gate_data()
QUBITS = 6
SHOTS = 64 * 1024
# Over some 100,000 comparisons, chance alone passes this about once in 5,000 runs.
MOST_SIGMAS = 6
CODES = [
    "repetition_code:memory",
    "surface_code:rotated_memory_x",
    "surface_code:rotated_memory_z",
    "surface_code:unrotated_memory_x",
    "surface_code:unrotated_memory_z",
    "color_code:memory_xyz",
]


class Disagreement(Exception):
    pass


def lcd(*arguments: object) -> bytes:
    done = subprocess.run([LCD, *map(str, arguments)], capture_output=True, check=False)
    if done.returncode != 0:
        raise Disagreement(f"lcd {arguments[0]} failed: {done.stderr.decode().strip()}")
    return done.stdout


def generated(code: str, distance: int) -> stim.Circuit:
    return stim.Circuit.generated(
        code,
        distance=distance,
        rounds=2 * distance,
        after_clifford_depolarization=0.003,
        after_reset_flip_probability=0.002,
        before_measure_flip_probability=0.005,
        before_round_data_depolarization=0.001,
    )


class RandomCircuit:
    """Uses every instruction. Blocks undo their gates, so that most records are deterministic."""

    def __init__(self, seed: int) -> None:
        self.random = random.Random(seed)

    def build(self) -> stim.Circuit:
        lines = ["QUBIT_COORDS(1, -2.5) 0 1", "MPAD 0 1", f"MPAD({self.chance()}) 1"]
        unitaries = [name for name, gate in GATES.items() if gate.is_unitary]
        noise = [n for n, g in GATES.items() if g.is_noisy_gate and n != "ELSE_CORRELATED_ERROR"]
        measures = [n for n in noise if GATES[n].produces_measurements and "HERALDED" not in n]
        noise = [name for name in noise if name not in measures]
        for names in (unitaries, noise, measures):
            self.random.shuffle(names)
        for k, measure in enumerate(measures):
            share = slice(k, None, len(measures))
            block = self.block(unitaries[share], noise[share], measure)
            lines += ["REPEAT[loop] 2 {", *block, "}"] if self.random.random() < 0.3 else block
        return self.with_detectors(stim.Circuit("\n".join(lines)))

    def block(self, unitaries: list[str], noise: list[str], measure: str) -> list[str]:
        basis = self.random.choice(["", "X", "Y"])
        everyone = " ".join(map(str, range(QUBITS)))
        gates = stim.Circuit("\n".join(self.instruction(name) for name in unitaries))
        twice = self.instruction(measure)
        a, b = self.random.sample(range(QUBITS), 2)
        feedback = [f"CX rec[-1] {a}", f"CY rec[-2] {a}", f"CZ {a} rec[-1]", f"XCZ {a} rec[-2]"]
        feedback += [f"YCZ {a} rec[-1]", f"CZ sweep[0] {a}", f"CX sweep[1] {a} {a} {b} {a} {b}"]
        return [
            f"R{basis} {everyone}",
            str(gates),
            *(self.instruction(name) for name in noise),
            "TICK",
            str(gates.inverse()),
            f"M{basis}({self.chance()}) {everyone}",
            self.random.choice(feedback),
            f"M{basis} {a}",
            twice,
            f"DEPOLARIZE1({self.chance()}) {everyone}",
            twice,
            "SHIFT_COORDS(0, 1)",
        ]

    def instruction(self, name: str) -> str:
        gate = GATES[name]
        counts = gate.num_parens_arguments_range
        chances = [self.chance() for _ in range(min(counts[-1], max(counts[0], 1)))]
        head = self.random.choice(gate.aliases) + self.random.choice(["", "", "[a#b\\C]"])
        head += f"({', '.join(chances)})" if chances else ""
        qubits = self.random.sample(range(QUBITS), 4)
        if name == "E":
            other = f"ELSE_CORRELATED_ERROR({self.chance()}) {self.paulis(qubits[1:], ' ')}"
            return f"{head} {self.paulis(qubits[:2], ' ')}\n{other}"
        if gate.takes_pauli_targets:
            return f"{head} !{self.paulis(qubits[:3], '*')} {self.paulis(qubits[2:], '*')}"
        invertible = gate.produces_measurements and "HERALDED" not in name
        marks = ["", "!"] if invertible else [""]
        # The first qubit comes twice, which tests that targets act in order.
        targets = [*qubits[:3], qubits[0]]
        return " ".join([head, *(self.random.choice(marks) + str(q) for q in targets)])

    def paulis(self, qubits: list[int], between: str) -> str:
        return between.join(self.random.choice("XYZ") + str(q) for q in qubits)

    def chance(self) -> str:
        return f"{self.random.uniform(0.001, 0.02):.4f}"

    def with_detectors(self, circuit: stim.Circuit) -> stim.Circuit:
        found = [line.targets_copy() for line in circuit.missing_detectors()]
        found = [targets for targets in found if is_deterministic(circuit, targets)]
        self.random.shuffle(found)
        for index in range(2):
            circuit.append("OBSERVABLE_INCLUDE", found.pop(), index)
        for targets in found:
            circuit.append("DETECTOR", targets, [1, 2])
        return circuit + stim.Circuit("RX 0\nOBSERVABLE_INCLUDE(2) X0\nZ_ERROR(0.01) 0\nOBSERVABLE_INCLUDE(2) X0")


def is_deterministic(circuit: stim.Circuit, records: list[stim.GateTarget]) -> bool:
    """Stim's search for detectors offers a few that its own analysis refuses."""
    trial = circuit.without_noise()
    trial.append("DETECTOR", records)
    try:
        trial.detector_error_model()
    except ValueError:
        return False
    return True


def symptoms(model: stim.DetectorErrorModel) -> dict[frozenset[str], float]:
    """Returns the chance of each set of flips, however the model splits or repeats its errors."""
    chances: dict[frozenset[str], float] = collections.defaultdict(float)
    for error in model.flattened():
        if error.type == "error":
            flips: frozenset[str] = frozenset()
            for target in error.targets_copy():
                flips ^= frozenset() if target.is_separator() else {str(target)}
            p, q = error.args_copy()[0], chances[flips]
            chances[flips] = p * (1 - q) + q * (1 - p)
    return {flips: p for flips, p in chances.items() if flips and p > 0}


def compare_models(ours: stim.DetectorErrorModel, theirs: stim.DetectorErrorModel) -> None:
    mine, stims = symptoms(ours), symptoms(theirs)
    for flips in mine.keys() | stims.keys():
        p, q = mine.get(flips, 0), stims.get(flips, 0)
        if abs(p - q) > 1e-6 * q:
            raise Disagreement(f"{sorted(flips)} has chance {p}, but {q} in Stim")
    if ours.get_detector_coordinates() != theirs.get_detector_coordinates():
        raise Disagreement("the detectors or their coordinates differ")
    if ours.num_observables != theirs.num_observables:
        raise Disagreement("the numbers of observables differ")


def compare_shots(file: pathlib.Path, theirs: np.ndarray) -> None:
    """Compares how often each bit, and each pair of bits, is set."""
    data = lcd("sample", file, "--shots", SHOTS, "--seed", 1, "--out_format=b8", "--append_observables")
    packed = np.frombuffer(data, np.uint8).reshape(SHOTS, -1)
    ours = np.unpackbits(packed, axis=1, count=theirs.shape[1], bitorder="little")
    a, b = (bits[:, -150:].astype(np.float32) for bits in (ours, theirs))
    for mine, stims in ((ours.sum(0), theirs.sum(0)), (a.T @ a, b.T @ b)):
        sigmas = np.abs(mine.astype(float) - stims) / np.sqrt(mine + stims + 1)
        if sigmas.max() > MOST_SIGMAS:
            worst = np.unravel_index(sigmas.argmax(), sigmas.shape)
            raise Disagreement(f"bits {worst} fire {mine[worst]} times, but {stims[worst]} in Stim")


def check_text(circuit: stim.Circuit, file: pathlib.Path) -> None:
    if stim.Circuit(lcd("circuit", file).decode()) != stim.Circuit.from_file(file):
        raise Disagreement("the circuit changed on the way through")


def check_model(circuit: stim.Circuit, file: pathlib.Path) -> None:
    theirs = circuit.detector_error_model(approximate_disjoint_errors=True)
    compare_models(stim.DetectorErrorModel(lcd("dem", file).decode()), theirs)


def check_gauge_model(circuit: stim.Circuit, file: pathlib.Path) -> None:
    """Gauges can be written in many ways, so the two models are compared by their shots."""
    theirs = circuit.detector_error_model(approximate_disjoint_errors=True, allow_gauge_detectors=True)
    file.with_suffix(".dem").write_bytes(lcd("dem", file, "--allow_gauge_detectors"))
    detectors, observables, _ = theirs.compile_sampler(seed=1).sample(SHOTS)
    compare_shots(file.with_suffix(".dem"), np.hstack([detectors, observables]))


def check_sampling(circuit: stim.Circuit, file: pathlib.Path) -> None:
    sampler = circuit.compile_detector_sampler(seed=1)
    compare_shots(file, sampler.sample(SHOTS, append_observables=True))


def check_dem_file(circuit: stim.Circuit, file: pathlib.Path) -> None:
    model = circuit.detector_error_model(decompose_errors=True, ignore_decomposition_failures=True)
    model.to_file(file.with_suffix(".dem"))
    compare_models(stim.DetectorErrorModel(lcd("dem", file.with_suffix(".dem")).decode()), model)
    detectors, observables, _ = model.compile_sampler(seed=1).sample(SHOTS)
    compare_shots(file.with_suffix(".dem"), np.hstack([detectors, observables]))


def check_formats(circuit: stim.Circuit, file: pathlib.Path) -> None:
    """Each format holds the same shots, in Stim's very bytes, and decodes to the same answers."""
    sizes = {"num_detectors": circuit.num_detectors, "num_observables": circuit.num_observables}
    ours, theirs = file.with_suffix(".ours"), file.with_suffix(".theirs")
    shots, answers = None, set()
    for name in FORMATS:
        lcd("sample", file, "--shots=640", "--seed=2", "--append_observables", "--out_format", name, "--out", ours)
        if shots is None:
            shots = stim.read_shot_data_file(path=ours, format=name, **sizes)
        if name == "ptb64":
            # Stim's Python writer lacks this format, so its reader is the judge.
            if not np.array_equal(stim.read_shot_data_file(path=ours, format=name, **sizes), shots):
                raise Disagreement("Stim reads other shots from ptb64")
            theirs = ours
        else:
            stim.write_shot_data_file(data=shots, path=theirs, format=name, **sizes)
        if ours.read_bytes() != theirs.read_bytes():
            raise Disagreement(f"the bytes of {name} differ")
        answers.add(
            lcd(
                "predict",
                file,
                "--decoder=weighted",
                "--in",
                theirs,
                "--in_format",
                name,
                "--in_includes_appended_observables",
            )
        )
    if len(answers) != 1:
        raise Disagreement("the predictions depend on the format")


Check = Callable[[stim.Circuit, pathlib.Path], None]


def cases(count: int, seed: int) -> Iterator[tuple[str, stim.Circuit, list[Check]]]:
    common: list[Check] = [check_text, check_model, check_sampling]
    for code in CODES:
        for distance in (3, 5):
            formats = [check_formats] if code.endswith(":rotated_memory_z") else []
            name = f"{code.replace(':', '-')}-d{distance}"
            yield name, generated(code, distance), [*common, check_dem_file, *formats]
    for k in range(seed, seed + count):
        circuit = RandomCircuit(k).build()
        yield f"random-{k}", circuit, common
        if k % 3 == 0:
            each_record = "\n".join(f"DETECTOR rec[-{back + 1}]" for back in range(circuit.num_measurements))
            yield f"gauge-{k}", circuit + stim.Circuit(each_record), [check_sampling, check_gauge_model]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--random", type=int, default=30, help="how many random circuits")
    parser.add_argument("--seed", type=int, default=0, help="the first one's seed")
    options = parser.parse_args()
    folder = pathlib.Path(tempfile.mkdtemp(prefix="lcd-crosscheck-"))
    unused = set(GATES) - {"REPEAT"}
    checks_run, failures = 0, 0
    for name, circuit, checks in cases(options.random, options.seed):
        unused -= {instruction.name for instruction in circuit.flattened()} | {"SHIFT_COORDS"}
        file = folder / f"{name}.stim"
        circuit.to_file(file)
        for check in checks:
            checks_run += 1
            try:
                check(circuit, file)
            except Disagreement as problem:
                failures += 1
                print(f"{file}: {check.__name__}: {problem}", flush=True)
    print(f"Stim {stim.__version__}: {checks_run - failures} of {checks_run} checks agree")
    print(f"Instructions that no circuit used: {', '.join(sorted(unused)) or 'none'}")
    if failures == 0:
        for file in folder.iterdir():
            file.unlink()
        folder.rmdir()
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
