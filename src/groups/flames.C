// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "common/numerics/CarriedField.C"
#include "common/numerics/TransportMatrix.C"
#include "common/numerics/convergence.C"
#include "furnace/EddyDissipation.C"
#include "furnace/Flow.C"
#include "furnace/FurnaceBalance.C"
#include "furnace/GlobalReaction.C"
#include "furnace/parcelFlows.C"
#include "soot/CoalSoot.C"
#include "soot/SootAbsorption.C"
#include "soot/SootBalance.C"
#include "soot/SootCoupling.C"
#include "soot/SootFields.C"
#include "soot/SootGas.C"
#include "soot/SootSettings.C"
#include "soot/sootFaces.C"
