# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Bad input ends the run before its first step, and names its cause."""

import carryover
import clouds
import flows
from foamcase import CaseTest, run

PROPERTIES = "constant/firesideProperties"
OPTIONS = "constant/fvOptions"
MOTION = "constant/dynamicMeshDict"
CLOUD = "constant/ashProperties"

# The file, text in it, what replaces that text, and what the message must say
DEPOSIT_FAULTS = [
    (PROPERTIES, "porosity 0.4", "porosty 0.4", "'porosty' is unknown.*poros"),
    (PROPERTIES, "porosity 0.4;", "", "'porosity' is missing.*0 to below 1"),
    (PROPERTIES, "porosity 0.4", "porosity 1", "'porosity' is '1'.*below 1"),
    (PROPERTIES, "porosity 0.4", "porosity nan", "'porosity' is 'nan'"),
    (PROPERTIES, "porosity 0.4", "porosity 0,4", "'porosity' is '0 , 4'"),
    (PROPERTIES, "conductivity 0.1", "conductivity 0", "'conductivity'"),
    (PROPERTIES, '"wall.*"', "inlet", "'inlet', which is no wall.*wallTube"),
    (PROPERTIES, '("wall.*")', "()", "'patches'.*wallTube"),
    (PROPERTIES, '("wall.*")', "wallTube", "'patches'.*a list"),
    (PROPERTIES, "iterations", "steps", "'type'.*periods, time, iterations"),
    (PROPERTIES, "iterations", "periods", "sheds no vortices"),
    (PROPERTIES, "settle 10", "settle -1", "'settle'.*0 or more"),
    (PROPERTIES, "settle 10", "period 1", "'period'.*type periods"),
    (PROPERTIES, "cycle { time 4e4; }", "cycle 240;", "'cycle'.*dictionary"),
    (PROPERTIES, "endTime", "smoothingPasses 1.5; endTime", "whole number"),
    (PROPERTIES, "endTime", "initialThickness 1; endTime", "too thick"),
    *((PROPERTIES, "endTime", entries + " endTime", message)
      for entries, message in (
        ("sources { fumes { porosity 0.1; } }", "names no source.*fume"),
        ("sources { fume { porosity 10; } }", "'porosity'.*below 1"),
        ("sources { porosity 0.1; }", "must be a dictionary"),
        ("sintering { time 1; temperature 200; }", "'temperature'.*in K"),
        ("sintering { time 1; temperature 700; }", "'activationEnergy' is m"),
        ("conduction sideways;", "lateral, normal"),
        ("remesh { mesher blockMesh; }", "gmsh, snappyHexMesh, script"),
        ("remesh { mesher snappyHexMesh; }", "system/snappyHexMeshDict"),
        ("remesh { mesher script; script Allmesh; }", "the file Allmesh"),
        ("remesh { mesher gmsh; maxStretch 1; }", "'maxStretch'.*above 1"),
        ("plugging { gapClosed 80; }", "up to 0.95"),
        ("sootblowers { a { position (0 0 0); reach 1; share 1; } }",
         "'interval' is missing"),
        ("sootblowers { a { position (9 0 0); reach 1; share 1; interval 1; }"
         "}", "falls short.*8.99"),
        ("sootblowers { a { position (0 0 0); reach 1; peakPressure 1; "
         "interval 1; } }", "needs the deposit's entry strength"))),
    (PROPERTIES, "endTime", "profiles { axis (1 0 0); } endTime", "'axis'"),
    (PROPERTIES, "endTime", "profiles { axis (0 0 0); } endTime", "not zero"),
    ("0/T", "tubeTemperature", "Ttube", "'Ttube'.*tubeTemperature"),
    ("0/T", "uniform 300", "uniform -5", "'tubeTemperature'.*in K"),
    (MOTION, "Coeffs { ", "Coeffs { layers 3;", "'layers' is unknown"),
    (MOTION, "Coeffs { ", "Coeffs { minVolumeRatio 0;", "between 0 and 1"),
    (MOTION, "motionSolver", "nWallLayers 3; motionSolver", "'nWallLayers'"),
    (MOTION, "depositGrowthFvMesh", "static", "'dynamicFvMesh'.*staticFvMesh"),
    ("0/T", "tubeT", "emissivity 1; tubeT", "'emissivity' is unknown"),
    (MOTION, "depositGrowth;", "growth;", "'motionSolver'.*depositGrowth"),
]

LAW = "type constant; efficiency 1;"
MELTING_FAULTS = [
    (CLOUD, "ash smelt", "ash smelty", "'ash' is 'smelty'.*smelt, vafaCl2"),
    (CLOUD, "ash smelt;", "", "'ash' is missing.*under ashes"),
    (CLOUD, "ash smelt;", "ash smelt; properties wall;", "gas, film"),
    (CLOUD, "ash smelt;", "ash smelt; emissivity 1;", "'emissivity' is unk"),
    (CLOUD, "lumpedMeltingCoeffs", "meltingCoeffs", "'lumpedMeltingCoeffs'"),
    (CLOUD, "radiation off", "radiation on", "no field G"),
    (CLOUD, "radiation off", "radiation off; phaseChangeModel "
     "liquidEvaporation", "'phaseChangeModel' must be none"),
    (CLOUD, "slipDrag;", "MorsiAlexanderDrag { shapeFactor 80; }", "0.026"),
    (CLOUD, LAW, "type liquidThreshold; threshold 15;", "'threshold'.*to 1"),
    (CLOUD, LAW, "type liquidRamp; from 0.8;", "'to' must be above"),
    (CLOUD, LAW, "type anyOf; laws { }", "'laws' is empty"),
    (CLOUD, LAW, "type criticalViscosity; oxides { SiO2 45; CaO 5; }",
     "'oxides' adds up to 50"),
    (CLOUD, LAW, "type criticalViscosity; oxides { SiO2 100; }", "silicate"),
    (CLOUD, LAW, "type criticalViscosity; oxides { Sio2 1; }", "'Sio2'.*SiO2"),
    (CLOUD, LAW, "type criticalVelocity; model BrachDunn;", "'particle'"),
    (CLOUD, "sticking", "sizeEdges (90 150); sticking", "in metres"),
    (CLOUD, "every 2", "every 0", "'every'.*1 or more"),
    (CLOUD, "every 2", "parcels (1.5)", "whole numbers"),
    (CLOUD, "normal (1 0 0)", "normal (0 0 0)", "'normal'.*not zero"),
    (CLOUD, "point (0 0 0)", "point (0 y 0)", "'point'.*a vector"),
    (CLOUD, LAW, "type criticalVelocity; model BrachDunn; particle { "
     "youngsModulus 30; poissonRatio 0; }", "'youngsModulus'.*in Pa"),
    (CLOUD, "T0 300", "T0 -5", "'T0'.*in K"),
    (PROPERTIES, "ashes {", "ash {", "'ash' is not read here"),
    (PROPERTIES, "CpSolid 1361", "CpSolid 1.361", r"'CpSolid'.*J/\(kg K\)"),
    (PROPERTIES, "222978", "223", "'latentHeat'.*J/kg"),
    (PROPERTIES, "latentHeat 222978;", "", "'latentHeat' is missing.*salts"),
    (PROPERTIES, "latentHeat 222978;", "salts { NaCl 0.5; }", "adds up to"),
    (PROPERTIES, "leverRule", "lever", "'type'.*leverRule, saltMixture"),
    (PROPERTIES, "Percent 10", "Percent 110", "0 to 100"),
    (PROPERTIES, "endTime", "runOff { } endTime", "'ash' is missing.*temper"),
    (PROPERTIES, "endTime", "runOff { ash smelt; liquidFraction 70; } endTime",
     "'liquidFraction'.*up to 1"),
]

FUME_FAULTS = [
    (OPTIONS, "diameter 1e-6", "diameter 0.7", "'diameter'.*in metres"),
    (OPTIONS, "diameter 1e-6", "sizes ((1e-6 0.5))", "add up to 0.5"),
    (OPTIONS, "diameter 1e-6", "sizes ((1e-6 1)); diameter 1", "along with"),
    (OPTIONS, "diameter 1e-6", "sizes (1e-6 2e-6)", "'sizes'.*pairs"),
    (OPTIONS, "kappa 0.5;", "", "'kappa' is missing"),
    (OPTIONS, "kappa", "settling maybe; kappa", "'settling'.*on, off"),
    (OPTIONS, "kappa", "fumeCoeffs { } kappa", "'diameter' is unknown"),
    (OPTIONS, "kappa", "turbulentDiffusion no; turbulentDeposition yes; kappa",
     "needs 'turbulentDiffusion on'"),
    (OPTIONS, "inlet 0.01", "inlt 0.01", "'inlt' names no inlet.*inlet"),
    (OPTIONS, "inlet 0.01", "inlet -1", "'inlet'.*0 or more"),
    (OPTIONS, "constant", "always", "'type' is 'always'.*constant"),
    (OPTIONS, "efficiency 1", "efficiency 50", "'efficiency'.*0 to 1"),
    (OPTIONS, "fume {", "total {", "'total' is taken"),
]

CLOUD_FAULTS = [
    (OPTIONS, "ash {", "dust {", "constant/dustProperties"),
    (CLOUD, "thermophoresis { kappa 0.5; }", "thermophoresis;", "'kappa'"),
    (CLOUD, "slipDrag;", "", "needs a drag force"),
    (CLOUD, "slipDrag;", "slipDrag { Cc 2; }", "'Cc' is unknown"),
    (CLOUD, "slipDrag;", "slipDrag; gravity;", "needs constant/g"),
    (CLOUD, "depositionCoeffs", "coeffs", "'depositionCoeffs'"),
    (CLOUD, "sticking {", "restitution 2; sticking {", "'restitution'"),
    (CLOUD, "sticking {", "patches (tube); sticking {", "'tube'.*no wall"),
]


class BadInput(CaseTest):
    def assertRefused(self, case, file, message, *options):
        files = set(case.path.rglob("*"))
        code, output = run([case.solver, *options], case.path)
        self.assertEqual(code, 1, output[-1500:])
        self.assertRegex(output[-1500:],
                         rf"(?s)FATAL IO ERROR.*{message}.*{file}")
        self.assertNotIn("\nTime = ", output)
        self.assertNotIn("printStack", output)
        self.assertEqual(set(case.path.rglob("*")), files)

    def tube(self):
        return flows.fouling_tube(self.new_case(), around=16, layers=8)

    def check_each(self, good, faults):
        for file, old, new, message in faults:
            with self.subTest(new):
                case = good.copy()
                case.replace(file, old, new)
                self.assertRefused(case, file, message)

    def test_deposit(self):
        self.check_each(self.tube(), DEPOSIT_FAULTS)

    def test_fume(self):
        self.check_each(self.tube(), FUME_FAULTS)

    def test_cloud(self):
        case = self.tube()
        clouds.add_cloud(case, clouds.through_inlet(1e-6, 1, 1, 10),
                         clouds.FINE_FORCES, steady=True)
        self.check_each(case, CLOUD_FAULTS)

    def test_melting_cloud(self):
        case = self.tube()
        clouds.add_cloud(case, clouds.through_inlet(1e-6, 1, 1, 10),
                         "slipDrag;", steady=True)
        carryover.melt(case)
        carryover.add_functions(case, """a { type trackHistory; every 2; }
            b { type planeStatistics; point (0 0 0); normal (1 0 0); }""")
        self.check_each(case, MELTING_FAULTS)

    def test_what_is_beyond_a_stated_limit(self):
        def many(text, count):
            return " ".join(text.format(n) for n in range(count))
        self.check_each(self.tube(), [
            (OPTIONS, "diameter 1e-6", f"sizes ({many('(1e-6 0.02)', 51)})",
             "50 sizes at most"),
            (PROPERTIES, "endTime", "profiles { nBins 2000000000; } endTime",
             "'nBins'.*0 to 3600"),
            (PROPERTIES, "endTime", "smoothingPasses 10001; endTime",
             "0 to 10000"),
            (PROPERTIES, "endTime",
             f"sources {{ {many('a{} {{ }}', 1001)} }} endTime",
             "1001 entries.*1000 at most"),
            (PROPERTIES, "endTime", "sootblowers { a { reach 1; position "
             "(0 0 0); interval 1; shares 1; } } endTime",
             "Did you mean 'share'"),
            (MOTION, "Coeffs { ", "Coeffs { nWallLayers 101;", "0 to 100")])
        for text, message in (("1,2\n" * 100001, "100000 lines"),
                              ("1," * 5001, "line 1: .*10000 characters"),
                              ("1,2\n" * 2500001, "10 MB")):
            (self.folder / "long.csv").write_text(text)
            code, output = run(["firesideAsh", "-table", "long.csv"],
                               self.folder)
            self.assertEqual(code, 1)
            self.assertRegex(output, message)

    def test_a_name_stays_text_in_tables_and_pictures(self):
        case = flows.cooled_channel(self.new_case())
        name = r"_wall$\nonsense$,=1"
        case.replace("constant/polyMesh/boundary", "wallLow", "wall" + name)
        flows.add_fume(case)
        flows.measure(case, 5)
        self.assertIn("wall" + name,
                      [row.name for row in case.run().rows("patches")])
        case.tool("firesidePlot")

    def test_no_properties(self):
        case = self.tube()
        case.write(PROPERTIES, "Deposit { }")
        self.assertRefused(case, PROPERTIES, "Did you mean 'deposit'")
        case.write(PROPERTIES, "ashes { }")
        self.assertRefused(case, PROPERTIES, "'deposit' is missing")
        (case.path / PROPERTIES).unlink()
        self.assertRefused(case, PROPERTIES, "needs")

    def test_a_file_without_its_header(self):
        for file in (OPTIONS, MOTION):
            case = self.tube()
            text = (case.path / file).read_text()
            (case.path / file).write_text(text.split("\n", 1)[1])
            self.assertRefused(case, file, "FoamFile header")

    def test_warnings_of_a_useless_first_window(self):
        case = flows.cooled_channel(self.new_case(), step=1e-3)
        flows.measure(case, 0, 30)
        self.assertRegex(case.copy().run().log,
                         "(?s)no source of ash.*had not settled")
        flows.add_fume(case, "inlets { inlet 0; }")
        self.assertIn("No ash stuck", case.copy().run().log)
        flows.add_fume(case)
        flows.measure(case, 0.4, 5)
        self.assertNotIn("Warning", case.run().log)

    def test_boundary_condition_alone(self):
        case = flows.cooled_channel(self.new_case())
        case.deposit("porosity 2;")
        self.assertRefused(case, PROPERTIES, "'porosity'")

    def test_wall_that_the_deposit_lacks(self):
        case = flows.cooled_channel(self.new_case())
        flows.add_fume(case)
        case.deposit("patches (wallLow);")
        self.assertRefused(case, PROPERTIES, "must include 'wallHigh'")

    def test_no_function_objects(self):
        self.assertRefused(self.tube(), "controlDict", "-noFunctionObjects",
                           "-noFunctionObjects")

    def test_fume_field_with_a_fixed_inlet(self):
        case = self.tube()
        flows.field(case, "fume", "1 -3 0 0", 0, inlet=flows.fixed(0.02))
        self.assertRefused(case, OPTIONS, "under 'inlets'")

    def test_damaged_or_later_state(self):
        done = flows.cooled_channel(self.new_case())
        flows.set_temperature(done, 600, wall=flows.fixed(300))
        flows.add_fume(done)
        flows.measure(done, 5)
        time = done.run().last().name
        state = f"{time}/uniform/depositState"

        case = done.copy()
        case.add(state, "formatVersion 5;")
        self.assertRefused(case, state, "'formatVersion' is 5")
        (case.path / state).unlink()
        self.assertRefused(case, state, "has depositMass, but no")

        case = done.copy()
        (case.path / time / "depositResistance").unlink()
        self.assertRefused(case, "depositResistance", "is missing")

        done.deposit("patches (wallLow);")
        self.assertRefused(done, PROPERTIES, "must keep 'wallHigh'")
