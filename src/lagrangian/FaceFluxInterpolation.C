// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "common/gas/Gas.H"
#include "common/parcels/NextCell.H"

#include <fvcMeshPhi.H>
#include <interpolation.H>
#include <linear.H>

#include <algorithm>

namespace Foam::fireside
{

//- The gas's velocity at a parcel, from the fluxes through its cell's faces.
//  Parcels then cross each face as fast as the gas does. Velocities that are
//  interpolated from cells do not conserve mass, and near a curved wall their
//  error is as great as a fine particle's drift.
//
//      interpolationSchemes { U faceFlux; }
class FaceFluxInterpolation : public interpolation<vector>
{
    const fvMesh& mesh_;

    //- Through each face of the mesh, along its normal [m/s]
    scalarField speeds_;

public:
    TypeName("faceFlux");

    explicit FaceFluxInterpolation(const volVectorField& U)
        : interpolation<vector>(U),
          mesh_(U.mesh()),
          speeds_(mesh_.nFaces(), Zero)
    {
        const Gas gas(mesh_, mesh_.time().controlDict());
        if (&U != &gas.U())
        {
            FatalErrorInFunction << typeName << " interpolates the gas's "
                                 << gas.U().name() << " alone, not " << U.name()
                                 << exit(FatalError);
        }
        const surfaceScalarField speeds(
            fvc::absolute(gas.phi() / linearInterpolate(gas.thermo().rho()), U)
            / mesh_.magSf());

        std::copy(speeds.begin(), speeds.end(), speeds_.begin());
        for (const auto& patch : speeds.boundaryField())
        {
            std::copy(patch.begin(), patch.end(),
                      speeds_.begin() + patch.patch().start());
        }
    }

    //- A least-squares fit to the faces' speeds, weighted by area over
    //  distance. It is exact on each face, and linear between parallel ones.
    vector interpolate(const vector& position, const label celli,
                       const label) const override
    {
        const vectorField& areas = mesh_.faceAreas();
        const vectorField& centres = mesh_.faceCentres();
        const scalar nearest = 1e-5 * mesh_.cellVolumes()[celli];

        symmTensor directions(Zero);
        vector weighted(Zero);
        for (const label facei : mesh_.cells()[celli])
        {
            // The products with the area spare a normalisation.
            const vector& area = areas[facei];
            const scalar weight =
                1 / max(mag((centres[facei] - position) & area), nearest);
            directions += weight * sqr(area);
            weighted += weight * speeds_[facei] * mag(area) * area;
        }
        const scalar scale = 1 / tr(directions);
        return inv(scale * directions) & (scale * weighted);
    }

    vector interpolate(const barycentric& coordinates, const tetIndices& tet,
                       const label) const override
    {
        // A parcel on a face is about to fly in the cell beyond it.
        const point position = tet.tet(mesh_).barycentricToPoint(coordinates);
        const NextCell next(mesh_, tet.cell(),
                            coordinates.a() < 1e-12 ? tet.face() : -1,
                            [&] { return position; });
        return next.back(interpolate(position + next.shift(), next.cell(), -1));
    }
};

defineTypeNameAndDebug(FaceFluxInterpolation, 0);

namespace
{
const interpolation<vector>::adddictionaryConstructorToTable<
    FaceFluxInterpolation>
    inTable;
}

} // namespace Foam::fireside
