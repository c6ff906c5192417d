"""Runs the lcd command of this clone, or the one that the variable LCD names, and prints tables."""

import os
import pathlib
import subprocess
import sys

ROOT = pathlib.Path(__file__).resolve().parent.parent
LCD = os.environ.get("LCD", str(ROOT / "lcd"))


def run(*command: object) -> str:
    """Returns the output, or ends the script with it if the command fails."""
    done = subprocess.run([str(word) for word in command], capture_output=True, text=True, check=False)
    if done.returncode != 0:
        sys.exit(f"{command[0]} failed:\n{done.stdout}{done.stderr}")
    return done.stdout


def lcd(*args: object) -> str:
    return run(LCD, *args)


def reference(name: str) -> pathlib.Path:
    """Returns a file of other groups' data, which is not part of this project."""
    if "LCD_REFERENCE" not in os.environ:
        sys.exit("this section needs LCD_REFERENCE to name the folder of other groups' circuits and shots")
    return pathlib.Path(os.environ["LCD_REFERENCE"]) / name


def java(*args: object) -> str:
    """Runs a class of the benchmarks module, which must be built."""
    target = ROOT / "benchmarks" / "target"
    path = os.pathsep.join([str(target / "classes"), (target / "classpath.txt").read_text()])
    return run("java", "-XX:+UseSerialGC", "-cp", path, *args)


def heading(title: str, *columns: str) -> None:
    print(f"\n### {title}\n\n| {' | '.join(columns)} |\n|{'---|' * len(columns)}", flush=True)


def row(*cells: object) -> None:
    print("| " + " | ".join(f"{c:.3g}" if isinstance(c, float) else str(c) for c in cells) + " |", flush=True)
