# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""firesideCheck, and the summary with which a run ends."""

import re

import clouds
import flows
import meshes
import outlines
from fireside.summary import Summary
from foamcase import CaseTest
from test_remesh import remeshed_tube


def small_tube(case):
    remeshed_tube(case, around=16, layers=8, cycles=3)
    case.add("system/controlDict", f"application {case.solver};")
    return case


def figure(pattern, text):
    return float(re.search(pattern, text)[1])


class Check(CaseTest):
    def test_it_tells_the_plan_and_changes_nothing(self):
        case = small_tube(self.new_case())
        clouds.add_cloud(case, clouds.through_inlet(1e-4, 0.05, 1e-7, 10),
                         "sphereDrag;", steady=True)
        flows.add_fume(case)
        case.add("constant/fvOptions", "ash { type ashCloud; }")

        case.replace("constant/ashProperties", "transient no;", "")
        case.tool("mv", "constant/polyMesh", "../sharedMesh")
        (case.path / "constant/polyMesh").symlink_to("../../sharedMesh")
        (case.path / "system/gone").symlink_to("nowhere")

        def contents():
            return {path: path.is_file() and path.read_bytes()
                    for path in self.folder.rglob("*")}
        before = contents()
        plan = case.tool("firesideCheck")
        self.assertEqual(contents(), before)
        for text in ("'wallTube' fouls: 16 faces", "metal at 300 K",
                     "along (1 0 0)", "A remesh would succeed",
                     "Nothing was found"):
            self.assertIn(text, plan)

        expansion = 600 / 273.15 * 101325 / flows.PRESSURE
        volume = 0.05 * 2 * meshes.OUTER_RADIUS * meshes.TUBE_LENGTH
        for pattern, right, share in (
                (r"'fume' brings (\S+) g/Nm3", 10 * expansion, 0.005),
                (r"'ash' brings (\S+) g/Nm3", 1e-4 / volume * expansion, 0.01),
                (r"is 100 um, with a Stokes number of (\S+)\.",
                 0.05 * flows.relaxation_time(1e-4, 600) / meshes.TUBE_RADIUS,
                 0.03)):
            self.assertWithin(figure(pattern, plan), right, share)

    def test_it_names_every_problem_at_once(self):
        case = small_tube(self.new_case())
        case.replace("system/controlDict", 'libs ("libfireside.so");', "")
        case.replace("constant/firesideProperties", "conductivity", "conduct")
        case.deposit("porosity 40; window { type iteration; start 9000; }")
        case.add("constant/fvOptions", "fume { kappa -1; "
                 "inlets { inlet 5; } }")
        flows.set_temperature(case, 600, wall=flows.fixed(300))
        output = " ".join(case.fail("firesideCheck").split())
        for text in ("libfireside.so", "'conduct' is unknown", "'porosity'",
                     "'conductivity' is missing", "'iterations'", "'kappa'",
                     "g/Nm3", "does not insulate the wall 'wallTube'",
                     "Raise that endTime", str(case.path / "constant")):
            self.assertIn(text, output)
        self.assertNotIn("firesideCheck-", output)
        self.assertNotIn("brings", output)

    def test_flat_walls_leave_the_tubes_diameter_as_it_is(self):
        case = outlines.fouling(self.new_case(), [
            outlines.duct(0.06, 0.03, 3e-3, "wall", "wall"),
            outlines.arc("wall", 0.025 + 0.015j, 0.005, 1e-3)])
        self.assertWithin(figure(r"tube diameter of (\S+) mm", case.tool(
            "firesideCheck", "-solver", case.solver)), 10, 0.02)

    def test_a_remesh_that_would_fail_is_found_before_the_run(self):
        case = small_tube(self.new_case())
        (case.path / "Allmesh").write_text("#!/bin/sh\necho broken; exit 1\n")
        (case.path / "Allmesh").chmod(0o755)
        case.deposit("remesh { mesher script; script Allmesh; }")
        case.add("system/controlDict", "writeCompression on;")
        for command in ("firesideCheck", "firesideRun"):
            self.assertRegex(
                case.fail("env", f"TMPDIR={self.folder}", command),
                "(?s)remesh would fail.*broken")
        self.assertEqual(case.last().name, "0")

    def test_a_case_that_its_solver_cannot_read(self):
        case = small_tube(self.new_case())
        (case.path / "0/p").unlink()
        self.assertRegex(case.fail("firesideCheck"), r"(?s)0/p.*could\s+not")
        case.tool("rm", "-r", "0")
        self.assertIn("0.orig", case.fail("firesideCheck"))


class Endings(CaseTest):
    def test_the_summary_has_the_reason_the_time_and_each_warning(self):
        case = small_tube(self.new_case())
        flows.set_temperature(case, 600, wall=flows.fixed(300))
        case.add("constant/fvOptions", "fume { kappa 500; }")
        fixed = case.copy()
        fixed.replace("constant/firesideProperties", "remesh {", "//")
        fixed.add("constant/firesideProperties", "}")
        case.log = case.tool("firesideRun", "-solver", case.solver)
        self.assertGreater(case.history("remeshes")[-1], 0)
        for summary in (case.log.partition("Fireside's summary")[2],
                        fixed.copy().run().summary,
                        fixed.run(split=(2, 1, 1)).summary):
            for text in ("reached its endTime", "120000 s, in 3 cycles",
                         "not insulate the wall 'wallTube'", "'kappa'"):
                self.assertEqual(" ".join(summary.split()).count(text), 1,
                                 summary)

    def test_of_like_warnings_the_worst_is_kept(self):
        summary = Summary()
        for step in ("+3.5%", "-14.1%", "+4.0%"):
            summary.warn(f"The duty changed by {step}.")
        self.assertEqual(list(summary.warnings.values()),
                         ["The duty changed by -14.1%."])

    def test_a_run_without_a_first_cycle_fails(self):
        for file, entries, reason in (
                ("system/fvSolution",
                 "SIMPLE { residualControl { p 0.5; } }", "residualControl"),
                ("constant/firesideProperties",
                 "deposit { plugging { pressureDrop 1e-9; } }",
                 "before any fouling")):
            case = small_tube(self.new_case())
            case.add(file, entries)
            self.assertRegex(case.fail(), f"first fouling cycle.*{reason}")
        case = small_tube(self.new_case())
        case.add("system/controlDict", "endTime 65;")
        self.assertIn("before its first fouling", case.fail("firesideRun"))

    def test_a_case_without_heat_has_no_warning_and_no_performance(self):
        case = flows.flow(self.new_case(), meshes.box(
            (0.1, 0.01, 0.01), (5, 4, 1)), 1, slip=True)
        flows.set_temperature(case, 300, wall=flows.fouled(300))
        flows.set_gravity(case, "(0 -9.81 0)")
        flows.add_fume(case)
        flows.measure(case, 2, 3)
        self.assertIn("It gave no warning", case.run().summary)
        self.assertNotIn("heat performance", case.log)
