// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include <error.H>

namespace Foam::fireside
{

//- While it lasts, an error ends the run. The list of function objects would
//  otherwise turn one in a constructor into a warning, and run on.
class FatalErrors
{
    const bool threw_ = FatalError.throwExceptions(false);
    const bool threwIO_ = FatalIOError.throwExceptions(false);

public:
    FatalErrors() = default;
    FatalErrors(const FatalErrors&) = delete;
    FatalErrors& operator=(const FatalErrors&) = delete;

    ~FatalErrors()
    {
        FatalError.throwExceptions(threw_);
        FatalIOError.throwExceptions(threwIO_);
    }
};

} // namespace Foam::fireside
