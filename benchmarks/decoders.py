"""Prints the mistakes and the time of LCD's decoders, PyMatching and Tesseract, as Markdown tables.

Run it through benchmarks/decoders. Its arguments name the sections to run; the default is all.
The pictures go to lcd-out/.
"""

import pathlib
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager

import matplotlib.pyplot as plt
import numpy as np
import peers
from contest import Contest, Score
from launcher import ROOT, heading, lcd, reference, row
from matplotlib.figure import Figure

EXAMPLE = ROOT / "examples" / "leakage-memory.lcd"
PICTURES = ROOT / "lcd-out"
REGIMES = {"HL": ("p=5e-4", "pl=5e-4"), "LL": ("p=1e-3", "pl=1e-4")}

OUTSIDE_SHOTS = {
    "si1000-d7-p001": 1_500_000,
    "si1000-d7-p002": 300_000,
    "si1000-d9-p002": 400_000,
    "si1000-d11-p002": 300_000,
    "y-basis-d5": 200_000,
    "honeycomb": 20_000,
    "tqec-cnot": 100_000,
    "tqec-s-gate": 50_000,
    "remnant-edges": 200_000,
}

# Tesseract's published mistakes a shot, and how many shots it is timed on here.
TESSERACT = {
    "si1000-d7-p001": (7.7e-5, 200),
    "si1000-d7-p002": (1.48e-3, 60),
    "si1000-d9-p002": (4.62e-4, 15),
    "si1000-d11-p002": (1.25e-4, 5),
}


@contextmanager
def contest_on(circuit: pathlib.Path, shots: int) -> Iterator[Contest]:
    with tempfile.TemporaryDirectory(prefix="lcd-decoders-") as scratch:
        yield Contest(circuit, shots, pathlib.Path(scratch) / "contest")


@contextmanager
def leaky_contest(regime: str, d: int, shots: int) -> Iterator[Contest]:
    with tempfile.TemporaryDirectory(prefix="lcd-decoders-") as scratch:
        circuit = pathlib.Path(scratch) / "memory.stim"
        settings = [word for setting in (f"d={d}", *REGIMES[regime]) for word in ("--set", setting)]
        lcd("circuit", EXAMPLE, *settings, "--out", circuit)
        with contest_on(circuit, shots) as contest:
            yield contest


def cell(score: Score, peer: Score | None = None) -> str:
    ratio = f" ({score.rate / peer.rate:.2f})" if peer and peer.mistakes else ""
    return f"{score.mistakes:,}{ratio}, {score.micros:.3g} µs"


def outside() -> None:
    """Other groups' circuits."""
    title = "Mistakes (and over correlated PyMatching's), and time a shot"
    heading(title, "Circuit", "Shots", "PyMatching, correlated", "correlated", "ensemble")
    beside_tesseract = []
    for name, shots in OUTSIDE_SHOTS.items():
        with contest_on(reference(f"outside/{name}.stim"), shots) as contest:
            peer = contest.matching(correlated=True)
            ensemble = contest.ours("ensemble")
            row(name, f"{shots:,}", cell(peer), cell(contest.ours("correlated"), peer), cell(ensemble, peer))
            if name in TESSERACT:
                beside_tesseract.append((name, ensemble, contest.tesseract(TESSERACT[name][1])))
    columns = ("Its published rate", "ensemble's over it", "Its ms a shot", "Shots timed", "ensemble's speed over it")
    heading("Beside Tesseract", "Circuit", *columns)
    for name, ours, timed in beside_tesseract:
        rate = TESSERACT[name][0]
        speed = f"{timed.micros / ours.micros:,.0f}×"
        row(name, rate, f"{ours.rate / rate:.2f}", timed.micros / 1000, timed.shots, speed)


def leakage() -> None:
    """The paper's experiment. PyMatching cannot hear heralds, so it is only timed, on the first shots."""
    title = "Mistakes (and over correlated's), and time a shot"
    heading(title, "Circuit", "Shots", "correlated", "ensemble", "PyMatching, correlated", "ensemble's speed over it")
    for regime in REGIMES:
        for d, shots in ((7, 3_000_000), (9, 4_000_000), (13, 50_000), (17, 20_000)):
            with leaky_contest(regime, d, shots) as contest:
                correlated = contest.ours("correlated")
                ensemble = contest.ours("ensemble")
                peer = contest.matching(correlated=True, most_shots=20_000)
                cells = (cell(correlated), cell(ensemble, correlated), f"{peer.micros:.3g} µs")
                row(f"{regime}, d = {d}", f"{shots:,}", *cells, f"{peer.micros / ensemble.micros:.2f}×")


def noisy() -> None:
    """Shots in which most clusters hold a logical cycle."""
    heading("Mistakes, and time a shot", "Circuit", "Shots", "PyMatching", "plain", "plain's speed over it")
    for name in ("sycamore/d5-r11/circuit_noisy", "outside/honeycomb"):
        with contest_on(reference(f"{name}.stim"), 50_000) as contest:
            peer = contest.matching(correlated=False)
            plain = contest.ours("plain")
            row(name, f"{contest.shots:,}", cell(peer), cell(plain), f"{peer.micros / plain.micros:.2f}×")


def choice() -> None:
    """Draws mistakes against time, without leakage and with it."""
    figure, (left, right) = plt.subplots(1, 2, figsize=(10, 4), layout="constrained")
    with (
        contest_on(reference("outside/si1000-d7-p002.stim"), 200_000) as clean,
        leaky_contest("HL", 7, 1_000_000) as leaky,
    ):
        panels = (
            (left, "SI1000, d = 7, p = 0.002, no leakage", clean, ("plain", "weighted")),
            (right, "High leakage with heralds, d = 7", leaky, ("plain", "pregrow", "weighted", "reweight")),
        )
        for axes, title, contest, simple in panels:
            scores = {name: contest.ours(name) for name in (*simple, "correlated", "ensemble")}
            scores["PyMatching"] = contest.matching(correlated=False, most_shots=200_000)
            scores["PyMatching,\ncorrelated"] = contest.matching(correlated=True, most_shots=200_000)
            for name, score in scores.items():
                colour = "tab:orange" if name.startswith("Py") else "tab:blue"
                error = score.mistakes**0.5 / score.shots
                axes.errorbar(score.micros, score.rate, yerr=error, fmt="o", color=colour)
                axes.annotate(name, (score.micros, score.rate), xytext=(6, 0), textcoords="offset points", va="center")
            axes.set(title=title, xscale="log", yscale="log", xlabel="µs a shot, one core", ylabel="Mistakes a shot")
            axes.margins(x=0.3, y=0.12)
            axes.grid(alpha=0.3, which="both")
    save(figure, "choice.png")


def confidence() -> None:
    """Draws the share of mistakes among the shots of each confidence."""
    figure, axes = plt.subplots(figsize=(6, 4), layout="constrained")
    nats = np.arange(11)
    with leaky_contest("HL", 5, 1_000_000) as contest:
        truth = contest.read(contest.shots)[1][:, 0]
        for decoder in ("pregrow", "reweight", "correlated", "ensemble"):
            outputs = ("--out", contest.folder / "p.01", "--confidence_out", contest.folder / "c.txt")
            inputs = ("--in", contest.file, "--in_format", "b8", "--in_includes_appended_observables")
            lcd("predict", contest.table(decoder), *inputs, *outputs)
            wrong = np.loadtxt(contest.folder / "p.01", dtype=int) != truth
            given = np.loadtxt(contest.folder / "c.txt")
            bins = [np.floor(given) == low for low in nats]
            bins = [chosen for chosen in bins if wrong[chosen].sum() >= 4]
            shares = [wrong[chosen].mean() for chosen in bins]
            errors = [wrong[chosen].sum() ** 0.5 / chosen.sum() for chosen in bins]
            axes.errorbar([given[chosen].mean() for chosen in bins], shares, yerr=errors, fmt="o-", label=decoder)
    axes.plot(nats, 1 / (1 + np.exp(nats)), "k--", label="1 / (1 + exp(confidence))")
    axes.set(title="High leakage, d = 5", yscale="log", xlabel="Confidence in nats", ylabel="Share of mistakes")
    axes.legend()
    axes.grid(alpha=0.3)
    save(figure, "confidence.png")


def save(figure: Figure, name: str) -> None:
    PICTURES.mkdir(exist_ok=True)
    figure.savefig(PICTURES / name, dpi=100)
    print(f"\nWrote {PICTURES / name}", flush=True)


SECTIONS = {section.__name__: section for section in (outside, leakage, noisy, choice, confidence)}

if __name__ == "__main__":
    chosen = sys.argv[1:] or list(SECTIONS)
    if not set(chosen) <= set(SECTIONS):
        sys.exit("usage: benchmarks/decoders [" + "] [".join(SECTIONS) + "]")
    print(peers.versions())
    for section in chosen:
        SECTIONS[section]()
