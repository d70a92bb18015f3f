// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "coal/CpdParticle.C"
#include "coal/TarRelease.C"
#include "coal/coalOptions.C"
#include "coal/compositionText.C"
#include "coal/structureOf.C"
