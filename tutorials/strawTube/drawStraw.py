# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""What each source lays as the surface warms, and the layers' chloride."""

from matplotlib.figure import Figure

from fireside.plots import finish, save
from fireside.reports import column, read_report
from summariseStraw import CASE, chloride_shares, layers

if __name__ == "__main__":
    figure = Figure(figsize=(10, 3.8), constrained_layout=True)
    rates, shares = figure.subplots(1, 2)
    history = read_report(CASE, "history")
    times, surface = (column(history, key)
                      for key in ("foulingTime", "meanSurfaceTemperature"))
    area = history[0].values["cleanArea"]
    for source, masses in layers().items():
        rates.plot([(a + b) / 2 for a, b in zip(surface, surface[1:])],
                   [1e6 * mass / area / (end - start) for mass, start, end
                    in zip(masses, times, times[1:])], "o-", label=source)
    finish(rates, "mean surface temperature, K", "deposition, mg/(m² s)")
    rates.legend()
    shares.stairs([100 * share for share in chloride_shares()],
                  [1e3 * depth for depth in column(history, "meanThickness")],
                  baseline=None, linewidth=2)
    finish(shares, "mean distance from the tube, mm", "KCl, % of the mass")
    save(figure, CASE, "condensation")
