// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "growth/DepositGrowth.C"
#include "growth/DepositGrowthFvMesh.C"
#include "growth/GrowthHook.C"
#include "growth/QualityLimits.C"
#include "growth/ShapeFields.C"
#include "growth/SpringMesh.C"
#include "growth/WallOffset.C"
#include "growth/frozenGeometry.C"
#include "growth/reconstructTrial.C"
#include "growth/refreshBoundaries.C"
#include "growth/refreshClouds.C"
#include "growth/refreshFunctionObjects.C"
#include "growth/refreshOptions.C"
#include "growth/refreshResults.C"
#include "growth/refreshTurbulence.C"
#include "growth/wallDisplacement.C"
