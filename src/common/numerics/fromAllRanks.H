// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include <List.H>
#include <Pstream.H>

namespace Foam::fireside
{

//- Every rank's values, one rank after another
template<class Type>
List<Type> fromAllRanks(const UList<Type>& own)
{
    List<List<Type>> parts(Pstream::nProcs());
    parts[Pstream::myProcNo()] = own;
    Pstream::gatherList(parts);
    Pstream::scatterList(parts);
    List<Type> all;
    for (const List<Type>& part : parts)
    {
        all.append(part);
    }
    return all;
}

} // namespace Foam::fireside
