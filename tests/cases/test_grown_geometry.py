# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""A run that goes on after the mesh jumps equals one started on that mesh."""

import shutil

import clouds
import flows
import meshes
from fireside import foamfiles
from foamcase import CaseTest, run, vector

SIZE, CELLS = (0.04, 0.01, 0.01), (8, 8, 1)
JUMP, END = 4, 8  # in steps
MIDDLE = "(0.012 0.0032 0.005)"
FIELD_FUNCTIONS = 'libs ("libfieldFunctionObjects.so");'


def narrowing(case, step=1e-3, mesh=None):
    """One cycle of fume puts about 2 mm on the walls, and most upstream."""
    flows.flow(case, mesh or meshes.box(SIZE, CELLS), 1, step, temperature=600)
    flows.set_temperature(case, 600, wall=flows.fouled(300))
    flows.add_fume(case, "initialConcentration 0.01;")
    flows.add_growth(case, "nWallLayers 0;")
    case.deposit(f"window {{ firstLength {JUMP}; length 1000; }}"
                 "cycle { time 1e9; maxGrowth 0.002; }")
    case.add("system/controlDict", f"""writeInterval 1;
        endTime {END * (step or 1)};""")
    return case


def thick_from_the_start(case):
    """The mesh jumps before the first step, and stays rectangular."""
    case.deposit("initialThickness 0.002; window { firstLength 1000; }")
    return case


def make_buoyant(case, solver):
    case.solver = solver
    flows.set_gravity(case, "(0 -9.81 0)")
    case.write("constant/hRef", "dimensions [0 1 0 0 0 0 0]; value 0.003;",
               "uniformDimensionedScalarField")
    flows.field(case, "p_rgh", "1 -1 -2 0", flows.PRESSURE,
                outlet=flows.fixed(flows.PRESSURE),
                inlet="type fixedFluxPressure;",
                wall="type fixedFluxPressure;")
    return case


def make_les(case, entries):
    flows.make_turbulent(case, 1, 0.01, wall_functions=True)
    case.write("constant/turbulenceProperties",
               f"simulationType LES; LES {{ turbulence on; {entries} }}")
    case.add("system/fvSchemes", "wallDist { nRequired true; }")
    return case


def last_row(case, function):
    """The numbers that a function object wrote last."""
    folder = max((case.path / "postProcessing" / function).iterdir(),
                 key=lambda path: float(path.name))
    rows = max(folder.iterdir()).read_text().splitlines()
    return [float(number) for number in rows[-1].split()[1:]]


class Twins(CaseTest):
    def twins(self, case, split=None):
        """The case, and a copy that starts again just after the jump."""
        case.run(split=split)
        mesh = case.mesh()
        self.assertGreater(max(abs(now[1] - clean[1]) for now, clean
                               in zip(mesh.points, mesh.clean_points)), 1e-3)
        twin = case.copy()
        for folder in foamfiles.times(twin.path)[JUMP - END:]:
            shutil.rmtree(folder)
        return case, twin.run(split=split)

    def check(self, case, *fields, split=None, share=1e-6):
        case, twin = self.twins(case, split)
        for field in fields:
            with self.subTest(field):
                got, fresh = (each.cells(field) for each in (case, twin))
                if field == "U":
                    got, fresh = sum(got, ()), sum(fresh, ())
                self.assertSame(got, fresh, share)
        return case, twin


class Sources(Twins):
    @staticmethod
    def heater(selection, entries=""):
        return f"""heater {{ type scalarSemiImplicitSource; {entries}
            selectionMode {selection}; volumeMode absolute;
            injectionRateSuSp {{ h (0.05 0); }} }}"""

    def test_a_heater_keeps_its_power_and_its_place(self):
        for step, selection, split in (
                (1e-3, "all", None), (None, "all", None),
                (1e-3, f"points; points ({MIDDLE})", (2, 1, 1))):
            case = narrowing(self.new_case(), step)
            case.add("constant/fvOptions", self.heater(selection))
            self.check(case, "T", split=split)

    def test_a_constraint_that_starts_later_finds_its_cell(self):
        case = narrowing(self.new_case())
        case.add("constant/fvOptions", f"""cold {{ timeStart 0.0055;
            duration 1; type fixedTemperatureConstraint; mode uniform;
            temperature 400; selectionMode points; points ({MIDDLE}); }}""")
        self.assertLess(min(self.check(case, "T")[0].cells("T")), 401)

    def test_a_porous_zone_in_cylindrical_coordinates(self):
        case = narrowing(self.new_case(), mesh=meshes.box(SIZE, CELLS).replace(
            "6 7) (", "6 7) bank ("))
        case.add("constant/fvOptions", """bank { type explicitPorositySource;
            explicitPorositySourceCoeffs { selectionMode cellZone;
                cellZone bank; type DarcyForchheimer; d (1e7 1e6 0); f (0 0 0);
                coordinateSystem { type cylindrical; origin (0.01 -0.002 0);
                    rotation { type axes; e1 (1 0 0); e3 (0 0 1); } } } }""")
        self.check(case, "U")

    def test_parcels_enter_evenly_through_an_inlet_that_has_narrowed(self):
        case = thick_from_the_start(narrowing(self.new_case()))
        clouds.add_cloud(case, clouds.through_inlet(1e-5, 1, 1e-5, 5e5), "")
        # The middle four faces of eight are squeezed into 1 mm of the 6.
        flows.add_growth(case, "nWallLayers 2;")
        heights = [y for _, y, _ in case.run().parcels("positions")]
        self.assertWithin(
            sum(abs(y - 0.005) < 0.0005 for y in heights) / len(heights),
            1 / 6, 0.12)

    def test_an_injector_that_the_deposit_buries(self):
        case = narrowing(self.new_case())
        options = (case.path / "constant/fvOptions").read_text()
        clouds.add_cloud(case, clouds.through_inlet(1e-5, 1, 1e-9, 1e3) + """
            type coneInjection; positionAxis (((0.003 2e-4 0.005) (1 0 0)));
            parcelsPerInjector 100; Umag 1; thetaInner 0; thetaOuter 0;""", "")
        case.add("constant/fvOptions", options)
        with self.assertRaisesRegex(AssertionError, "injection cell"):
            case.copy().run()
        case.replace("constant/ashProperties", "duration 10", "duration 2e-3")
        case.run()


class Turbulence(Twins):
    def test_the_filters_width(self):
        cube = "delta cubeRootVol; cubeRootVolCoeffs { }"
        for width in (
                cube, "delta maxDeltaxyz;",
                f"delta smooth; smoothCoeffs {{ {cube} maxDeltaRatio 1.1; }}",
                f"delta vanDriest; vanDriestCoeffs {{ {cube} Cdelta 1e-3; "
                "calcInterval 2; }"):
            with self.subTest(width):
                self.check(make_les(narrowing(self.new_case()),
                                    "LESModel WALE;" + width), "nut", "U")

    def test_the_test_filter(self):
        for kind in ("laplace", "anisotropic"):
            with self.subTest(kind):
                self.check(make_les(
                    narrowing(self.new_case(),
                              mesh=meshes.box(SIZE, CELLS, sides="symmetry")),
                    f"""LESModel dynamicKEqn; delta cubeRootVol;
                    filter {kind}; widthCoeff 24;"""), "k", "nut")

    def test_wall_distance_and_cached_gradients_when_steady(self):
        for interval in (1, 0):
            case = narrowing(self.new_case(), None)
            flows.make_turbulent(case, 1, 0.01, wall_functions=True)
            case.add("system/fvSchemes",
                     f"wallDist {{ updateInterval {interval}; }}")
            case.add("system/fvSolution", "cache { grad(U); }")
            self.check(case, "nut", "omega", "U")

    def test_the_length_of_a_scale_adaptive_model(self):
        case = narrowing(self.new_case())
        flows.make_turbulent(case, 1, 0.01, wall_functions=True)
        case.add("constant/turbulenceProperties", """RAS {
            RASModel kOmegaSSTSAS;
            kOmegaSSTSASCoeffs { delta cubeRootVol; Cs 10; } }""")
        self.check(case, "omega")


class Boundaries(Twins):
    def test_an_inlet_profile_from_a_table(self):
        case = narrowing(self.new_case())
        data = case.path / "constant/boundaryData/inlet"
        (data / "0").mkdir(parents=True)
        corners = [(0, y, z) for y in (0, 0.01) for z in (0, 0.01)]
        (data / "points").write_text(vector(map(vector, corners)))
        (data / "0/T").write_text("(500 500 700 700)")
        flows.field(case, "T", "0 0 0 1", 600, wall=flows.fouled(300),
                    inlet="type timeVaryingMappedFixedValue; offset 0;")
        self.check(case, "T")

    def test_an_inlet_that_is_mapped_from_downstream(self):
        mesh = meshes.box(SIZE, CELLS).replace(
            "inlet { type patch;", "inlet { type mappedPatch; sampleMode "
            "nearestCell; offsetMode uniform; offset (0.032 0 0);")
        case = narrowing(self.new_case(), mesh=mesh)
        flows.field(case, "T", "0 0 0 1", 600, wall=flows.fouled(300),
                    inlet="type mapped; setAverage yes; average 600; "
                    "interpolationScheme cell; value uniform 600;")
        self.check(case, "T")

    def test_an_interface_between_unlike_sides(self):
        mesh = meshes.box(SIZE, CELLS, sides="cyclic").replace(
            "cyclic;", "cyclicAMI; transform noOrdering;")
        for name, shift in (("front", 0.01), ("back", -0.01)):
            mesh = mesh.replace(
                f"noOrdering; neighbourPatch {name}",
                f"translational; separationVector (0 0 {shift}); "
                f"neighbourPatch {name}")
        self.check(narrowing(self.new_case(), mesh=mesh), "T", "U")

    def test_radiation_that_is_seldom_solved(self):
        case = narrowing(self.new_case())
        flows.add_radiation(case, 900)
        (case.path / "constant/ashProperties").unlink()
        case.add("constant/radiationProperties", "solverFreq 100;")
        self.check(case, "G")


class Functions(Twins):
    FUNCTIONS = {
        "probe": f"""type probes; libs ("libsampling.so");
            probeLocations ({MIDDLE});""",
        "lateProbe": f"""type probes; libs ("libsampling.so");
            probeLocations ({MIDDLE}); timeStart 0.0055;""",
        "line": """type sets; libs ("libsampling.so"); setFormat raw;
            interpolationScheme cell; sets (across { type uniform; axis y;
                start (0.012 0.005 0.005); end (0.012 0.0032 0.005);
                nPoints 2; });""",
        "mean": f"""type volFieldValue; {FIELD_FUNCTIONS}
            operation volAverage; writeFields no;""",
        "plane": f"""type surfaceFieldValue; {FIELD_FUNCTIONS}
            operation areaIntegrate; writeFields no; regionType sampledSurface;
            name cut; sampledSurfaceDict {{ type plane;
                planeType pointAndNormal; pointAndNormalDict {{
                    point {MIDDLE}; normal (1 0 0); }} }}"""}

    def check_functions(self, case):
        case.add("system/controlDict", "functions {" + "".join(
            f"{name} {{ {text} fields (T); }}"
            for name, text in self.FUNCTIONS.items()) + f"""
            near {{ type nearWallFields; {FIELD_FUNCTIONS} fields ((T TNear));
                patches (wallLow); distance 0.001; }} }}""")
        case, twin = self.twins(case)
        for name in self.FUNCTIONS:
            with self.subTest(name):
                self.assertSame(last_row(case, name), last_row(twin, name),
                                1e-6)
        self.assertSame(case.wall("TNear", "wallLow"),
                        twin.wall("TNear", "wallLow"), 1e-6)

    def test_after_a_cycle(self):
        self.check_functions(narrowing(self.new_case()))

    def test_after_an_initial_thickness(self):
        self.check_functions(thick_from_the_start(narrowing(self.new_case())))


class Buoyancy(Twins):
    CURE = "Use another build of OpenFOAM"

    def reconstructs_wrongly(self):
        """Whether stock potentialFoam spoils a flow along sheared cells."""
        case = flows.flow(self.new_case(), self.sheared(), 1, slip=True)
        case.add("system/controlDict", "libs ();")
        case.add("system/fvSolution", """solvers { Phi { solver PCG;
            preconditioner DIC; tolerance 1e-12; } }
            potentialFlow { nNonOrthogonalCorrectors 20; }""")
        case.tool("potentialFoam")
        return max(abs(u[1]) for u in case.cells("U")) > 0.2

    @staticmethod
    def sheared():
        mesh = meshes.box(SIZE, CELLS)
        for x in (0.0, 0.04):
            mesh = mesh.replace(f"({x} 0.01 ", f"({x + 0.005} 0.01 ")
        return mesh

    def test_the_gas_weighs_as_on_the_grown_mesh(self):
        for solver, step, split in (("buoyantPimpleFoam", 1e-3, None),
                                    ("buoyantSimpleFoam", None, (1, 2, 1))):
            case = thick_from_the_start(narrowing(self.new_case(), step))
            heads = [[p - dynamic for p, dynamic
                      in zip(each.cells("p"), each.cells("p_rgh"))]
                     for each in self.twins(make_buoyant(case, solver), split)]
            self.assertSame(*heads, 1e-3)

    def test_a_solver_that_reconstructs_wrongly_is_stopped(self):
        faulty = self.reconstructs_wrongly()
        for mesh, last_step in ((self.sheared(), 0), (None, JUMP)):
            case = make_buoyant(narrowing(self.new_case(), mesh=mesh),
                                "buoyantPimpleFoam")
            code, log = run([case.solver], case.path)
            self.assertEqual(code != 0, faulty, log[-1200:])
            self.assertEqual(self.CURE in log.partition("\nTime = ")[0],
                             faulty)
            self.assertEqual(self.CURE in log.partition("FATAL")[2], faulty)
            self.assertEqual(log.count("\nTime = "),
                             last_step if faulty else END)

    def test_other_solvers_run_on_such_a_mesh(self):
        case = make_buoyant(narrowing(self.new_case(), mesh=self.sheared()),
                            "rhoPimpleFoam")
        self.assertNotIn(self.CURE, case.run().log)


class Frozen(CaseTest):
    def test_it_warns_of_a_closed_domain_in_a_steady_solver(self):
        for ends, warns in (("wall", True), ("patch", False)):
            case = narrowing(self.new_case(), None,
                             meshes.box(SIZE, CELLS, ends=ends))
            case.replace("constant/fvOptions", "inlet 0.01;", "")
            case.deposit("window { firstLength 1000; }")
            self.assertEqual("keeps the mass of gas" in case.run(end=1).log,
                             warns)

    def test_it_warns_of_view_factors(self):
        case = narrowing(self.new_case())
        flows.add_radiation(case, 600)
        (case.path / "constant/ashProperties").unlink()
        self.assertNotIn("view factors", case.copy().run(end=1e-3).log)

        case.add("constant/radiationProperties", """radiationModel viewFactor;
            viewFactorCoeffs { smoothing true; constantEmissivity true;
                nBands 1; }""")
        case.write("constant/boundaryRadiationProperties", """".*" {
            type lookup; emissivity 1; absorptivity 1; }""")
        case.write("constant/viewFactorsDict", """writeViewFactorMatrix no;
            writeFacesAgglomeration no; """)
        for name in ("wallLow", "wallHigh", "inlet", "outlet"):
            case.replace("system/blockMeshDict", f"{name} {{",
                         f"{name} {{ inGroups (viewFactorWall);")
        grey = ("type greyDiffusiveRadiationViewFactor; qro uniform 0;"
                "value uniform 0;")
        flows.field(case, "qr", "1 0 -3 0", 0, wall=grey, inlet=grey,
                    outlet=grey)
        for tool in ("blockMesh", "faceAgglomerate", "viewFactorsGen"):
            case.tool(tool)
        self.assertRegex(case.run(end=1e-3).log,
                         r"(?s)FOAM Warning.{,400}keeps the view factors")
