# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""The gas's temperature and the banks' deposit, in three dimensions."""

from matplotlib.figure import Figure

from fireside.plots import save
from fireside.views import View, draw_cutaway
from summariseBackPass import CASE

BANKS = ((1.2, 3.6), (4.6, 7), (8, 10))  # heights, m
VIEW = View(eye=(-0.7, 0.45, 1), up=(0, 1, 0))

if __name__ == "__main__":
    figure = Figure(figsize=(9, 6), constrained_layout=True)
    gas, banks = figure.subplots(1, 2)
    draw_cutaway(gas, CASE, lambda centre: True, "T", "temperature, K", VIEW,
                 colours="inferno")
    gas.set_title("The gas, which enters at the top left")
    draw_cutaway(
        banks, CASE,
        lambda centre: any(low < centre[1] < high for low, high in BANKS),
        "depositBankThickness", "thickness, mm", VIEW, factor=1e3)
    banks.set_title("The deposit in the three banks")
    save(figure, CASE, "banks")
