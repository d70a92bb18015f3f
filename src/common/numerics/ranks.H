// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include <Field.H>
#include <PstreamReduceOps.H>

namespace Foam::fireside
{

//- Add up each element over all ranks, in one exchange
template<class Type>
void sumOverRanks(Field<Type>& values)
{
    reduce(values, [](const Field<Type>& a, const Field<Type>& b)
           { return Field<Type>(a + b); });
}

} // namespace Foam::fireside
