// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

namespace Foam::fireside
{

//- Keeps a submodel in its family's selection table, under its name
template<class Family, class Model>
class CloudEntry
{
    typename Family::template adddictionaryConstructorToTable<Model> entry_{
        Model::name};
};

} // namespace Foam::fireside
