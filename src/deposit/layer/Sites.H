// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include <volFields.H>

namespace Foam::fireside
{

//- This rank's places that carry deposit: the faces of walls, or the cells of
//  porous tube banks
class Sites
{
public:
    virtual ~Sites() = default;

    virtual const fvMesh& mesh() const = 0;
    virtual label size() const = 0;

    //- Of the faces, or of the tubes in the cells [m2]
    virtual scalarField areas() const = 0;

    //- A volume field's values at the sites, and the reverse
    virtual scalarField gather(const volScalarField& field) const = 0;
    virtual void scatter(const scalarField& values,
                         volScalarField& field) const = 0;
};

} // namespace Foam::fireside
