# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""How far parcels spread, from the rows of a trackHistory."""

from __future__ import annotations

import statistics
from bisect import bisect_left
from itertools import groupby
from pathlib import Path
from typing import Dict, List, Sequence

from fireside.reports import latest, read_report

Track = Dict[str, List[float]]


def read_tracks(case: Path, report: str) -> list[Track]:
    """Each parcel's age and place, as columns."""
    rows = (row.values for row in latest(read_report(case, report)))
    keys = ("age", "x", "y", "z")
    return [dict(zip(keys, map(list, zip(*(
        [row[key] for key in keys] for row in group)))))
        for _, group in groupby(rows, lambda r: (r["origProc"], r["origId"]))]


def between(xs: Sequence[float], ys: Sequence[float], x: float) -> float:
    """On the straight line between two points; xs must rise."""
    i = min(max(bisect_left(xs, x), 1), len(xs) - 1)
    return ys[i - 1] + (ys[i] - ys[i - 1]) * (x - xs[i - 1]) / (
        xs[i] - xs[i - 1])


def spread(tracks: list[Track], axis: str, time: float,
           starts: Sequence[float] | None = None) -> float:
    """The variance of the place at an age, or of the move since the starts."""
    def place(track: Track, age: float) -> float:
        return between(track["age"], track[axis], age)

    moves = ([place(track, time) for track in tracks] if starts is None else
             [place(track, start + time) - place(track, start)
              for track, start in zip(tracks, starts)])
    mean = statistics.fmean(moves)
    return statistics.fmean((move - mean) ** 2 for move in moves)
