# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""The way to the asymptote, and fouling and wastage against the speed."""

from matplotlib.figure import Figure

from fireside.plots import finish, save, scaled
from fireside.reports import column, read_report
from summariseEconomiser import CASE, results

if __name__ == "__main__":
    found = results()
    figure = Figure(figsize=(12, 3.8), constrained_layout=True)
    growth, fouling, wastage = figure.subplots(1, 3)
    for each in found:
        history = read_report(each.run, "history")
        growth.plot(scaled(column(history, "foulingTime"), 1 / 86400),
                    scaled(column(history, "foulingFactor"), 1e3), ".-",
                    label=f"{each.speed:g} m/s")
    finish(growth, "fouling time, days", "fouling factor, m² K/kW")
    growth.legend()

    speeds = [each.speed for each in found]
    fouling.plot(speeds, [1e3 * each.fouling_factor for each in found], "o-")
    finish(fouling, "speed ahead of the bank, m/s",
           "last fouling factor, m² K/kW")
    wastage.plot(speeds, [each.wastage for each in found], "o-", color="C3")
    finish(wastage, "speed ahead of the bank, m/s",
           "greatest wastage, mm a year")
    save(figure, CASE, "speeds")
