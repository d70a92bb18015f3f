// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "growth/DepositGrowth.C"
#include "growth/DepositGrowthFvMesh.C"
#include "growth/QualityLimits.C"
#include "growth/SpringMesh.C"
#include "growth/wallDisplacement.C"
