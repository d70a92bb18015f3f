# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Impaction against measurements. Nothing is fitted."""

import impaction
from foamcase import CaseTest
from impaction import PUI, SHARES, SPRAYS


class Cylinder(CaseTest):
    REPEATABILITY = 0.1  # of the measured total, as the report puts it

    def check(self, median, viscous, total_share, local_difference):
        spray = SPRAYS[median]
        total, local = impaction.spray_cylinder(
            impaction.cylinder(self.new_case(), spray.speed, viscous), spray)
        self.assertWithin(total, spray.total, total_share, f"{median} um")
        for arc, measured in spray.local.items():
            found = impaction.around_arc(local, arc)
            self.figures.append(f"{arc} mm: {found:.3f}, against {measured}")
            self.assertAlmostEqual(found, measured, delta=local_difference)
        return total

    def test_papadakis_in_potential_flow(self):
        for median, spray in SPRAYS.items():
            self.assertWithin(
                self.check(median, False, self.REPEATABILITY, 0.08),
                impaction.integrated_total(zip(SHARES, spray.microns),
                                           spray.speed),
                0.02, "integrated apart")

    def test_papadakis_with_a_wake(self):
        for median in SPRAYS:
            self.check(median, True, 2 * self.REPEATABILITY, 0.12)


class Bend(CaseTest):
    def test_pui(self):
        found = impaction.spray_bend(impaction.bend(self.new_case()))
        for stokes, measured in PUI.items():
            self.figures.append(
                f"St {stokes}: {found[stokes]:.3f}, against {measured}")
            # Cheng and Wang's theory is this far from the measurements.
            self.assertAlmostEqual(found[stokes], measured, delta=0.09)
