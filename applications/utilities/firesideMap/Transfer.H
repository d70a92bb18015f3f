// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "Correspondence.H"

#include <volFields.H>

#include <optional>

namespace Foam::fireside
{

//- Carries a time folder to another mesh. Each cell takes the value at its
//  centre, and each boundary face that of the nearest face of its patch.
class Transfer
{
    const Correspondence meshes_;
    const fvMesh& from_;
    const fvMesh& to_;

    //- Whether the new walls are at the deposit's surface, and not where the
    //  old walls were
    const bool isAtSurface_;

    //- For each new patch: by what each face's area has grown on the way there
    List<scalarField> stretches_;

    //- For each new patch: what keeps its deposit's mass. The second is for a
    //  remnant that lies between the new faces' centres [kg/m2].
    scalarList massFactors_;
    scalarList massRemnants_;

    void measureStretches(const pointField& points);

    //- Of each new patch, with that of any which the deposit has buried [kg]
    scalarList wantedMasses(const volScalarField& mass) const;

    void matchMass();

    //- What the deposit's own fields need besides their nearest values
    void adjust(const word& name, fvPatchScalarField& values) const;

    template<class Type>
    void mapFields() const;

    void mapCloud(const word& name) const;

public:
    //- The points are the old mesh's, with its walls at the deposit's surface
    Transfer(const fvMesh& from, const fvMesh& to,
             const std::optional<pointField>& surface);

    //- Write the volume fields and the clouds into the new mesh's time
    void write() const;
};

} // namespace Foam::fireside
