"""Runs LCD's decoders and their peers on one file of shots, and counts mistakes and CPU time."""

import dataclasses
import functools
import json
import pathlib
import time
from collections.abc import Callable

import numpy as np
import numpy.typing as npt
import peers
import pymatching
import stim
from launcher import java, lcd
from tesseract_decoder import tesseract, utils

# No decoder was tuned on these shots.
SEED = 2026

Bits = npt.NDArray[np.bool_]


@dataclasses.dataclass(frozen=True)
class Score:
    mistakes: int
    shots: int
    seconds: float

    @property
    def rate(self) -> float:
        return self.mistakes / self.shots

    @property
    def micros(self) -> float:
        return 1e6 * self.seconds / self.shots


class Contest:
    """A circuit and its shots, in a folder of their own. Stim samples them unless the circuit has leakage."""

    def __init__(self, circuit: pathlib.Path, shots: int, folder: pathlib.Path) -> None:
        folder.mkdir()
        self.circuit = circuit
        self.shots = shots
        self.folder = folder
        self.file = folder / "shots.b8"
        self.leaky = "LEAKAGE" in circuit.read_text()
        if self.leaky:
            flags = ["--shots", shots, "--seed", SEED, "--append_observables", "--out_format", "b8"]
            lcd("sample", circuit, *flags, "--out", self.file)
        else:
            sampler = stim.Circuit.from_file(circuit).compile_detector_sampler(seed=SEED)
            sampler.sample_write(shots, filepath=str(self.file), format="b8", append_observables=True)

    def table(self, decoder: str) -> pathlib.Path:
        file = self.folder / f"{decoder}.lcdt"
        if not file.exists():
            lcd("compile", self.circuit, "--decoder", decoder, "--out", self.folder)
        return file

    def ours(self, decoder: str) -> Score:
        return Score(**json.loads(java("lcd.benchmarks.DecodeFile", self.table(decoder), self.file)))

    def matching(self, correlated: bool, most_shots: int | None = None) -> Score:
        decoder = pymatching.Matching.from_detector_error_model(self.model, enable_correlations=correlated)
        detectors, truth = self.read(most_shots or self.shots)
        packed = np.packbits(detectors[:, : self.model.num_detectors], axis=1, bitorder="little")
        return score(lambda: decoder.decode_batch(packed, bit_packed_shots=True, enable_correlations=correlated), truth)

    def tesseract(self, most_shots: int) -> Score:
        """With the settings of its published counts: a beam of 20, and 21 orders of the detectors."""
        model = stim.Circuit.from_file(self.circuit).detector_error_model()
        orders = utils.build_det_orders(model, 21)
        config = tesseract.TesseractConfig(
            dem=model, det_beam=20, beam_climbing=True, no_revisit_dets=True, pqlimit=1_000_000, det_orders=orders
        )
        decoder = config.compile_decoder()
        detectors, truth = self.read(most_shots)
        return score(lambda: decoder.decode_batch(detectors), truth)

    @functools.cached_property
    def model(self) -> stim.DetectorErrorModel:
        """What PyMatching decodes with: Stim's own model, or one that holds the leakage but no heralds."""
        if self.leaky:
            self.table("correlated")
            return peers.correlated_model(self.folder)
        circuit = stim.Circuit.from_file(self.circuit)
        return circuit.detector_error_model(decompose_errors=True, approximate_disjoint_errors=True)

    def read(self, most_shots: int) -> tuple[Bits, Bits]:
        """The first shots' detectors and observables."""
        self.table("correlated")
        whole = stim.DetectorErrorModel.from_file(self.folder / "model.dem")
        width = whole.num_detectors + whole.num_observables
        packed = np.memmap(self.file, dtype=np.uint8, mode="r").reshape(self.shots, -1)[:most_shots]
        bits = np.unpackbits(packed, axis=1, count=width, bitorder="little").view(np.bool_)
        return bits[:, : whole.num_detectors], bits[:, whole.num_detectors :]


def score(decode: Callable[[], Bits], truth: Bits) -> Score:
    start = time.process_time()
    predictions = decode()
    seconds = time.process_time() - start
    return Score(int((predictions != truth).any(axis=1).sum()), len(truth), seconds)
