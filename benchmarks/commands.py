#!/usr/bin/env python3
"""Times whole commands: start-up, two threads against one, and growth with shots and rounds.

    python3 benchmarks/commands.py [startup] [threads] [growth]

Run it on an idle machine. The variable LCD names another launcher than this clone's.
"""

import os
import pathlib
import resource
import statistics
import subprocess
import sys
import tempfile
import time

from launcher import LCD, ROOT

EXAMPLE = ROOT / "examples" / "leakage-memory.lcd"


def run(line: str, java_options: str = "") -> tuple[float, float]:
    """Returns the seconds on the clock and on the processors. FILE stands for the example."""
    words = [str(EXAMPLE) if word == "FILE" else word for word in line.split()]
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    start = time.perf_counter()
    environment = {**os.environ, "LCD_JAVA_OPTS": java_options}
    subprocess.run([LCD, *words], env=environment, stdout=subprocess.DEVNULL, check=True)
    clock = time.perf_counter() - start
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return clock, after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def compare(repeats: int, *cases: tuple[str, str]) -> None:
    """Prints medians, and each case's share of the first. Cases take turns, to even out drift."""
    rounds = [[run(*case) for case in cases] for _ in range(repeats)]
    first = statistics.median(times[0][0] for times in rounds)
    for k, (line, options) in enumerate(cases):
        clock, cpu = (statistics.median(times[k][i] for times in rounds) for i in (0, 1))
        print(f"{clock:7.2f} s {cpu:7.2f} cpu s {clock / first:6.2f}x  {options} lcd {line}")
    print(flush=True)


def startup() -> None:
    run("compile FILE --out .")
    run("sample FILE --shots 100 --out shots.01")
    unshared = "-XX:SharedArchiveFile="
    predict = "predict pregrow.lcdt --in shots.01"
    compare(15, ("check FILE", ""), ("check FILE", unshared), (predict, ""), (predict, unshared))


def threads() -> None:
    line = "collect FILE --set d=9 --decoders pregrow reweight --max_shots 1e7 --seed 1 --quiet --threads"
    compare(3, (f"{line} 2", ""), (f"{line} 1", ""))


def growth() -> None:
    run("compile FILE --out .")
    for shots in ("1e6", "1e7"):
        run(f"sample circuit.stim --shots {shots} --out {shots}.b8 --out_format b8")
    predict = "predict pregrow.lcdt --in_format b8 --threads 1 --in"
    compare(3, (f"{predict} 1e6.b8", "-Xmx16m"), (f"{predict} 1e7.b8", "-Xmx16m"))
    for rounds in (1000, 10000):
        text = EXAMPLE.read_text().replace("for d rounds", f"for {rounds} rounds")
        pathlib.Path(f"{rounds}.lcd").write_text(text)
    collect = "--max_shots 2048 --threads 1 --quiet"
    compare(1, (f"collect 1000.lcd {collect}", ""), (f"collect 10000.lcd {collect}", ""))
    large = "FILE --set d=51 --max_shots 1024 --threads 1"
    compare(1, (f"collect {large} --quiet", "-Xmx1g"))
    compare(1, (f"run {large} --decoders pregrow --out large", "-Xmx1500m"))
    files = [file for file in pathlib.Path("large").rglob("*") if file.is_file()]
    print(f"That run wrote {sum(file.stat().st_size for file in files) / 1e6:.0f} MB")


if __name__ == "__main__":
    parts = {part.__name__: part for part in (startup, threads, growth)}
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        for name in sys.argv[1:] or parts:
            parts[name]()
