#!/usr/bin/env python3
"""Finds the widest track with which every ball comes out: widest_track.py BOARD WIDTH..."""
import json
import shutil
import subprocess
import sys


def route(board: str, *options: str) -> dict:
    fanflow = shutil.which("fanflow") or sys.exit("fanflow is not on the PATH")
    done = subprocess.run([fanflow, "route", board, "--json", *options], capture_output=True, encoding="utf-8")
    if done.returncode not in (0, 3):  # 3 is a result too: some pins are left
        sys.exit(done.stderr.strip())
    return json.loads(done.stdout)


def main(board: str, *widths: str) -> None:
    for width in sorted(widths, key=float, reverse=True):
        summary = route(board, "--track", width, "--plain", "--no-remedies", "--time-limit", "60")
        print(f"{width} mm: {summary['escaped']} of {summary['pins']} balls, {summary['vias']} vias")
        if not summary["left"]:
            return
    sys.exit("no width brings out every ball")


if __name__ == "__main__":
    main(*sys.argv[1:]) if len(sys.argv) > 2 else sys.exit(__doc__)
