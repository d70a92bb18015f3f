# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""firesideRun: new meshes, what carries over, interruptions and plugging."""

import math
import os
import signal
import statistics
import subprocess
import time

import clouds
import flows
import meshes
from fireside import foamfiles, legs, outline
from foamcase import CaseTest, run, slow, vector


def remeshed_tube(case, **options):
    flows.fouling_tube(case, **{"cycles": 8, **options})
    case.deposit("window { start 60; length 10; settle 40; }"
                 "remesh { mesher gmsh; maxStretch 1.06; }")
    return case


def wall_edges(case):
    return [abs(b - a) for curve in outline.loops(case.mesh())[1]
            for a, b in curve.edges()]


class Remeshing(CaseTest):
    def test_it_goes_on_as_motion_alone_does_on_any_ranks(self):
        case = remeshed_tube(self.new_case())
        moved, parallel = case.copy(), case.copy()
        size = statistics.fmean(wall_edges(case))
        moved.replace("constant/firesideProperties",
                      "remesh { mesher gmsh; maxStretch 1.06; }", "")
        moved.run()
        case.run_through_remeshes()
        self.assertGreater(case.history("remeshes")[-1], 1)
        self.assertEqual(case.history("cycle"), list(range(9)))
        self.assertEqual(case.history("foulingTime"),
                         moved.history("foulingTime"))
        for key in ("mass", "maxThickness", "meanThickness", "duty"):
            self.assertWithin(case.history(key)[-1], moved.history(key)[-1],
                              0.03, key)
        self.assertLess(case.balance()["error"], 1e-6)
        self.assertWithin(case.volume("0") - case.volume(case.last().name),
                          case.history("mass")[-1] / flows.BULK_DENSITY, 0.01,
                          "volume")
        self.assertWithin(statistics.fmean(wall_edges(case)), size, 0.06)
        self.assertNotIn("Failed", case.tool("checkMesh"))

        parallel.decompose_as((2, 1, 1))
        parallel.tool("env", "FOAM_FILEHANDLER=collated", "firesideRun",
                      "-solver", case.solver, "-parallel")
        for key in ("mass", "duty", "maxThickness"):
            self.assertSame(parallel.history(key), case.history(key), 0.01)

    @slow
    def test_a_killed_run_goes_on_from_its_last_complete_cycle(self):
        case = remeshed_tube(self.new_case())
        straight = case.copy().run_through_remeshes()

        def kill_at(pattern):
            child = subprocess.Popen(
                ["firesideRun", "-solver", case.solver], cwd=case.path,
                stdout=subprocess.DEVNULL, start_new_session=True)
            while child.poll() is None and not any(case.path.glob(pattern)):
                time.sleep(0.005)
            self.assertIsNone(child.poll())
            os.killpg(child.pid, signal.SIGKILL)
            child.wait()
        kill_at("remeshing/*.geo")
        kill_at("3??/depositMass")

        # As if it had come in the middle of a write
        (case.last() / "uniform/depositComplete").unlink(missing_ok=True)
        (case.last() / "depositMass").write_text("FoamFi")
        case.run_through_remeshes()
        self.assertIn("was left incomplete", case.log)
        for key in ("foulingTime", "remeshes", "mass", "duty"):
            self.assertSame(case.history(key), straight.history(key), 1e-3)

    def test_a_first_write_that_is_cut_off_is_set_aside(self):
        case = remeshed_tube(self.new_case(), cycles=1)
        straight = case.copy().run_through_remeshes()
        first = foamfiles.times(straight.path)[1].name
        for in_ranks in (False, True):
            cut = case.copy()
            cut.decompose_as((2, 1, 1))
            legs.begin(cut.path, in_ranks)
            if in_ranks:  # they are whole, and their reconstruction is not
                cut.tool("mpirun", "-np", "2", cut.solver, "-parallel")
            (cut.path / first).mkdir()
            (cut.path / first / "T").write_text("FoamFi")
            cut.run_through_remeshes()
            self.assertEqual("left incomplete" in cut.log, not in_ranks)
            self.assertWithin(cut.history("mass")[-1],
                              straight.history("mass")[-1], 1e-3)

    def test_a_users_own_folders_are_refused_and_kept(self):
        for own, entries, message in (
                ("processor0/7/T", "", "is decomposed"),
                ("processors2/7/T", "", "is decomposed"),
                ("remeshing/notes", "", "is emptied"),
                ("remeshing/madeByFireside", "remesh { mesher script; "
                 'script "./remeshing/madeByFireside"; }', "is emptied")):
            case = remeshed_tube(self.new_case())
            case.deposit(entries)
            (case.path / own).parent.mkdir(parents=True)
            (case.path / own).write_text("mine")
            code, output = run(["firesideRun", "-solver", case.solver],
                               case.path)
            self.assertEqual(code, 1)
            self.assertIn(message, output)
            self.assertEqual((case.path / own).read_text(), "mine")

    def test_a_case_that_insists_on_collated_files_is_refused(self):
        case = remeshed_tube(self.new_case())
        case.decompose_as((2, 1, 1))
        case.add("system/controlDict",
                 "OptimisationSwitches { fileHandler collated; }")
        with self.assertRaisesRegex(AssertionError, "needs uncollated"):
            case.run_through_remeshes("-parallel")

    def test_a_finished_run_goes_on_with_a_new_mesh_and_its_mass(self):
        case = remeshed_tube(self.new_case(), cycles=2).run_through_remeshes()
        end = 2 * case.history("foulingTime")[-1]
        case.deposit(f"endTime {end};")
        case.run_through_remeshes("-remesh")
        self.assertEqual(case.history("foulingTime")[-1], end)
        self.assertLess(case.balance()["error"], 1e-6)

        case.replace("constant/cleanWalls", "wallTube", "anotherWall")
        code, output = run([case.solver], case.path)
        self.assertEqual(code, 1)
        self.assertIn("no wall can be added", output)

    def test_parcels_and_the_deposit_carry_over(self):
        case = remeshed_tube(self.new_case(), step=0.02, cycles=1)
        clouds.add_cloud(case, clouds.through_inlet(2e-5, 0.05, 1e-8, 200),
                         "sphereDrag;", 600)
        case.deposit("remesh { maxStretch 5; } window { start 1; }")
        case.run_through_remeshes()
        before = case.last()
        wanted = {key: case.parcels(key) for key in ("positions", "U", "age")}
        mass = case.history("mass")[-1]

        case.run_through_remeshes("-remesh")
        self.assertWithin(case.history("mass")[-1], mass, 1e-9)
        later = [folder for folder in foamfiles.times(case.path)
                 if float(folder.name) > float(before.name)]
        for folder in later[1:]:
            case.tool("rm", "-r", folder.name)
        case.tool("foamFormatConvert", "-latestTime")
        self.assertGreater(len(wanted["U"]), 100)
        self.assertEqual(case.parcels("U"), wanted["U"])
        self.assertEqual(case.parcels("age"), wanted["age"])
        self.assertLess(statistics.median(map(
            math.dist, case.parcels("positions"), wanted["positions"])), 1e-9)

    def test_a_script_can_make_the_mesh(self):
        case = remeshed_tube(self.new_case(), cycles=1)
        case.deposit("initialThickness 1e-3; cycle { time 1; } endTime 1;"
                     "remesh { mesher script; script Allmesh; "
                     "maxStretch 1.05; }")
        script = case.path / "Allmesh"
        script.write_text("#!/bin/sh\ntest -s constant/triSurface/deposit.stl "
                          "&& blockMesh && transformPoints -scale '(2 2 1)'\n")
        script.chmod(0o755)
        code, output = run(["firesideRun", "-solver", case.solver], case.path)
        self.assertEqual(code, 1)
        self.assertIn("does not follow the deposit", output)

        script.write_text(script.read_text().replace("2 2 1", "1.1 1.1 1"))
        case.run_through_remeshes()
        self.assertEqual(case.history("remeshes")[-1], 1)
        self.assertWithin(case.history("maxThickness")[-1], 1e-3, 0.01)


class Plugging(CaseTest):
    def channel(self, limit):
        case = flows.cooled_channel(self.new_case())
        flows.add_fume(case, "initialConcentration 0.01;")
        flows.add_growth(case, "minVolumeRatio 0.7; nWallLayers 2;")
        case.deposit("window { start 100; length 5; settle 40; }"
                     "cycle { time 1e6; maxGrowth 2e-4; } conductivity 5;"
                     f"remesh {{ mesher gmsh; }} plugging {{ {limit} }}")
        return case.run_through_remeshes()

    def check_time(self, case, key, limit):
        (t0, t1), (v0, v1) = (case.history(name)[-2:]
                              for name in ("foulingTime", key))
        self.assertTrue(v0 < limit <= v1)
        self.assertWithin(case.report("plugging", "timeToPlugging")[-1],
                          t0 + (t1 - t0) * (limit - v0) / (v1 - v0), 1e-8)

    def test_it_ends_at_a_gap(self):
        case = self.channel("gapClosed 0.6;")
        self.check_time(case, "gapClosed", 0.6)
        self.assertGreater(case.history("remeshes")[-1], 0)
        self.assertWithin(case.history("gapClosed")[-1],
                          2 * case.history("maxThickness")[-1] / 0.01, 0.08)
        self.assertLess(case.balance()["error"], 1e-6)

    def test_a_pocket_beside_the_gap_is_not_open(self):
        """Every plane has two or three cubes, but only one leads through."""
        cubes = ((0, 0), (0, 1), (0, 2), (1, 0), (1, 2), (2, 2), (2, 3))

        def corners(x, y, sides=((0, 0), (1, 0), (1, 1), (0, 1))):
            return [20 * z + 4 * (y + dy) + x + dx
                    for z in (0, 1) for dx, dy in sides]

        def side(x, y):
            a, b, c, d = corners(x, y, ((0, 0), (0, 1)))
            return a, b, d, c
        case = flows.flow(self.new_case(), "scale 0.01; vertices " + vector(
            vector((x, y, z)) for z in (0, 1) for y in range(5)
            for x in range(4)) + "; blocks " + vector(
            f"hex {vector(corners(*cube))} (3 3 1) simpleGrading (1 1 1)"
            for cube in cubes) + "; defaultPatch { name walls; type wall; }"
            + meshes.boundary({
                "inlet": ("patch", [side(0, y) for y in range(3)]),
                "outlet": ("patch", [side(3, y) for y in (2, 3)])}), 0.001)
        flows.set_temperature(case, 300, wall=flows.fouled(300))
        flows.measure(case, 1)
        for done in (case.copy().run(), case.run(split=(1, 2, 1))):
            state = foamfiles.FoamFile(done.last() / "uniform/depositState")
            self.assertWithin(float(state.find(rb"cleanOpening\s+([^;]+)")[1]),
                              1e-4, 1e-9)

    def test_it_ends_at_a_pressure_drop(self):
        case = flows.fouling_tube(self.new_case(), cycles=1)
        case.deposit("window { start 200; }")
        limit = 1.05 * case.run().history("pressureDrop")[-1]
        case.deposit(f"endTime 1e7; plugging {{ pressureDrop {limit}; }}")
        self.check_time(case.run(), "pressureDrop", limit)

    def test_the_pressure_drop_is_poiseuilles(self):
        case = flows.flow(self.new_case(), meshes.box(
            (0.1, 0.01, 0.01), (30, 30, 1)), 0.001)
        flows.set_temperature(case, 300, wall=flows.fouled(300))
        flows.measure(case, 200)
        self.assertWithin(case.run().history("pressureDrop")[0],
                          12 * flows.MU * 0.001 * 0.1 / 0.01 ** 2, 0.05, "Pa")
