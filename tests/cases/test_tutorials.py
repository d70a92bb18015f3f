# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""The tutorials' short runs, each from a copy, and the scripts around them."""

import csv
import os
import shutil

from fireside.tubebank import in_line_nusselt
from foamcase import PROJECT, Case, CaseTest, run

PICTURES = ("history.png", "profiles.png", "fieldU.png")


class BoilerBank(CaseTest):
    def copy(self, name="copy"):
        case = Case(self.folder / name)
        shutil.copytree(PROJECT / "tutorials/boilerBank", case.path)
        case.tool("./Allclean")
        return case

    def summary(self, case):
        with open(case.path / "results/summary.csv", encoding="utf-8") as file:
            rows = csv.DictReader(file)
            self.assertEqual(rows.fieldnames, ["quantity", "value", "unit",
                                               "reference", "source"])
            return {row["quantity"]: row for row in rows}

    def check(self, case, period):
        rows = self.summary(case)
        value = {name: float(row["value"]) for name, row in rows.items()}
        self.assertWithin(value["sheddingPeriod"], period, 0.1, "period")
        self.assertWithin(value["cleanDutyPerLength"],
                          float(rows["cleanDutyPerLength"]["reference"]), 0.25,
                          "duty")
        self.assertEqual(value["foulingTime"], 960)
        self.assertLess(value["massBalanceError"], 1e-5)

        # The layer's resistance in series with the clean bank's
        area = case.history("area")[0]
        clean = case.history("duty")[0] / (area * 264)
        layer = case.history("meanThickness")[-1] / 0.08
        self.assertWithin(value["heatPerformance"], 1 / (1 + clean * layer),
                          0.1, "performance")
        return value

    def test_default_and_parallel(self):
        case, twin = self.copy(), self.copy("twin")
        clean = set(case.path.rglob("*"))
        self.assertIn("left", case.tool("./Allrun", "-test"))
        value = self.check(case, 13.02e-3)
        for picture in PICTURES:
            size = (case.path / "results" / picture).stat().st_size
            self.assertGreater(size, 10000)

        twin.tool("./Allrun", "-test", "-parallel")
        for name, found in self.check(twin, 13.02e-3).items():
            if name != "massBalanceError":
                self.assertWithin(found, value[name], 0.03)
        self.assertNotEqual(twin.mesh().points, twin.mesh().clean_points)

        code, output = run(["./Allrun", "-test", "-pitch", "2"], case.path)
        self.assertEqual(code, 1)
        self.assertIn("./Allclean", output)
        case.tool("./Allrun", "-test", "-hours", "0.4")
        self.assertEqual(case.history("foulingTime")[-1], 1440)

        case.tool("./Allclean")
        self.assertEqual(set(case.path.rglob("*")), clean)

    def test_parcels(self):
        case = self.copy()
        case.tool("./Allrun", "-test", "-parcels")
        self.check(case, 13.02e-3)
        self.assertGreater(case.balance("ash")["deposited"], 0)

    def test_without_matplotlib(self):
        case = self.copy()
        (self.folder / "sitecustomize.py").write_text(
            "import sys\nsys.modules['matplotlib'] = None\n")
        # The set-up is told of an OpenFOAM of the user's own, so installs none
        code, output = run(
            ["./Allrun", "-test", "-pitch", "3", "-hours", "0.01"], case.path,
            PYTHONPATH=f"{self.folder}:{os.environ['PYTHONPATH']}",
            FIRESIDE_DEBIAN_FOAM="")
        self.assertEqual(code, 0, output)
        self.assertIn("lacks matplotlib", output)
        self.assertIn("heatPerformance", self.summary(case))

    def test_every_pitch_gives_a_valid_mesh(self):
        for pitch, faces in ((1.25, 96), (1.75, 380), (2.19, 96), (2.2, 96),
                             (8, 96)):
            case = self.copy(f"pitch{pitch}")
            (case.path / "system/blockMeshDict").write_text(
                case.tool("python3", "makeMesh.py", str(pitch), str(faces)))
            case.tool("blockMesh")
            self.assertIn("Mesh OK", case.tool("checkMesh"))
            self.assertEqual(len(case.mesh().patches["tube3"].faces), faces)

    def test_bad_options(self):
        case = self.copy()
        files = set(case.path.rglob("*"))
        for options, message in ((["-pitch", "1"], "1.25 to 8"),
                                 (["-pitch"], "needs a number"),
                                 (["-hours", "1;ls"], "needs a number"),
                                 (["-faces", "50"], "multiple of 4"),
                                 (["-fast"], "Unknown option")):
            code, output = run(["./Allrun", *options], case.path)
            self.assertNotEqual(code, 0)
            self.assertIn(message, output)
        self.assertEqual(set(case.path.rglob("*")), files)

    def test_zukauskas(self):
        self.assertWithin(in_line_nusselt(1e4, 7, 10), 175.92, 1e-4)


class SetUp(CaseTest):
    def test_a_second_call_does_nothing(self):
        self.assertEqual(run([PROJECT / "etc/setup", "tests"], PROJECT),
                         (0, ""))

    def test_another_fork_is_refused(self):
        wmake = self.folder / "wmake" / "wmake"
        wmake.parent.mkdir()
        wmake.touch(mode=0o755)
        code, output = run([PROJECT / "Allwmake"], PROJECT,
                           WM_PROJECT_DIR=str(self.folder), WM_DIR="",
                           FIRESIDE_DEBIAN_FOAM="")
        self.assertEqual(code, 1)
        self.assertIn("another fork", output)

    def test_without_apt_it_says_what_is_missing(self):
        for tool in ("bash", "dirname", "sed", "id"):
            (self.folder / tool).symlink_to(shutil.which(tool))
        code, output = run([PROJECT / "etc/setup"], PROJECT,
                           PATH=str(self.folder), WM_PROJECT_DIR="")
        self.assertEqual(code, 1)
        self.assertRegex(output, r"g\+\+ make .*openfoam")
