# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Each template runs, and each of its keys is refused by name when spoilt."""

import re
from typing import NamedTuple

import banks
import clouds
import coal
import flows
import riser
from foamcase import FULL, PROJECT, CaseTest, run
from test_temperature import irradiated

TEMPLATES = PROJECT / "etc/caseDicts/models"
NUMBER = r"(?<![\w.-])\d[\d.]*(e-?\d+)?"

# The user names the entries of these.
GROUPS = {"sources", "sootblowers", "laws", "ashes", "coals", "fuels", "gases",
          "points", "inerts", "sorbents", "heatSources", "separators", "walls",
          "coolants", "injectionModels", "eddyDissipationCoeffs.reactions"}

# OpenFOAM itself reads the entries of these, and the type in each of them.
STOCK = {"", "subModels", "particleForces", "cloudFunctions", "functions",
         "boundaryField"}


class Entry(NamedTuple):
    path: list
    first: int
    last: int
    value: str
    comment: str


def entries(lines):
    """Those that start a line, and have no other on it."""
    path, opened = [], []
    for number, line in enumerate(lines):
        code, _, comment = (part.strip() for part in line.partition("//"))
        if code == "}":
            first, remark = opened.pop()
            yield Entry(path, first, number, "", remark)
            path = path[:-1]
        elif re.fullmatch(r'[^\s{;]+', code):
            opened.append((number, comment))
            path = [*path, code]
        elif found := re.fullmatch(r"(\w+)\s+([^;{]+);", code):
            yield Entry([*path, found[1]], number, number, found[2], comment)


def is_ours(entry, whole_file):
    *above, key = ["", *entry.path]
    if key.endswith("Coeffs") or (whole_file and len(above) == 1):
        return True
    if above[-1] in GROUPS or ".".join(above[-2:]) in GROUPS:
        return False
    return not (above[-1] in STOCK or (key == "type" and (
        above[-2] in STOCK or above[-2] == "injectionModels")))


def faults(lines, entry):
    """What is wrong, the lines in the entry's place, and the message."""
    key, value = entry.path[-1], entry.value
    line, *body = lines[entry.first:entry.last + 1]
    parent = "|".join(entry.path[-2:])
    typo = key + key[-1]
    yield ("misspelt", [line.replace(key, typo, 1), *body],
           f"'{typo}'.*Did you mean '{key}'")
    if "required" in entry.comment:
        yield "missing", [], rf"'{key}'|Give {key}\b"
    if not value:
        yield "no dictionary", [f"{key} 7;"], key
        return
    if not re.search(NUMBER, value) or '"' in value:
        yield "a number", [f"{key} 7;"], f"'{key}'"
        return
    yield "text", [f"{key} {re.sub(NUMBER, 'many', value, 1)};"], f"'{key}'"
    if "any sign" not in entry.comment:
        yield ("negative", [f"{key} {re.sub(NUMBER, '-1', value, 1)};"],
               rf"'({parent})'|[./]{parent.split('|')[0]}, line")
    if re.match(r"K\b", entry.comment):
        yield ("in °C", [f"{key} {re.sub(NUMBER, '150', value)};"],
               rf"'{key}'.* K\b")


class Templates(CaseTest):
    def append(self, case, file, *names):
        for name in names:
            case.add(file, (TEMPLATES / name).read_text())

    def check(self, good, file, name, *command, whole_file=False):
        case = good.copy()
        case.add("system/controlDict", "startFrom startTime; startTime 0;")
        target = case.path / file
        before = target.read_text() if target.exists() else ""
        lines = (TEMPLATES / name).read_text().splitlines()

        def outcome(text, entry=None):
            target.write_text(before + "\n".join(text) + "\n")
            words = command or (case.solver,)
            if name == "ashes":
                words += ((entry.path + ["smelt"])[1] if entry else "smelt",)
            return run(words, case.path)

        count = 0
        for entry in entries(lines):
            if not is_ours(entry, whole_file):
                continue
            for what, spoilt, message in faults(lines, entry):
                count += 1
                if not FULL and count % 5 != 1:
                    continue
                code, output = outcome(
                    lines[:entry.first] + spoilt + lines[entry.last + 1:],
                    entry)
                with self.subTest(f"{name}: {'.'.join(entry.path)} {what}"):
                    said = output[output.find("FATAL"):]
                    self.assertTrue(
                        code == 1 and re.search(message, said, re.S)
                        and "\nTime = " not in output
                        and "printStack" not in output,
                        f"{name}: {'.'.join(entry.path)} {what}: status "
                        f"{code}: {said[:400]}")
        code, output = outcome(lines)
        self.assertEqual(code, 0, output[-1000:])
        self.figures.append(f"{name}: {count} faults")

    def tube(self):
        case = flows.fouling_tube(self.new_case(), around=16, layers=8)
        case.add("system/controlDict", "endTime 1;")
        return case

    def without(self, case, *files):
        for file in files:
            (case.path / file).unlink()
        return case

    def test_deposit(self):
        file = "constant/firesideProperties"
        self.check(self.without(self.tube(), file), file, "deposit")
        for name in ("remesh", "sootblowing", "runOff", "coolants",
                     "depositAshes", "erosion", "steamJet"):
            self.check(self.tube(), file, name)

    def test_fume_growth_and_temperature(self):
        for file, name in (("constant/fvOptions", "fume"),
                           ("constant/dynamicMeshDict", "depositGrowth")):
            self.check(self.without(self.tube(), file), file, name)
        case = self.tube()
        flows.set_temperature(case, 600)
        for name in ("depositTemperature", "steamSide"):
            self.check(case, "0/T", name)
        case = irradiated(self.new_case(), 1)
        case.add("system/controlDict", "endTime 1;")
        file = "constant/boundaryRadiationProperties"
        case.replace(file, "wallTube.*", "none")
        self.check(case, file, "depositRadiation")

    def test_vapour(self):
        self.check(self.tube(), "constant/fvOptions", "saltVapour")

    def test_a_bank_and_an_isothermal_gas(self):
        case = banks.duct(self.new_case(), (10, 1, 1))
        case.add("system/controlDict", "endTime 1;")
        self.check(case, "constant/fvOptions", "tubeBank")
        flows.add_fume(flows.make_incompressible(case))
        case.deposit("patches (wallLow);")
        file = "constant/firesideProperties"
        case.replace(file, "gas {", "unused {")
        self.check(case, file, "isothermalGas")

    def test_parcels(self):
        case, file = self.tube(), "constant/ashProperties"
        flows.make_turbulent(case, 0.05, 0.01, True)
        self.append(case, file, "ashProperties")
        self.append(case, "constant/fvOptions", "ashCloud")
        case.add(file, "solution { calcFrequency 1; maxTrackTime 0.01; }"
                 "subModels { particleForces { slipDrag; }"
                 "patchInteractionModel wallRebound; }")
        for name in ("forces", "deposition", "wallRebound", "sticking",
                     "threeEddy", "threeEddyScales", "lumpedMelting",
                     "cloudFunctions", "inletLoading"):
            self.check(case, file, name)

    def test_black_liquor(self):
        case, file = self.tube(), "constant/ashProperties"
        flows.set_gravity(case, "(0 -9.81 0)")
        self.append(case, file, "ashProperties")
        self.append(case, "constant/fvOptions", "ashCloud")
        case.add(file, "solution { calcFrequency 1; } subModels { "
                 "patchInteractionModel none; injectionModels { #remove "
                 "carryover\n } }")
        self.check(case, file, "blackLiquor")

    def test_materials(self):
        case, file = self.tube(), "constant/firesideProperties"
        self.check(case, file, "ashes", "firesideAsh", "-ash")
        self.check(case, file, "coals", "firesideVolatiles", "-coal", "mine",
                   "-overwrite")

    def test_coal(self):
        case = coal.duct(self.new_case(), None, 1500, {"O2": 0.05}, 4)
        flows.make_turbulent(case, 10, 0.01, True)
        cloud = coal.add_coal(case, clouds.through_inlet(5e-5, 10, 1e-9, 2),
                              "none;", coupled=True)
        cloud = f"constant/{cloud}Properties"
        case.add(cloud, "subModels { COxidationKineticDiffusionLimitedRate"
                 "Coeffs { Sb 1; C1 5e-12; C2 0.002; E 7.9e7; } }")
        case.add("system/controlDict", "endTime 1; writeInterval 1;")
        for file, name in ((cloud, "CPD"), (cloud, "energyConserving"),
                           ("constant/fvOptions", "coalSoot"),
                           ("constant/combustionProperties",
                            "eddyDissipation"),
                           ("system/controlDict", "furnaceBalance")):
            self.check(case, file, name)
        self.check(case.copy().run(), "constant/firesideProperties", "NO",
                   "firesideNO")

        case.write("constant/fvOptions", "")
        case.write("constant/ashProperties", "")
        flows.add_radiation(case, 1500)
        coal.add_soot(case)
        self.check(case, "constant/radiationProperties",
                   "sootAbsorptionEmission")

    def test_fluidised_bed(self):
        case = riser.riser(self.new_case(), (4, 3, 8), size=(4, 3, 16))
        file = "constant/boilerProperties"
        self.check(self.without(case, file), file, "boilerProperties",
                   whole_file=True)

    def test_no_template_is_left_out(self):
        source = (PROJECT / "tests/cases/test_templates.py").read_text()
        for template in TEMPLATES.iterdir():
            self.assertIn(f'"{template.name}"', source)
