// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/Input.H"

#include <vector>

namespace Foam::fireside
{

//- A melting table's numbers as they were typed, and what it says of its units
struct MeltingRows
{
    struct Row
    {
        int line;
        scalar temperature;
        scalar liquid;
    };

    std::string file;
    int headerLine = 0;
    std::vector<Row> rows;

    //- Empty where the table does not say
    word temperatureUnit;
    word liquidUnit;

    //- The liquid is as typed, a mass, or a fraction worked out from the phases
    enum class Scale
    {
        typed,
        grams,
        phases
    };
    Scale scale = Scale::typed;
};

//- From the entry 'values'
MeltingRows inlineRows(const Input& input);

//- From the entry 'file', with 'temperatureColumn' and 'liquidColumn'
MeltingRows fileRows(const Input& input, const fileName& folder);

} // namespace Foam::fireside
