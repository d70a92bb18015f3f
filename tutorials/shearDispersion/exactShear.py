# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""The exact spread of particles with linear drag in homogeneous shear.

The gas's fluctuation is the root of the stress, times three independent
signals. Each has unit variance and an exponential correlation. A particle's
displacement is then a weighted integral of them, whose variance is a double
integral.
"""

from __future__ import annotations

import math
from typing import Callable, NamedTuple, Sequence


class Flow(NamedTuple):
    shear: float  # dU/dy, 1/s
    rms: Sequence[float]
    correlation: float  # of x with y
    lagrangian: Sequence[float]
    eulerian: Sequence[float]
    length: Sequence[float]


def stress_root(flow: Flow) -> list[list[float]]:
    u, v, w = flow.rms
    root = u * v * math.sqrt(1 - flow.correlation ** 2)
    size = math.sqrt(u * u + v * v + 2 * root)
    mixed = flow.correlation * u * v / size
    return [[(u * u + root) / size, mixed, 0],
            [mixed, (v * v + root) / size, 0], [0, 0, w]]


def eddy_times(flow: Flow, tau: float, fall: float) -> list[float]:
    """Mehrotra, Silcox and Smith's eqs. 2 to 6, for a fall along y."""
    times = []
    for TL, Tme, length, share in zip(flow.lagrangian, flow.eulerian,
                                      flow.length, (0.5, 1, 0.5)):
        St = tau / Tme
        seen = Tme - (Tme - TL) / (1 + St) ** (0.4 * (1 + 0.01 * St))
        times.append(min(seen, share * length / fall) if fall else seen)
    return times


def filtered_variance(weight: Callable[[float], float], scale: float,
                      time: float, steps: int = 1000) -> float:
    step = time / steps
    fading = math.exp(-step / scale)
    memory = total = 0.0
    for n in range(steps):
        now = weight((n + 0.5) * step) * step
        total += now * (now + 2 * memory)
        memory = fading * (memory + now)
    return total


def exact_spread(flow: Flow, tau: float, fall: float, axis: int,
                 time: float) -> float:
    root = stress_root(flow)

    def weight(signal: int, lag: float) -> float:
        left = math.exp(-lag / tau)
        carried = flow.shear * (lag - 2 * tau + (lag + 2 * tau) * left)
        return (root[axis][signal] * (1 - left)
                + (axis == 0) * root[1][signal] * carried)

    return sum(filtered_variance(lambda lag: weight(signal, lag), scale, time)
               for signal, scale in enumerate(eddy_times(flow, tau, fall)))
