# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""A new mesh around a deposit. `remesh` makes one with any mesher, and `build`
has the steps of our own, for two dimensions.

Points in the plane are complex numbers, and the gas lies to the left of every
boundary's direction.
"""
