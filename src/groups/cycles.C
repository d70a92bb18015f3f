// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/blowing/JetLoads.C"
#include "deposit/blowing/Lance.C"
#include "deposit/blowing/Shade.C"
#include "deposit/blowing/Shortcut.C"
#include "deposit/clock/SteadyWatch.C"
#include "deposit/depositCycles.C"
#include "deposit/depositLeaps.C"
#include "deposit/depositLosses.C"
#include "deposit/depositWindows.C"
#include "deposit/layer/Sootblowers.C"
#include "deposit/removal/ErosionLaw.C"
#include "deposit/removal/MeltFlow.C"
#include "deposit/removal/Wear.C"
