# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""A sootblower's steam jet: its pressure, its shade, and what it removes."""

import math

import banks
import flows
import meshes
from foamcase import FULL, CaseTest, vector

JET = "steamPressure 2.1e6; steamTemperature 588; throat 0.0254;"
CORE = 781.1e3  # Pa
RADIUS = meshes.TUBE_RADIUS


def blown(case, blower, jet="duration 10;", strength=1e9, thickness=1e-5):
    """One blow, in still gas of 1000 K, 101325 Pa and 290 J/(kg K)."""
    flows.set_temperature(case, 1000, wall=flows.fouled(1000))
    flows.field(case, "p", "1 -1 -2 0", 101325, outlet=flows.fixed(101325))
    case.add("constant/thermophysicalProperties", f"""mixture {{
        specie {{ molWeight {8314.47 / 290}; }} thermodynamics {{ Cp 1250; }}
        }}""")
    case.deposit(f"""initialThickness {thickness}; endTime 1.5;
        strength {{ dense {strength}; decay 0; }} sootblowers {{
            lance {{ {blower} interval 1; jet {{ {JET} {jet} }} }} }}""")
    return case


def still(case, mesh):
    return flows.flow(case, mesh, 0, 1e-6)


def centres(case, patch):
    """On the mesh as it was made."""
    mesh = case.mesh()
    return [mesh.centre(face) for face in mesh.patches[patch].faces]


def along_z(x, y):
    return f"position ({x} {y} -1); to ({x} {y} 1);"


class Pressure(CaseTest):
    def floor(self):
        return still(self.new_case(), meshes.box((2, 4, 0.1), (20, 2, 1)))

    def test_it_falls_with_the_distance_and_beyond_the_travel(self):
        for height, pressure in ((0.3, CORE), (1, 261.4e3), (3, 13.33e3)):
            case = blown(self.floor(), f"position (0 {height} 0.05);"
                         f"to (1 {height} 0.05); reach {height + 0.5};",
                         "exit 0.04607; speed 0.02;", strength=1e4).run()
            found = case.wall("jetImpactPressure", "wallLow")
            self.assertWithin(found[4], pressure, 0.002, f"at {height} m")
            self.assertEqual("slowed below the speed of sound" in case.summary,
                             height > 1.45)

        # 264 m/s at 836 K: the bell that carries 1483 N is 0.137 m wide.
        self.assertWithin(found[11], pressure * math.exp(-(0.15 / 0.137) ** 2),
                          0.03, "off the axis")
        self.assertWithin(case.report("blowers", "steam", "lance")[0],
                          2 * 1.363 * 100, 1e-3, "steam")
        left = case.wall("depositMass", "wallLow")
        self.assertEqual(left[:10], [0] * 10)
        self.assertGreater(min(left[11:]), 0)

    def test_it_falls_with_the_angle(self):
        aim = (math.sin(math.pi / 3), -0.5, 0)
        case = blown(self.floor(), f"position ({1.05 - aim[0]} 0.5 0.05);",
                     f"direction {vector(aim)}; duration 10;").run()
        found = case.wall("jetImpactPressure", "wallLow")
        self.assertWithin(found[10], 261.4e3 / 4, 0.002, "at 60°")
        self.assertEqual(max(found), found[10])
        self.assertWithin(case.report("blowers", "steam", "lance")[0], 13.63,
                          1e-3)

    def test_a_slice_is_at_any_height_and_a_narrow_jet_is_warned_of(self):
        for x, z, hits in ((1.05, 0, True), (1.05, -7, True), (1, 0, False)):
            case = blown(self.floor(), f"position ({x} 1 {z});",
                         "direction (0 -1 0); exit 0.04607; duration 1;").run()
            found = max(case.wall("jetImpactPressure", "wallLow"))
            self.assertEqual(abs(found / 261.4e3 - 1) < 0.002, hits)
        self.assertIn("narrower than the faces", case.summary)

    def test_bad_input_and_a_jet_that_points_away(self):
        place = "position (1 1 0.05);"
        for blower, jet, message in (
                (place, "duration 1;", "'direction' is missing"),
                (place, "direction (0 1 0); speed 1;", "give 'duration'"),
                (place + "share 1;", "", "cannot go with 'jet'"),
                (along_z(1, 1), "speed 1; exit 0.02;", "no narrower"),
                (along_z(1, 1), "speed 1; steamPressure 21;", "in Pa")):
            self.assertIn(message, blown(self.floor(), blower, jet).fail())
        case = blown(self.floor(), place, "direction (0 0 1); duration 1;")
        self.assertIn("reaches no surface", case.run().summary)

    def test_a_porous_bank_screens_its_later_rows(self):
        case = banks.duct(self.new_case(), (10, 1, 1), 1e-3, step=1e-6)
        banks.add_bank(case, entries="Ta 1000;")
        case.deposit("window { start 0; }")
        blown(case, along_z(0.1, 0.2), strength=CORE / 4)
        flows.set_temperature(case, 1000)
        case.run()
        density = banks.DIAMETER / (banks.ACROSS * banks.ALONG)
        wanted = [CORE * math.exp(-density * depth) for depth in (0.05, 0.35)]
        self.assertSame(case.cells("jetImpactPressure")[2:6:3], wanted, 0.002)
        masses = case.cells("depositBankMass")
        cleaned = math.acos(math.sqrt(CORE / 4 / wanted[0])) / math.pi
        self.assertAlmostEqual(1 - masses[2] / masses[7], cleaned, delta=0.01)
        self.assertIn("spread around them", case.summary)


class Shade(CaseTest):
    def ring(self, thickness, ends="empty"):
        case = still(self.new_case(),
                     meshes.annulus(240, 2, ends, closed=True))
        return blown(case, along_z(-0.018, 0.024), thickness=thickness)

    def test_a_tube_and_its_deposit_cast_their_shadow(self):
        for thickness in (1e-5, 0.005):
            case = self.ring(thickness).run()
            wrong = shaded = 0
            for (x, y, _), found in zip(
                    centres(case, "wallOuter"),
                    case.wall("jetImpactPressure", "wallOuter")):
                # The wall's own deposit brings its surface inwards.
                x, y = (part * (1 - thickness / 0.04) for part in (x, y))
                way = (x + 0.018, y - 0.024)
                behind = (0.018 * way[0] - 0.024 * way[1] > 0
                          and abs(0.018 * way[1] + 0.024 * way[0])
                          < (RADIUS + thickness) * math.hypot(*way))
                shaded += behind
                wrong += behind != (found == 0)
            self.figures.append(f"{shaded} faces shaded, {wrong} wrongly")
            self.assertGreater(shaded, 40)
            self.assertLessEqual(wrong, 2)
        for (x, y, _), found in zip(
                centres(case, "wallTube"),
                case.wall("jetImpactPressure", "wallTube")):
            if -0.018 * x + 0.024 * y < 0:
                self.assertEqual(found, 0)

    def test_it_is_the_same_on_any_ranks_in_three_dimensions(self):
        case = self.ring(0.002, "symmetry")
        case.deposit("adhesion { strength 7e4; width 0.02; }")
        one = case.copy().run()
        self.assertGreater(one.report("sootblowing", "removed", "lance")[0], 0)
        for split in ((2, 1, 1), (1, 3, 1))[:1 + FULL]:
            many = case.copy().run(split=split)
            for name in ("jetImpactPressure", "depositMass"):
                for patch in ("wallOuter", "wallTube2"):
                    self.assertSame(many.wall(name, patch),
                                    one.wall(name, patch), 1e-9)


class Removal(CaseTest):
    def tube(self, **deposit):
        """The jet comes from far along -x, and is in its core."""
        case = still(self.new_case(), meshes.annulus(120, 2))
        return blown(case, along_z(-0.4, 0), **deposit)

    def bare_angles(self, case):
        masses = case.wall("depositMass", "wallTube")
        return [math.degrees(math.atan2(abs(y), -x)) for (x, y, _), mass
                in zip(centres(case, "wallTube"), masses) if mass == 0]

    def test_it_breaks_the_front_and_leaves_the_lee(self):
        case = self.tube(strength=CORE / 4).run()
        self.assertAlmostEqual(max(self.bare_angles(case)), 60, delta=3)
        mass = case.history("mass")
        self.assertWithin(mass[-1], mass[0] * 2 / 3, 0.02, "left")

    def test_a_tall_deposit_debonds_where_a_thin_one_stays(self):
        # Both are far too strong to break. The bond holds to 3 CORE (h/w)^2.
        adhesion = f"adhesion {{ strength {3 * CORE / 4}; width 0.01; }}"
        thin, tall = self.tube(thickness=0.0048), self.tube(thickness=0.0052)
        for case in (thin, tall):
            case.deposit(adhesion)
            case.run()
        self.assertEqual(thin.report("sootblowing", "removed", "lance"), [0])
        angles = self.bare_angles(tall)
        self.assertGreater(max(angles), 105)  # with its shaded side
        self.assertGreater(min(angles), 30)  # a jet head-on has no moment
        self.assertWithin(tall.balance()["shed"],
                          tall.history("mass")[0] - tall.history("mass")[-1],
                          1e-9)
