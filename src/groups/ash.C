// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "ash/Ashes.C"
#include "ash/MeltingModel.C"
#include "ash/MeltingTable.C"
#include "ash/meltingRows.C"
#include "ash/phaseColumns.C"
