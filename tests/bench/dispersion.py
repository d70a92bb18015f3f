# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""What threeEddy deposits in a duct, beside the stock model.

Usage, after sourcing etc/bashrc: python3 dispersion.py
"""

import sys
import tempfile
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "cases"))

import frozen  # noqa: E402
from foamcase import Case  # noqa: E402

STOCK = "stochasticDispersionRAS"
LIFT = "SaffmanMeiLiftForce { U U; }"

# tau+, density, and V+ on the side wall of Sippola's steel duct, as the mean
# of its two sections: his tests 14 to 16, whose friction velocity is ours.
PARTICLES = ((1.44, 1210, 0.0014), (3.44, 1030, 0.00355), (8.96, 950, 0.024),
             (20, 1000, None), (50, 1000, None))


def deposition(folder):
    case = frozen.channel(Case(Path(tempfile.mkdtemp(dir=folder))), True)
    print("tau+,Sippola,McCoyHanratty,threeEddy,withLift,stock,stockWithLift")
    for tau, density, measured in PARTICLES:
        time_plus = 6000 if tau < 5 else 1500
        found = [frozen.deposition_plus(case.copy(), tau, 4000, time_plus,
                                        density, model=model, forces=forces)
                 for model in ("threeEddy", STOCK) for forces in ("", LIFT)]
        print(tau, measured or "", *(f"{value:.2g}" for value in (
            frozen.mccoy_hanratty(tau), *found)), sep=",", flush=True)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        deposition(scratch)
