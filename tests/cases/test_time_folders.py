# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""A time folder that the deposit writes is as whole as the solver's own."""

import re
import shutil

import clouds
import flows
import meshes
from fireside import foamfiles
from foamcase import CaseTest

CONTROLS = "system/controlDict"
FIELD_FUNCTIONS = 'libs ("libfieldFunctionObjects.so");'
RATE, STEP = 1e-3, 2e-3


def files_in(folder):
    return sorted(str(path.relative_to(folder)) for path in folder.rglob("*"))


def state_of(case, cloud="ash"):
    return (case.last() / "uniform/lagrangian" / cloud
            / f"{cloud}OutputProperties")


def injected(case, cloud="ash"):
    return float(re.search(r"massInjected\s+(\S+);",
                           state_of(case, cloud).read_text())[1])


class Clouds(CaseTest):
    def channel(self, solver="rhoPimpleFoam"):
        """It stops after 10 steps and two cycles."""
        case = flows.flow(self.new_case(), meshes.box(
            (0.1, 0.01, 0.01), (10, 4, 1)), 1, STEP, slip=True)
        cloud = clouds.CLOUD_OF.get(solver, "ash")
        clouds.add_cloud(case, clouds.through_inlet(1e-4, 1, RATE, 5e3)
                         + "U0 (1 -1 0);", "sphereDrag;", name=cloud)
        if solver == "sprayFoam":
            flows.add_fume(case)
        clouds.use_solver(case, solver)
        if solver == "sprayFoam":
            # With no wall model, a drop that meets a wall hangs the solver.
            case.add(f"constant/{cloud}Properties", """subModels {
                patchInteractionModel standardWallInteraction;
                standardWallInteractionCoeffs { type escape; } }""")
        case.deposit("window { length 3; firstLength 4; } endTime 2;")
        return case, cloud

    def test_a_restart_injects_only_what_is_due(self):
        for solver in ("rhoPimpleFoam", "reactingParcelFoam", "sprayFoam"):
            case, cloud = self.channel(solver)
            case.run().deposit("endTime 4;")
            self.assertNotIn("lacks the injectors", case.run().log)
            self.assertWithin(injected(case, cloud), 16 * STEP * RATE, 1e-6,
                              solver)

    def test_the_same_files_as_the_solver_writes(self):
        case, _ = self.channel()
        case.add(CONTROLS, "writeFormat binary;")
        case.add("constant/ashProperties", """cloudFunctions {
            share { type voidFraction; } wear { type particleErosion;
                patches (wallLow); p 1e8; psi 2; K 2; } }""")
        solvers = case.copy()
        solvers.add(CONTROLS, "writeInterval 10;")
        for each in (case, solvers):
            each.run(split=(2, 1, 1))
        self.assertEqual(*(files_in(each.path / "processor1/0.02")
                           for each in (case, solvers)))
        self.assertWithin(injected(case), injected(solvers), 1e-12)

    def test_a_start_without_the_injectors_state(self):
        case, _ = self.channel()
        state_of(case.run()).unlink()
        case.deposit("endTime 4;")
        self.assertWithin(injected(case.run()), 6 * STEP * RATE, 1e-6)

    def test_a_new_mesh_does_not_inject_the_step_that_it_skips(self):
        case, _ = self.channel()
        case.deposit("cycle { time 1e-3; } endTime 2e-3;")
        target = case.copy()
        case.run().tool("firesideMap", target.path)
        shutil.copy(case.path / "constant/cleanWalls",
                    target.path / "constant")
        flows.add_growth(target)
        start = float(target.last().name)
        target.add(CONTROLS, "writeInterval 1;")
        self.assertWithin(injected(target.run(start + STEP)) - injected(case),
                          STEP * RATE, 1e-6)

    def test_wall_rebound_restarts(self):
        for solver in ("reactingParcelFoam", "rhoPimpleFoam"):
            case, cloud = self.channel(solver)
            case.add(f"constant/{cloud}Properties",
                     "subModels { patchInteractionModel wallRebound; }")
            case.add(CONTROLS, "writeInterval 5;")
            case.run(5 * STEP).run(10 * STEP)
            self.assertWithin(injected(case, cloud), 10 * STEP * RATE, 1e-6)

        # As the first release stored it
        case.replace(state_of(case), "patchInteractionModel", "")
        self.assertWithin(injected(case.run(15 * STEP)), 15 * STEP * RATE,
                          1e-6)

    def test_the_solver_post_processes_each_time_with_its_own_deposit(self):
        for solver in ("reactingParcelFoam", "rhoPimpleFoam"):
            case, _ = self.channel(solver)
            case.deposit("cycle { writeEvery 1; }")
            case.run().tool(solver, "-postProcess", "-func",
                            "mag(depositMass)", "-noZero")
            for _ in range(3):
                self.assertSame(case.wall("mag(depositMass)", "wallLow"),
                                case.wall("depositMass", "wallLow"), 1e-12)
                shutil.rmtree(case.last())


class FunctionObjects(CaseTest):
    def channel(self, functions):
        """Cycles end at the steps 4 and 8, and the run at 12."""
        case = flows.cooled_channel(self.new_case(), 1e-3)
        flows.add_fume(case)
        case.deposit("window { length 4; } cycle { writeEvery 1; } endTime 2;")
        case.add(CONTROLS, f"functions {{ {functions} }}")
        return case

    def test_each_writes_once(self):
        controls = {"writeTime": [4, 6, 8, 12], "onEnd": [12],
                    "timeStep": list(range(1, 13))}
        functions = "".join(
            f"{control} {{ type volFieldValue; {FIELD_FUNCTIONS} fields (T);"
            f"operation max; writeFields no; writeControl {control}; }}"
            for control in controls)
        for end in (1, 0.012):
            case = self.channel(functions)
            case.add(CONTROLS, "writeInterval 6;")
            case.run(end)
            for control, steps in controls.items():
                table, = (case.path / "postProcessing" / control).glob("0/*")
                self.assertEqual(
                    [round(1000 * float(line.split()[0]))
                     for line in table.read_text().splitlines()
                     if not line.startswith("#")], steps)

    def test_an_average_goes_on_after_a_stop(self):
        straight = self.channel(f"""mean {{ type fieldAverage;
            {FIELD_FUNCTIONS} writeControl writeTime;
            fields (T {{ mean on; prime2Mean off; base time; }}); }}""")
        split = straight.copy()
        split.deposit("endTime 1;")
        split.run().deposit("endTime 2;")
        self.assertSame(split.run().cells("TMean"),
                        straight.run().cells("TMean"), 1e-4)

    def test_purging_counts_the_deposits_writes(self):
        case = self.channel("")
        case.add(CONTROLS, "writeInterval 4; purgeWrite 2;")
        self.assertEqual(
            [time.name for time in foamfiles.times(case.run().path)],
            ["0", "0.008", "0.012"])

    def test_a_folder_is_named_after_its_own_step(self):
        case = self.channel("")
        case.add(CONTROLS, "timePrecision 1;")
        self.assertEqual(case.run().last().name, "0.012")


class Utilities(CaseTest):
    """On a mesh that has grown for one of its two cycles."""

    def setUp(self):
        super().setUp()
        self.case = flows.fouling_tube(self.new_case(), cycles=1, around=24,
                                       layers=8)
        self.case.deposit("window { length 10; settle 10; }")
        self.case.run().deposit("endTime 8e4;")
        self.straight = self.case.copy().run()

    def in_parallel(self, *command):
        self.case.tool("mpirun", "-np", "2", *command, "-parallel")

    def check(self, share):
        # After a remesh the thickness is measured to the clean wall's facets.
        for key, factor in (("mass", 1), ("duty", 1), ("maxThickness", 3),
                            ("meanSurfaceTemperature", 1)):
            self.assertWithin(self.case.history(key)[-1],
                              self.straight.history(key)[-1], factor * share,
                              key)

    def test_those_that_read_or_rewrite_fields(self):
        self.case.write("system/changeDictionaryDict", """T { boundaryField {
            wallTube { tubeTemperature uniform 300; } } }""")
        self.case.write("system/setFieldsDict", """regions (boxToCell {
            box (9 9 9) (10 10 10); fieldValues (volScalarFieldValue T 1); });
            """)
        self.case.add(CONTROLS, "writeFormat binary;")
        for command in ("postProcess -func grad(T)", "foamToVTK",
                        "rhoSimpleFoam -postProcess -func wallHeatFlux",
                        "foamToEnsight", "checkMesh", "foamListTimes",
                        "changeDictionary -latestTime", "setFields",
                        "foamFormatConvert"):
            self.case.tool(*command.split())
        self.case.run()
        self.check(1e-6)

    def test_renumbering(self):
        self.case.tool("renumberMesh", "-overwrite", "-latestTime")
        self.case.run()
        self.check(2e-3)

    def test_redistributing(self):
        self.case.decompose_as((2, 1, 1))
        self.case.tool("decomposePar", "-latestTime", "-copyUniform")
        self.case.decompose_as((1, 2, 1))
        self.in_parallel("redistributePar", "-latestTime")
        self.in_parallel(self.case.solver)
        self.check(2e-3)

    def test_decomposing_and_reconstructing_in_parallel(self):
        self.case.decompose_as((2, 1, 1))
        self.in_parallel("redistributePar", "-decompose", "-latestTime")
        self.in_parallel(self.case.solver)
        self.check(2e-3)
        self.in_parallel("redistributePar", "-reconstruct", "-latestTime")
        for case in (self.case, self.straight):
            case.deposit("endTime 12e4;")
            case.run()
        self.check(2e-3)

    def test_moving_the_grown_points_alone_is_refused(self):
        self.case.tool("transformPoints", "-translate", "(1 0 0)")
        with self.assertRaisesRegex(AssertionError, "move the other likewise"):
            self.case.run()
