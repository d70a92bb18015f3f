// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "furnace/EddyDissipation.C"
#include "furnace/Flow.C"
#include "furnace/FurnaceBalance.C"
#include "furnace/GlobalReaction.C"
#include "furnace/parcelFlows.C"
