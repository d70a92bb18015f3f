# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Run a solver into a log, and turn that into a few lines of progress.

Usage: python3 -m fireside.progress LOG END_TIME COMMAND...
"""

from __future__ import annotations

import contextlib
import re
import signal
import subprocess
import sys
import time
from typing import Iterable, Iterator

from fireside.summary import Summary
from fireside.units import duration

REPORT = re.compile(r"Deposit after \d+ cycles, (\S+) s")
PERFORMANCE = re.compile(r"thickness (\S+) m,.* heat performance (\S+)"
                         r"(?: with (\S+)% of the gap closed)?")
SETTING = re.compile(r"\s+\S*\b(deposit.endTime|window.start) (\S+)")
BLOW = re.compile(r"Deposit: .* blew off")
STEP = re.compile(r"The new mesh has changed .*?%(?=\.)")
QUIET_SECONDS = 30


def cycles_left(fouling_times: list[float], end: float) -> int:
    """Adaptive cycles lengthen about evenly, as the deposit insulates."""
    lengths = [b - a for a, b in zip(fouling_times, fouling_times[1:])]
    gain = max(0, lengths[-1] - lengths[0]) / max(1, len(lengths) - 1)
    now, length, count = fouling_times[-1], lengths[-1], 0
    while now < end * (1 - 1e-5) and length > 0:
        length += gain
        now += length
        count += 1
    return count


def follow(command: list[str], log: str) -> Iterator[str]:
    """The command's lines. A pipe would wake us at each, and slow it."""
    with open(log, "ab") as output, open(log, errors="replace") as written:
        written.seek(0, 2)
        solver = subprocess.Popen(command, stdout=output, stderr=output)
        running, partial = True, ""
        while running:
            with contextlib.suppress(subprocess.TimeoutExpired):
                solver.wait(0.5)
            running = solver.poll() is None
            *lines, partial = (partial + written.read()).split("\n")
            yield from lines
    if solver.returncode:
        raise subprocess.CalledProcessError(solver.returncode, command)


def time_left(seconds: float) -> str:
    left = round(seconds)
    return f", about {left // 60}:{left % 60:02} left"


def show(lines: Iterable[str], end_time: float,
         summary: Summary | None = None) -> None:
    """The progress as it comes, and then the summary, however the run ends."""
    whole = summary or Summary()
    try:
        show_progress((line for line in lines if not whole.read(line)),
                      end_time)
    finally:
        whole.show()


def show_progress(lines: Iterable[str], end_time: float) -> None:
    settings = {"deposit.endTime": 0.0, "window.start": 0.0}
    first_step: tuple[float, float] | None = None
    fouling_times: list[float] = []
    clock_times: list[float] = []
    spoke = time.monotonic()
    for line in lines:
        message = ""
        end, start = settings["deposit.endTime"], settings["window.start"]
        if setting := SETTING.match(line):
            settings[setting[1]] = float(setting[2])
        elif report := REPORT.match(line):
            fouling_times.append(float(report[1]))
            clock_times.append(time.monotonic())
        elif state := PERFORMANCE.search(line):
            goal_text = f" of {duration(end)}" if end else ""
            message = (f"{duration(fouling_times[-1]):>9}{goal_text}:"
                       f" {1e3 * float(state[1]):5.2f} mm, heat "
                       f"performance {float(state[2]):.3f}")
            if state[3]:
                message += f", gap {round(float(state[3]))}% closed"
            if len(fouling_times) > 2 and not state[3]:
                pace = ((clock_times[-1] - clock_times[0])
                        / (len(clock_times) - 1))
                message += time_left(pace * cycles_left(fouling_times, end))
        elif "which firesideRun makes: " in line:
            message = "  The mesh is spent: " + line.split("makes: ")[1]
        elif step := STEP.search(line):
            message = f"  {step[0]}."
        elif BLOW.match(line):
            message = "  " + line.strip()
        elif line.startswith("Time = "):
            flow, now = float(line.split()[2]), time.monotonic()
            first_step = first_step or (flow, now)
            if now > spoke + QUIET_SECONDS:
                message = f"  the solver's time is {flow:.4g}"
                goal = start if start or end else end_time
                if first_step[0] < flow < goal:
                    pace = (now - first_step[1]) / (flow - first_step[0])
                    message += time_left(pace * (goal - flow))
                    message += " until the flow has settled" if start else ""
        if message:
            print(message, flush=True)
            spoke = time.monotonic()


if __name__ == "__main__":
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    try:
        show(follow(sys.argv[3:], sys.argv[1]), float(sys.argv[2]))
    except subprocess.CalledProcessError:
        sys.exit(1)
