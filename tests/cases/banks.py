# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""A duct with porous tube banks, for the tests."""

import math

import flows
import meshes

DIAMETER, ACROSS, ALONG, ROWS = 0.04, 0.08, 0.1, 6
WIDTH = HEIGHT = 0.4
START, LENGTH = 0.2, 1.0
AREA = math.pi * DIAMETER / ACROSS * ROWS * WIDTH * HEIGHT


def zones(case, **boxes):
    case.write("system/topoSetDict", "actions (" + "".join(
        f"""{{ name c; type cellSet; action new; source boxToCell;
            box {box}; }}
        {{ name {name}; type cellZoneSet; action new; source setToCellZone;
            set c; }}""" for name, box in boxes.items()) + ");")
    case.tool("topoSet")


def add_bank(case, name="bank", entries="Ta 500;"):
    if not (case.path / "constant/fvOptions").exists():
        case.write("constant/fvOptions", "")
    case.add("constant/fvOptions", f"""{name} {{ type tubeBank;
        cellZone {name}; diameter {DIAMETER}; transversePitch {ACROSS};
        longitudinalPitch {ALONG}; arrangement inLine; axis (0 0 1);
        flowDirection (1 0 0); {entries} }}""")


def duct(case, cells=(50, 1, 1), speed=8, temperature=900, step=None):
    """The walls slip, and do not foul. The zone 'bank' fills the section."""
    sides = "empty" if cells[2] == 1 else "symmetry"
    flows.flow(case, meshes.box((LENGTH, WIDTH, HEIGHT), cells, sides=sides),
               speed, step, slip=True, temperature=temperature)
    zones(case, bank=f"({START} -1 -1) ({START + ROWS * ALONG} 1 1)")
    case.deposit("patches ();")
    flows.measure(case, 100 * (step or 1))
    return case
