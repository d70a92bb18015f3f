# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""The four cases beside Myöhänen's table 6.2."""

from __future__ import annotations

from pathlib import Path

from fireside.cfb import Run
from fireside.reports import Quantity, write_summary

CASE = Path(__file__).resolve().parent
NAMES = ("air", "case1", "case2", "case3")
TABLE = {"exitTemperature": ("K", (1137.15, 1173.15, 1140.15, 1172.15)),
         "velocity": ("m/s", (5.2, 4.5, 4.5, 3.7)),
         "flueCO2": ("1", (0.143, 0.606, 0.605, 0.608)),
         "flueH2O": ("1", (0.091, 0.329, 0.330, 0.327)),
         "flueGasFlow": ("kg/s", (457, 461, 459, 364)),
         "stackGasFlow": ("kg/s", (457, 132, 131, 130))}
FITTED_WITH_AIR = ("exitTemperature", "flueH2O", "flueGasFlow", "stackGasFlow")


def read_runs() -> list[Run]:
    return [Run(CASE / "runs" / name) for name in NAMES]


def main() -> None:
    runs = read_runs()
    write_summary(CASE, [
        *(Quantity(f"{name}.{key}", run.balance[key], unit, value,
                   "Myöhänen's table 6.2" + "; fitted"
                   * (name == "air" and key in FITTED_WITH_AIR))
          for key, (unit, values) in TABLE.items()
          for name, run, value in zip(NAMES, runs, values)),
        *(Quantity(key, max(run.balance[key] for run in runs), "1")
          for key in ("elementBalanceError", "energyBalanceError"))])


if __name__ == "__main__":
    main()
