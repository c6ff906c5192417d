"""Runs the lcd command of this clone, or the one that the variable LCD names."""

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
