// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "coal/coalModels.C"
#include "dispersion/dispersionModels.C"
