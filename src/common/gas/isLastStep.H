// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include <Time.H>

namespace Foam::fireside
{

//- Whether the run ends with the present step
inline bool isLastStep(const Time& time)
{
    return time.value() >= time.endTime().value() - time.deltaTValue() / 2;
}

} // namespace Foam::fireside
