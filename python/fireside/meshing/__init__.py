# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""A new two-dimensional mesh around a deposit. `build` has the steps.

Points in the plane are complex numbers, and the gas lies to the left of every
boundary's direction.
"""
