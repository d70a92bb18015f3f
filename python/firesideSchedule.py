# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Find the sootblowers' interval and steam pressure that cost least.

The runs are kept in the case's folder 'schedule'. The same command goes on
after an interruption, and other prices use the same runs again.
"""

from __future__ import annotations

import argparse
import importlib.util
import math
import signal
import sys
import time
from pathlib import Path

from fireside.reports import InputError, write_result
from fireside.schedule.search import cheapest_count
from fireside.schedule.trials import Trial, Trials
from fireside.summary import bullet
from fireside.version import add_version

DAY, HOUR, BAR = 86400, 3600, 1e5
STEAM_HEAT = 2.5e6  # J/kg, roughly, to raise it from feed water


class Search:
    def __init__(self, args: argparse.Namespace) -> None:
        self.args = args
        span = args.days * DAY
        shortest, longest = sorted(args.intervals)
        # Whole periods, or the last one's length would show in the cost
        self.fewest = max(2, math.ceil(span / (longest * HOUR) - 1e-9))
        self.most = math.floor(span / (shortest * HOUR) + 1e-9)
        if self.most < self.fewest:
            raise InputError("no interval in -intervals fits into -days a "
                             "whole number of times, and at least twice")
        self.trials = Trials(args.case.resolve(), span, not args.plain,
                             args.parallel)
        if args.pressures:
            self.trials.require_jets()
        self.done: list[Trial] = []

    def costs(self, trial: Trial) -> tuple[float, float]:
        """Of steam and of lost heat, in a day."""
        lost = self.args.scale * (trial.clean_duty - trial.mean_duty)
        return (self.args.steamPrice * trial.steam_rate * DAY / 1000,
                self.args.heatPrice * lost * 24 / 1e6)

    def cost(self, trial: Trial) -> float:
        return (sum(self.costs(trial)) if trial.outcome == "finished"
                else math.inf)

    def try_out(self, count: int, pressure: float | None) -> float:
        print(f"  Run {len(self.done) + 1}: "
              + describe(self.trials.span / count, pressure), end=": ",
              flush=True)
        began = time.monotonic()
        trial = self.trials.run(count, pressure)
        if trial.clean_duty <= 0:
            raise InputError("the clean surfaces take no heat from the gas, "
                             "so there is none to lose")
        self.done.append(trial)
        print(f"{self.cost(trial):.5g} a day" if trial.outcome == "finished"
              else f"it {trial.outcome}",
              f"({time.monotonic() - began:.0f} s)", flush=True)
        return self.cost(trial)

    def run(self) -> Trial:
        print(f"The runs go to {self.trials.folder}")
        pressures: list[float | None] = [
            bar * BAR for bar in sorted(set(self.args.pressures))]
        for pressure in pressures or [None]:
            cheapest_count(lambda count: self.try_out(count, pressure),
                           self.fewest, self.most, self.args.resolution)
        return min(self.done, key=self.cost)

    def write(self, best: Trial) -> None:
        rows = [["interval", "steamPressure", "outcome", "meanDuty",
                 "steamRate", "left", "steamCost", "heatCost", "cost", "best",
                 "run"]]
        for trial in sorted(self.done,
                            key=lambda t: (t.pressure or 0, t.interval)):
            steam, heat = self.costs(trial)
            interval, pressure, *rest = (
                "" if math.isnan(value) else f"{value:.8g}" for value in (
                    trial.interval, trial.pressure or math.nan,
                    trial.mean_duty, trial.steam_rate, trial.left, steam, heat,
                    steam + heat))
            rows.append([interval, pressure, trial.outcome, *rest,
                         str(int(trial is best and not math.isnan(heat))),
                         str(trial.folder.relative_to(self.trials.case))])
        write_result(self.args.case, "schedule", list(rows))

    def warnings(self, best: Trial) -> list[str]:
        found = [f"{trial.folder} is left out. {trial.summary.reason}"
                 for trial in self.done if trial.outcome == "stopped"]
        if round(self.trials.span / best.interval) in (self.fewest, self.most):
            found.append("The best interval is at an end of -intervals, so a "
                         "better one may lie beyond it.")
        tried = sorted({trial.pressure or 0 for trial in self.done})
        if len(tried) > 1 and best.pressure in (tried[0], tried[-1]):
            found.append("The best pressure is at an end of -pressures, so a "
                         "better one may lie beyond it.")
        if (best.steam_rate * STEAM_HEAT
                > 0.3 * self.args.scale * best.clean_duty):
            found.append("The blowers' steam holds over 30% of the heat that "
                         "the clean surfaces take up. If the case is a slice "
                         "of what they serve, give -scale.")
        return found + list(best.summary.warnings.values())


def describe(interval: float, pressure: float | None) -> str:
    return f"every {interval / HOUR:.3g} h" + (
        f" at {pressure / BAR:g} bar" if pressure else "")


def positive(text: str) -> float:
    try:
        if 0 < float(text) < math.inf:
            return float(text)
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(f"needs a number above 0, not '{text}'")


def in_bar(text: str) -> float:
    if not 3.1 <= positive(text) <= 200:
        raise argparse.ArgumentTypeError(
            f"needs a number from 3.1 to 200, in bar, not '{text}'")
    return float(text)


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser("firesideSchedule", description=__doc__)
    add = parser.add_argument
    add("-case", type=Path, default=Path("."), metavar="DIR")
    add("-steamPrice", type=positive, required=True, metavar="P",
        help="of a tonne of blowing steam")
    add("-heatPrice", type=positive, required=True, metavar="P",
        help="of a MWh that the surfaces fail to take up")
    add("-intervals", type=positive, nargs=2, default=[1, 48], metavar="H",
        help="the shortest and the longest, in hours (default 1 48)")
    add("-pressures", type=in_bar, nargs="+", default=[], metavar="BAR",
        help="of the steam, absolute (default: the case's own)")
    add("-days", type=positive, default=30, metavar="D",
        help="of operation, from clean surfaces (default 30)")
    add("-scale", type=positive, default=1, metavar="F",
        help="the surface that the blowers serve, over the case's (default 1)")
    add("-resolution", type=positive, default=0.15, metavar="F",
        help="of the best interval, as a share of it (default 0.15)")
    add("-plain", action="store_true", help="solve every period")
    add("-parallel", action="store_true",
        help="on the ranks of system/decomposeParDict")
    add_version(parser)
    return parser.parse_args()


def find(args: argparse.Namespace) -> None:
    search = Search(args)
    best = search.run()
    search.write(best)
    if best.outcome != "finished":
        raise InputError(
            f"no schedule lasts for {args.days:g} days. Try shorter intervals "
            f"or higher pressures. In {search.done[-1].folder}: "
            + search.done[-1].summary.reason)
    if importlib.util.find_spec("matplotlib"):
        from fireside.schedule.picture import draw
        draw(args.case, search.done, best, search.cost)
    else:
        print("There is no picture, since Python lacks matplotlib.")
    steam, heat = search.costs(best)
    print(f"Blow {describe(best.interval, best.pressure)}. That costs "
          f"{steam + heat:.5g} a day: {steam:.4g} in steam, and {heat:.4g} in "
          "lost heat.")
    if warnings := search.warnings(best):
        print("Warnings:", *map(bullet, warnings), sep="\n")


def main() -> None:
    args = arguments()
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    try:
        find(args)
    except (InputError, OSError) as error:
        sys.exit(f"firesideSchedule: {error}")


if __name__ == "__main__":
    main()
