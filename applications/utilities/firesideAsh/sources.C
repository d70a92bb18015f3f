// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "LabSheet.C"
#include "analyte.C"
#include "firesideAsh.C"
#include "sampleTable.C"
#include "stickyMap.C"
