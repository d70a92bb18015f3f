// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "common/gas/dropWithGas.H"

#include <basicThermo.H>
#include <functionObject.H>
#include <primitiveEntry.H>
#include <turbulenceModel.H>

namespace Foam::fireside
{

namespace
{

//- An entry of the gas's dictionary: the one thing that the gas can be given
//  to own
class DroppingEntry : public primitiveEntry
{
    const fvMesh& mesh_;
    const word objectName_;

public:
    DroppingEntry(const word& key, const fvMesh& mesh, word objectName)
        : primitiveEntry(key, token(word("yes"))),
          mesh_(mesh),
          objectName_(std::move(objectName))
    {
    }

    ~DroppingEntry() override
    {
        auto* object = mesh_.getObjectPtr<regIOobject>(objectName_);
        if (object && object->ownedByRegistry())
        {
            object->checkOut();
        }
    }
};

} // namespace

void dropWithGas(const fvMesh& mesh, const word& objectName)
{
    if (!functionObject::postProcess)
    {
        return;
    }
    const word key("firesideDrops:" + objectName);
    dictionary* gas = mesh.getObjectPtr<basicThermo>(basicThermo::dictName);
    if (!gas)
    {
        gas =
            mesh.getObjectPtr<turbulenceModel>(turbulenceModel::propertiesName);
    }
    if (gas && !gas->found(key, keyType::LITERAL))
    {
        gas->add(new DroppingEntry(key, mesh, objectName));
    }
}

} // namespace Foam::fireside
