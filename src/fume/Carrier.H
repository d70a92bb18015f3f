// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/Gas.H"

#include <memory>

namespace Foam::fireside
{

//- The gas in one step, in the terms that every size of fume needs
class Carrier
{
    //- The equation of state's density. The solver's own may be far out, even
    //  negative, before the step's first pressure correction.
    const tmp<volScalarField> rhoStore_;
    const tmp<volScalarField> muStore_;
    const tmp<volScalarField> kappaStore_;

public:
    const compressible::turbulenceModel& turbulence;
    const fvMesh& mesh;
    const volScalarField& rho;
    const volScalarField& p;
    const volScalarField& T;
    const volScalarField& mu;
    const volScalarField& kappa;
    const surfaceScalarField& phi;

    //- The temperature as the solver's energy equation convects it
    const surfaceScalarField faceT;

    //- The conductivity over the heat capacity [kg/(m s)]
    const surfaceScalarField faceAlpha;

    //- The temperature's gradient through each face, times its area [K m]
    const surfaceScalarField gradTFlux;

    //- What turbulence adds, at the faces
    struct Eddies
    {
        surfaceScalarField mu;  // molecular
        surfaceScalarField mut; // turbulent

        //- The stress along each face over the viscosity [1/s]. Near a wall
        //  this is the wall's own, so wall units need no search for the wall.
        surfaceScalarField wallRate;

        //- The sublayer's eddy viscosity, which RANS models damp too much for
        //  particles that hardly diffuse
        surfaceScalarField sublayerMut;
    };

    //- Null in laminar flow
    const std::unique_ptr<const Eddies> eddies;

    explicit Carrier(const compressible::turbulenceModel& model);
};

//- Set each face of a field to a function of other fields at that face
template<class Function, class... Fields>
void forFaces(surfaceScalarField& result, const Function& function,
              const Fields&... fields)
{
    const auto fill = [&](scalarField& values, const auto&... parts)
    {
        forAll(values, i)
        {
            values[i] = function(parts[i]...);
        }
    };
    fill(result.primitiveFieldRef(), fields.primitiveField()...);
    auto& boundary = result.boundaryFieldRef();
    forAll(boundary, patchi)
    {
        fill(boundary[patchi], fields.boundaryField()[patchi]...);
    }
}

//- A face field of zeros
surfaceScalarField faceField(const fvMesh& mesh, const word& name,
                             const dimensionSet& dimensions);

} // namespace Foam::fireside
