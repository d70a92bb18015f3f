# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""The number of periods that costs least, from as few trials as may be."""

from __future__ import annotations

import math
from typing import Callable

COARSE_RATIO = 2.5


def coarse_counts(fewest: int, most: int) -> list[int]:
    """Evenly spaced in their logarithm, from the longest interval."""
    steps = max(2, math.ceil(math.log(most / fewest, COARSE_RATIO)))
    return sorted({round(fewest * (most / fewest) ** (step / steps))
                   for step in range(steps + 1)})


def cheapest_count(cost: Callable[[int], float], fewest: int, most: int,
                   resolution: float) -> int | None:
    """None if every cost is infinite, as that of a run that plugs is.

    After a coarse scan it halves the wider gap beside the best, until both
    neighbours are within the resolution.
    """
    costs = {count: cost(count) for count in coarse_counts(fewest, most)}
    while True:
        counts = sorted(costs)
        best = min(counts, key=costs.__getitem__)
        if math.isinf(costs[best]):
            return None
        place = counts.index(best)
        gaps = [(max(other, best) / min(other, best), other)
                for other in counts[max(place - 1, 0):place + 2]
                if abs(other - best) > 1]
        ratio, other = max(gaps, default=(1.0, best))
        if ratio <= 1 + resolution:
            return best
        low, high = sorted((best, other))
        middle = min(max(round(math.sqrt(low * high)), low + 1), high - 1)
        costs[middle] = cost(middle)
