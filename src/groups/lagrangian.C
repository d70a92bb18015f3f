// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "lagrangian/AshCloud.C"
#include "lagrangian/CloudAccount.C"
#include "lagrangian/FaceFluxInterpolation.C"
#include "lagrangian/FeedCheck.C"
#include "lagrangian/MeltingSettings.C"
#include "lagrangian/PlaneStatistics.C"
#include "lagrangian/TrackHistory.C"
#include "lagrangian/WallContact.C"
#include "lagrangian/describeCloud.C"
