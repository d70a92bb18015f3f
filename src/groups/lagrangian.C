// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "lagrangian/AshCloud.C"
#include "lagrangian/FaceFluxInterpolation.C"
#include "lagrangian/checks/FeedCheck.C"
#include "lagrangian/checks/describeCloud.C"
#include "lagrangian/injection/InletFeed.C"
#include "lagrangian/injection/MeasuredDistribution.C"
#include "lagrangian/liquor/DropFates.C"
#include "lagrangian/liquor/LiquorGas.C"
#include "lagrangian/liquor/Spray.C"
#include "lagrangian/liquor/liquorOf.C"
#include "lagrangian/melting/MeltingSettings.C"
#include "lagrangian/tracks/PlaneStatistics.C"
#include "lagrangian/tracks/TrackHistory.C"
#include "lagrangian/walls/CloudAccount.C"
#include "lagrangian/walls/WallContact.C"
