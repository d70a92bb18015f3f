# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Units and marks with which to show results."""

from __future__ import annotations

ZERO_CELSIUS = 273.15
STICKY, FLOWING = 0.15, 0.7  # liquid fractions


def time_unit(seconds: float) -> tuple[float, str]:
    """The length and name of a unit that suits this time."""
    if seconds >= 3600:
        return 3600, "h"
    return (60, "min") if seconds >= 120 else (1, "s")


def duration(seconds: float) -> str:
    length, name = time_unit(seconds)
    return f"{seconds / length:.3g} {name}"
