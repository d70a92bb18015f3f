// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

// The program as one unit, so that OpenFOAM's headers are parsed once.

#include "Flame.C"
#include "Nitrogen.C"
#include "firesideNO.C"
