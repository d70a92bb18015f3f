// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "common/CarriedField.C"
#include "common/Catalogue.C"
#include "common/CsvFile.C"
#include "common/Gas.C"
#include "common/GasElements.C"
#include "common/Input.C"
#include "common/ParcelTable.C"
#include "common/TypedNumber.C"
#include "common/UserTable.C"
#include "common/commandLine.C"
#include "common/nearest.C"
#include "common/properties.C"
#include "common/tableColumns.C"
#include "common/textFile.C"
