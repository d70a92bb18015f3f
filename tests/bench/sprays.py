# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""What moves the catch of a cylinder and of a bend: the tables in
docs/verification.md.

Usage, after sourcing etc/bashrc: python3 sprays.py [PICTURE]
"""

import statistics
import sys
import tempfile
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "cases"))
import impaction  # noqa: E402
from foamcase import Case  # noqa: E402
from impaction import PUI, SHARES, SPRAYS  # noqa: E402


def show(label, values):
    print(f"{label:44}" + "".join(f"{value:7.3f}" for value in values),
          flush=True)


def seven_bins(spray):
    return zip(SHARES, spray.microns)


def larger_bins(spray):
    return zip(SHARES, (1.1 * size for size in spray.microns))


def forty_bins(spray):
    """Of equal mass, and log-normal between the seven sizes."""
    quantile = statistics.NormalDist().inv_cdf
    marks = [quantile(sum(SHARES[:n]) + SHARES[n] / 2) for n in range(7)]
    for n in range(40):
        at = quantile((n + 0.5) / 40)
        k = min(max(sum(at > mark for mark in marks), 1), 6)
        below, above = spray.microns[k - 1:k + 1]
        yield 1 / 40, below * (above / below) ** (
            (at - marks[k - 1]) / (marks[k] - marks[k - 1]))


def integrate():
    for label, bins, options in (
            ("integrated apart", seven_bins, {}),
            ("  in 40 bins", forty_bins, {}),
            ("  10% larger", larger_bins, {}),
            ("  from 5 radii", seven_bins, {"start": 5}),
            ("  with Stokes's drag", seven_bins, {"drag": lambda _: 1})):
        show(label, [impaction.integrated_total(bins(spray), spray.speed,
                                                **options)
                     for spray in SPRAYS.values()])


def cylinders(new_case):
    """Return each spray's local efficiency in potential and viscous flow."""
    curves = {}
    for label, viscous, mesh, flights in (
            ("potential", False, {}, ({}, {"max_co": 0.3})),
            ("viscous", True, {}, ({},)),
            ("viscous, finer", True, {"around": 96, "layers": 96}, ({},)),
            ("viscous, to 11 radii", True, {"outer": 11}, ({"start": 10.9},))):
        found = [[] for _ in flights]
        for spray in SPRAYS.values():
            case = impaction.cylinder(new_case(), spray.speed, viscous, **mesh)
            for results, options in zip(found, flights):
                results.append(
                    impaction.spray_cylinder(case.copy(), spray, **options))
        for results, options in zip(found, flights):
            show(f"{label} {options or ''}", [total for total, _ in results])
        curves[label] = [local for _, local in found[0]]
    return curves["potential"], curves["viscous"]


def bends(new_case):
    """Return the first row."""
    rows, ways = [], ({}, {"interception": "on"}, {"scheme": "faceFlux"})
    for label, mesh, flights in (
            ("bend", {}, ways),
            ("bend, thin wall cells", {"grading": 0.02}, ways),
            ("bend, flat inflow", {"developed": False},
             ({"developed": False},))):
        case = impaction.bend(new_case(), **mesh)
        for options in flights:
            rows.append(impaction.spray_bend(case.copy(), **options))
            show(f"{label} {options or ''}", rows[-1].values())
    return rows[0]


def draw(file, potential, viscous, bend):
    import matplotlib
    matplotlib.use("Agg")
    from matplotlib import pyplot

    figure, axes = pyplot.subplots(1, 3, figsize=(10, 3.2), tight_layout=True)
    for n, (median, spray) in enumerate(SPRAYS.items()):
        for curves, style, label in ((potential, "-", "potential flow"),
                                     (viscous, "--", "viscous flow")):
            axes[n].plot(*zip(*curves[n]), style, label=label)
        axes[n].plot(*zip(*spray.local.items()), "ko", label="measured",
                     clip_on=False)
        axes[n].set(xlim=(0, 80), ylim=(0, 0.6), ylabel="local efficiency",
                    xlabel="arc from the front, mm",
                    title=f"Cylinder, drops of {median} µm")
    axes[0].legend()
    axes[2].plot(*zip(*bend.items()), "s-", label="Fireside", clip_on=False)
    axes[2].plot(*zip(*PUI.items()), "ko", label="measured")
    axes[2].set(xlim=(0, 1.2), ylim=(0, 1), xlabel="Stokes number",
                ylabel="share deposited", title="Bend")
    axes[2].legend()
    figure.savefig(file, dpi=90)


def main():
    with tempfile.TemporaryDirectory() as folder:
        def new_case():
            return Case(Path(tempfile.mkdtemp(dir=folder)))

        integrate()
        results = (*cylinders(new_case), bends(new_case))
    if len(sys.argv) > 1:
        draw(sys.argv[1], *results)


if __name__ == "__main__":
    main()
