// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "growth/DepositGrowth.C"
#include "growth/DepositGrowthFvMesh.C"
#include "growth/GrowthHook.C"
#include "growth/QualityLimits.C"
#include "growth/SpringMesh.C"
#include "growth/WallOffset.C"
#include "growth/reconstructTrial.C"
#include "growth/refresh/ShapeFields.C"
#include "growth/refresh/frozenGeometry.C"
#include "growth/refresh/refreshBoundaries.C"
#include "growth/refresh/refreshClouds.C"
#include "growth/refresh/refreshFunctionObjects.C"
#include "growth/refresh/refreshOptions.C"
#include "growth/refresh/refreshResults.C"
#include "growth/refresh/refreshTurbulence.C"
#include "growth/wallDisplacement.C"
