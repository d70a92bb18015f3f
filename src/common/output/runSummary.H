// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// What a solver prints last: why it stopped, how far it came, and each of our
// warnings again. A warning is easily lost among thousands of lines.

#include "common/foamVersion.H"

#include <StringStream.H>

namespace Foam::fireside
{

//- A warning, which is printed now and again in the summary
//
//      Caution() << "The bed is " << T << " K.";
class Caution
{
    OStringStream text_;

public:
    Caution() = default;
    Caution(const Caution&) = delete;
    Caution& operator=(const Caution&) = delete;
    ~Caution();

    template<class Part>
    Caution& operator<<(const Part& part)
    {
        text_ << part;
        return *this;
    }
};

//- To follow "The run stopped because"
void noteEnding(const std::string& reason);

//- To follow "It came to"
void noteProgress(const std::string& progress);

//- Unless that has been done. It is done by itself when the solver exits.
void printSummary();

//- Whether the program is a flow solver, and no utility
bool programIsSolver();

} // namespace Foam::fireside
