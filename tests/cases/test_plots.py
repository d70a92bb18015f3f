# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Reports that have been through a spreadsheet, and firesidePlot's endings."""

import shutil

import flows
from fireside import reports
from foamcase import CaseTest, run


class Thousands(CaseTest):
    def times(self, *cells, separator=","):
        path = self.folder / "history.csv"
        path.write_text(f"cycle{separator}foulingTime\n" + "".join(
            f'1{separator}"{cell}"\n' for cell in cells), encoding="utf-8")
        return reports.column(reports.read_table(path), "foulingTime")

    def test_the_other_numbers_tell_what_a_mark_means(self):
        for cells, values in (
                (("2,000", "0.5"), [2000, 0.5]),
                (("2,000", "0,5"), [2, 0.5]),
                (("2.000", "0,125"), [2000, 0.125]),
                (("2.000", "1"), [2, 1]),
                (("2,000", "1,200,000"), [2000, 1.2e6]),
                (("2.000", "1.234,5"), [2000, 1234.5]),
                (("2 000", "2'000.5", "2\u00a0000"), [2000, 2000.5, 2000]),
                (("-2,000", "1.5E-03"), [-2000, 0.0015])):
            for separator in ",;":
                self.assertEqual(self.times(*cells, separator=separator),
                                 values, cells)

    def test_a_mark_that_nothing_explains_is_refused(self):
        for cells in (("2,000", "1"), ("2,000", "0.5", "0,5")):
            with self.assertRaisesRegex(reports.InputError,
                                        "line 2: '2,000'.*thousands"):
                self.times(*cells)


class Pictures(CaseTest):
    def cold(self):
        case = flows.cooled_channel(self.new_case())
        flows.set_temperature(case, 600)
        flows.add_fume(case)
        flows.measure(case, 5)
        return case

    def test_walls_that_take_up_no_heat_and_a_users_copies(self):
        case = self.cold().run()
        folder = case.path / "postProcessing/fireside"
        shutil.copytree(folder / "0", folder / "0 old")
        (folder / "0/history_2 copy.csv").write_text("notes")
        case.tool("firesidePlot", "history", "profiles", "field")
        self.assertEqual(len(list(case.path.glob("results/*.png"))), 3)

    def test_what_cannot_be_drawn_is_named_and_the_rest_is_drawn(self):
        case = self.cold()
        case.deposit("profiles { nBins 0; }")
        case.run()
        (case.last() / "T").write_text(
            "FoamFile { } internalField uniform $hot;")
        code, output = run(["firesidePlot", "profiles", "field", "history",
                            "-field", "T"], case.path)
        self.assertEqual(code, 1)
        self.assertRegex(output, r"nBins[\s\S]*'field' cannot be drawn.*hot")
        self.assertNotIn("Traceback", output)
        self.assertTrue((case.path / "results/history.png").exists())


class ThreeDimensions(CaseTest):
    """A unit cube of two cells, which are at 300 and 400 K."""

    def draw(self, call):
        case = self.new_case()
        case.write("system/controlDict", "deltaT 1; writeFrequency 1;")
        case.write("system/fvSchemes", "")
        case.write("system/fvSolution", "")
        case.write("system/blockMeshDict", """
            vertices ((0 0 0) (1 0 0) (1 1 0) (0 1 0)
                      (0 0 1) (1 0 1) (1 1 1) (0 1 1));
            blocks (hex (0 1 2 3 4 5 6 7) (1 1 2) simpleGrading (1 1 1));
            boundary (floor { type wall; faces ((0 3 2 1)); }
                      roof { type wall; faces ((4 5 6 7)); });
            defaultPatch { name sides; type wall; }""")
        case.write("0/T", """internalField nonuniform List<scalar> 2(300 400);
            boundaryField { floor { type zeroGradient; }
                            roof { type fixedValue; value uniform 500; } }""")
        case.tool("blockMesh")
        (case.path / "draw.py").write_text(f"""
from pathlib import Path
from matplotlib.figure import Figure
from fireside.views import *
figure = Figure()
axes, case, above, below = (figure.subplots(), Path("."), View((1, 2, 3)),
                            View((1, 2, -3)))
{call}
print(len(axes.collections[-1].get_paths()),
      sum(figure.axes[1].get_ylim()) / 2)
""")
        return run(["bash", "-c", '. "$FIRESIDE_DIR/etc/functions"; '
                    '"$(firesidePython matplotlib)" draw.py'], case.path)[1]

    def test_only_what_faces_the_viewer_is_coloured(self):
        walls = "draw_patches(axes, case, ['floor', 'roof'], 'T', 'K', {})"
        for call, faces, middle in (
                (walls.format("above"), 1, 300),
                (walls.format("below, factor=2, grey=['sides']"), 5, 1000),
                ("draw_cutaway(axes, case, lambda at: at[2] > 0.5, 'T', 'K', "
                 "below)", 3, 400)):
            found = self.draw(call).split()
            self.assertEqual(int(found[-2]), faces)
            self.assertWithin(float(found[-1]), middle, 1e-6)
        self.assertIn("has no patch 'lid'",
                      self.draw(walls.format("above, grey=['lid']")))
