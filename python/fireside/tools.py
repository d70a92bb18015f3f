# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Calling OpenFOAM's programs."""

from __future__ import annotations

import contextlib
import os
import shutil
import signal
import subprocess
from pathlib import Path

from fireside.reports import InputError


def require(program: str) -> None:
    if not shutil.which(program):
        raise InputError(f"{program} is not on the PATH. Source Fireside's "
                         "etc/bashrc, and run 'etc/setup remesh'")


def failure(log: Path) -> InputError:
    tail = log.read_text(errors="replace").splitlines()[-20:]
    return InputError("\n".join(["a program failed:", *tail, f"See {log}"]))


def descendants(process: int) -> list[int]:
    """As Linux lists them. Elsewhere there are none."""
    children = [int(child) for task in Path(f"/proc/{process}/task").glob("*")
                if (task / "children").exists()
                for child in (task / "children").read_text().split()]
    return children + [n for child in children for n in descendants(child)]


def run_tool(case: Path, *command: str, seconds: float | None = None) -> str:
    """Run it into log.<program>, and return its output."""
    require(command[0])
    log = case / f"log.{Path(command[0]).name}"
    with open(log, "wb") as output, subprocess.Popen(
            command, cwd=case, stdin=subprocess.DEVNULL, stdout=output,
            stderr=output, env={**os.environ, "PWD": str(case)}) as tool:
        try:
            tool.wait(seconds)
        except subprocess.TimeoutExpired:
            for process in [tool.pid, *descendants(tool.pid)]:
                with contextlib.suppress(ProcessLookupError):
                    os.kill(process, signal.SIGKILL)
            raise InputError(
                f"{command[0]} had not finished after {seconds:g} s. See "
                f"{log}, or raise deposit.remesh.timeLimit") from None
    if tool.returncode:
        raise failure(log)
    return log.read_text(errors="replace")


def entry(file: Path, key: str, fallback: str | None = None) -> str:
    """A dictionary's entry, without its quotes."""
    require("foamDictionary")
    done = subprocess.run(
        ["foamDictionary", "-precision", "17", "-entry", key, "-value",
         str(file)], capture_output=True, text=True)
    if done.returncode == 0:
        return done.stdout.strip().rpartition("\n")[2].strip('"')
    if fallback is None:
        raise InputError(f"{file} has no entry '{key}' that can be read\n"
                         + done.stderr.strip())
    return fallback


def write_dictionary(file: Path, text: str) -> None:
    file.write_text("FoamFile { version 2.0; format ascii; class dictionary; "
                    f"object {file.name}; }}\n{text}\n")
