// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "common/Catalogue.H"

#include "common/input/properties.H"

#include <IFstream.H>

namespace Foam::fireside
{

namespace
{

//- Empty if the file cannot be found
dictionary readMaterials(const word& kind)
{
    IFstream file(materialsFolder() / kind);
    return file.good() ? dictionary(file) : dictionary();
}

} // namespace

Catalogue::Catalogue(const dictionary& properties, const word& kind)
    : kind_(kind),
      own_(Input(properties).optionalDict(kind)),
      builtIn_(readMaterials(kind))
{
}

wordList Catalogue::names() const
{
    wordList names;
    for (const dictionary* source : {&own_, &builtIn_})
    {
        for (const entry& material : *source)
        {
            if (material.isDict() && !names.found(material.keyword()))
            {
                names.append(material.keyword());
            }
        }
    }
    return names;
}

word Catalogue::choose(const Input& asker, const word& key) const
{
    return asker.choice(key, names(),
                        ". Define your own under " + kind_
                            + " in firesideProperties");
}

} // namespace Foam::fireside
