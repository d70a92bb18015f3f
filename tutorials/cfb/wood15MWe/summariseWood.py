# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Write results/summary.csv, and check the findings of Myöhänen's 6.1."""

from __future__ import annotations

import statistics
from pathlib import Path

from fireside import cfb
from fireside.reports import Quantity, report_findings, write_summary

CASE = Path(__file__).resolve().parent
SOURCE = "Myöhänen's table 6.1"
FITTED = SOURCE + "; fitted"
PORTS = (6, 10, 15)  # m, assumed: all are well above the secondary air


class Run(cfb.Run):
    def __init__(self, name: str) -> None:
        super().__init__(CASE / "runs" / name)

    def left_share(self, name: str) -> float:
        """Of a gas, just above the taper."""
        cells = [(x, value) for (x, _, z), value in self.field(name)
                 if 4.5 < z < 6.5]
        return (sum(value for x, value in cells if x < 0)
                / sum(value for _, value in cells))

    def centreline(self, name: str) -> dict[float, float]:
        """Against height, as the mean of the four cells around the axis."""
        layers: dict[float, list[tuple[float, float]]] = {}
        for (x, y, z), value in self.field(name):
            layers.setdefault(round(z, 4), []).append((abs(x) + abs(y), value))
        return {z: statistics.fmean(value for _, value in sorted(cells)[:4])
                for z, cells in sorted(layers.items())}


def main() -> None:
    usual, even, slow, fast, fine = runs = [Run(name) for name in (
        "measured", "evenSplit", "slowChar", "fastChar", "fine")]
    found = usual.balance

    def swing(key: str) -> float:
        return abs(slow.balance[key] - fast.balance[key]) / found[key]

    line = usual.centreline("O2")
    oxygen = [line[min(line, key=lambda z: abs(z - port))] for port in PORTS]
    left = usual.left_share("CO")
    write_summary(CASE, [
        Quantity("bedTemperature", found["bedTemperature"], "K", 1043.15,
                 FITTED),
        Quantity("exitTemperature", found["exitTemperature"], "K", 1113.15,
                 FITTED),
        Quantity("carbonConversion", found["carbonConversion"], "1", 0.9997,
                 FITTED),
        Quantity("flueGasFlow", found["flueGasNormalFlow"], "m3/s", 17.5,
                 SOURCE + ", taken as normal m3; it set the air"),
        Quantity("hotLoopDuty", sum(found[part + "Duty"] for part in (
            "wall", "separator", "exchanger")), "W"),
        Quantity("duty", whole_duty(found), "W", 44e6,
                 SOURCE + "; it set the fuel"),
        Quantity("bottomAshShare", found["bottomAsh"]
                 / (found["bottomAsh"] + found["flyAsh"]), "1", 0.75, FITTED),
        *(Quantity(key, max(run.balance[key] for run in runs), "1")
          for key in ("elementBalanceError", "energyBalanceError")),
        Quantity("leftShareOfCO", left, "1"),
        Quantity("leftShareOfCOWithEvenSplit", even.left_share("CO"), "1"),
        *(Quantity(f"centrelineO2At{port}m", value, "1")
          for port, value in zip(PORTS, oxygen)),
        Quantity("flyAshCharSwing", swing("charInFlyAsh"), "1"),
        Quantity("bedTemperatureSwing", swing("bedTemperature"), "1"),
        *(Quantity(key + "ChangeOnFinerMesh",
                   abs(fine.balance[key] - found[key]), unit)
          for key, unit in (("bedTemperature", "K"), ("exitTemperature", "K"),
                            ("carbonConversion", "1")))])
    report_findings(CASE, {
        "A 60/40 fuel split puts the CO on one side": left > 0.6,
        "The centreline's oxygen rises with height":
            oxygen[0] < oxygen[1] < oxygen[2],
        "The char's reactivity changes the fly ash far more than the "
        "temperature": swing("charInFlyAsh") > 10 * swing("bedTemperature")})


def whole_duty(found: dict[str, float]) -> float:
    """With the back pass, which heats the air and cools the gas to 150 °C."""
    stack = found["flueGasFlow"] * 1110 * 125  # kg/s, J/(kg K), K above 25 °C
    return found["firingRate"] - found["unburnt"] - found["ashHeat"] - stack


if __name__ == "__main__":
    main()
