# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""The deposit and the loss of heat, against the pitch."""

from matplotlib.figure import Figure

from fireside.plots import finish, save, scaled
from summarisePitches import CASE, quantities, runs

if __name__ == "__main__":
    pitches = list(runs())
    mass, loss, clean, fouled = ([line.value for line in lines] for lines
                                 in zip(*map(quantities, runs().values())))
    figure = Figure(figsize=(11, 3.6), constrained_layout=True)
    deposit, lost, duty = figure.subplots(1, 3)
    deposit.plot(pitches, mass, "o-")
    lost.plot(pitches, scaled(loss, 100), "o-")
    duty.plot(pitches, scaled(clean, 1e-3), "o-", label="clean")
    duty.plot(pitches, scaled(fouled, 1e-3), "o-", label="fouled")
    for axes, label in ((deposit, "deposit, kg/m"), (duty, "duty, kW/m"),
                        (lost, "loss of heat transfer, %")):
        finish(axes, "pitch, tube diameters", label)
    duty.legend()
    save(figure, CASE, "pitches")
