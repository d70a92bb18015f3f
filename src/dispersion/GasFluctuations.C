// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "dispersion/GasFluctuations.H"

#include "physics/aerosol/eddies.H"

#include <fvcSurfaceIntegrate.H>
#include <gaussGrad.H>
#include <linear.H>
#include <volPointInterpolation.H>
#include <wallFvPatch.H>
#include <zeroGradientFvPatchFields.H>

namespace Foam::fireside
{

namespace
{

template<class Type>
using VolField = GeometricField<Type, fvPatchField, volMesh>;

template<class Type>
VolField<Type> cellField(const fvMesh& mesh, const Field<Type>& values)
{
    VolField<Type> field(IOobject("eddies", mesh.time().timeName(), mesh,
                                  IOobject::NO_READ, IOobject::NO_WRITE, false),
                         mesh, dimensioned<Type>(dimless, Zero),
                         zeroGradientFvPatchField<Type>::typeName);
    field.primitiveFieldRef() = values;
    field.correctBoundaryConditions();
    return field;
}

//- Gauss's, so that a case needs no scheme of ours
template<class Type>
auto gradientOf(const VolField<Type>& field)
{
    return fv::gaussGrad<Type>::gradf(linearInterpolate(field), "eddyGradient");
}

//- The symmetric root of a stress over its mean normal part. An eddy viscosity
//  can make a variance negative, so the anisotropy is cut to what is possible.
symmTensor shapeOf(const symmTensor& stress)
{
    constexpr scalar leastVariance = 1e-4;
    symmTensor anisotropy = dev(stress) / max(tr(stress) / 3, ROOTVSMALL);
    const scalar size = std::sqrt(magSqr(anisotropy) / 6);
    if (size < 1e-9)
    {
        return symmTensor::I;
    }

    // The eigenvalues of a symmetric tensor with no trace, the least first
    const scalar third = constant::mathematical::twoPi / 3;
    const scalar angle =
        std::acos(std::clamp<scalar>(det(anisotropy / size) / 2, -1, 1)) / 3;
    vector values(std::cos(angle + third), std::cos(angle - third),
                  std::cos(angle));
    values *= 2 * size;
    const scalar cut = min(scalar(1), (leastVariance - 1) / values[0]);
    anisotropy *= cut;

    // By Cayley and Hamilton, from the invariants of the root
    const scalar a = std::sqrt(1 + cut * values[0]);
    const scalar b = std::sqrt(1 + cut * values[1]);
    const scalar c = std::sqrt(1 + cut * values[2]);
    const scalar I1 = a + b + c;
    const scalar I2 = a * b + b * c + c * a;
    const scalar I3 = a * b * c;
    const symmTensor R = symmTensor::I + anisotropy;
    return (I1 * I3 * symmTensor::I + (I1 * I1 - I2) * R - innerSqr(R))
           / (I1 * I2 - I3);
}

//- As far out as a wall damps the eddies, the stress is nearly the wall's own
scalarField frictionSpeeds(const volVectorField& U, const scalarField& nu,
                           const volScalarField& nut)
{
    scalarField stress(
        (nu + nut.primitiveField())
        * sqrt(2 * magSqr(symm(gradientOf(U)().primitiveField()))));
    for (const fvPatch& patch : U.mesh().boundary())
    {
        if (isA<wallFvPatch>(patch))
        {
            const label patchi = patch.index();
            UIndirectList<scalar>(stress, patch.faceCells()) = scalarField(
                (patch.patchInternalField(nu) + nut.boundaryField()[patchi])
                * mag(U.boundaryField()[patchi].snGrad()));
        }
    }
    return scalarField(sqrt(max(stress, 0.0)));
}

[[noreturn]] void refuseGas(const dictionary& asker, const string& problem)
{
    Input(asker).refuse("dispersionModel",
                        "is threeEddy, but " + problem
                            + ". Choose a model with k in turbulenceProperties,"
                              " give threeEddyCoeffs 'scales', or use none");
}

} // namespace

const turbulenceModel* CloudGas::turbulence(const dictionary& asker) const
{
    const auto* model = U.mesh().findObject<turbulenceModel>(
        IOobject::groupName(turbulenceModel::propertiesName, U.group()));
    if (model && model->get<word>("simulationType") == "laminar")
    {
        refuseGas(asker, "the case is laminar");
    }
    return model;
}

GasFluctuations::GasFluctuations(const CloudGas& gas,
                                 const ThreeEddySettings& settings,
                                 const dictionary& asker)
    : mesh_(gas.U.mesh()),
      solved_((vector(mesh_.solutionD()) + vector::one) / 2),
      walls_(settings.wallDamping ? &NearWalls::New(mesh_) : nullptr),
      cells_(mesh_.nCells()),
      points_(mesh_.nPoints())
{
    scalarField rms(mesh_.nCells());
    scalarField time(mesh_.nCells());
    const turbulenceModel* turbulence = nullptr;
    if (const auto& given = settings.scales)
    {
        rms = std::sqrt(tr(given->stress) / 3);
        time = cmptAv(given->lagrangian);
        shapes_.setSize(mesh_.nCells(), shapeOf(given->stress));
    }
    else
    {
        turbulence = gas.turbulence(asker);
        if (!turbulence)
        {
            refuseGas(asker, "the solver has no turbulence model");
        }
        const scalarField k(max(turbulence->k()().primitiveField(), 0.0));
        if (gMax(k) <= 0)
        {
            refuseGas(asker, "the turbulence model's k is zero");
        }
        rms = sqrt(2 * k / 3);
        time = settings.CL * k
               / max(turbulence->epsilon()().primitiveField(), SMALL * SMALL);
        if (settings.anisotropic)
        {
            shapes_ = turbulence->R()().primitiveField();
            std::transform(shapes_.begin(), shapes_.end(), shapes_.begin(),
                           shapeOf);
        }
    }

    const scalarField rho(max(gas.rho.primitiveField(), SMALL));
    const scalarField nu(gas.mu.primitiveField() / rho);
    scalarField friction(mesh_.nCells(), Zero);
    if (walls_ && turbulence)
    {
        friction = frictionSpeeds(gas.U, nu, turbulence->nut());
        forAll(time, celli)
        {
            if (!walls(celli).empty())
            {
                time[celli] += physics::sublayerTime(
                    walls(celli)[0].distance(mesh_.C()[celli]),
                    max(rms[celli] / physics::logLayerRmsPlus, friction[celli])
                        + SMALL,
                    nu[celli]);
            }
        }
    }
    interpolate(rms, &Local::rms, &Scales<vector>::rms);
    interpolate(time, &Local::time, &Scales<vector>::time);
    interpolate(friction, &Local::friction, &Scales<vector>::friction);

    const volScalarField speed(mag(gas.U));
    const tmp<volVectorField> speedGradient = gradientOf(speed);
    const vectorField spreading(
        shapes_.empty() ? gradientOf(cellField(mesh_, rho))().primitiveField()
                        : fvc::surfaceIntegrate(
                              mesh_.Sf()
                              & linearInterpolate(cellField(
                                  mesh_, symmTensorField(rho * shapes_))))()
                              .primitiveField());
    forAll(cells_, celli)
    {
        cells_[celli].spreading = spreading[celli] / rho[celli];
        cells_[celli].position = mesh_.cellCentres()[celli];
        cells_[celli].speed = speed[celli];
        cells_[celli].speedGradient = speedGradient()[celli];
        cells_[celli].viscosity = nu[celli];
    }
    forAll(points_, pointi)
    {
        points_[pointi].position = mesh_.points()[pointi];
    }
}

void GasFluctuations::interpolate(const scalarField& values,
                                  scalar Local::*value,
                                  vector Scales<vector>::*gradient)
{
    forAll(cells_, celli)
    {
        cells_[celli].value.*value = values[celli];
        cells_[celli].gradient.*gradient = Zero;
    }
    const tmp<pointScalarField> corners =
        volPointInterpolation::New(mesh_).interpolate(cellField(mesh_, values));
    forAll(points_, pointi)
    {
        points_[pointi].value.*value = corners()[pointi];
    }

    // From the points, so that it is the mean gradient of what parcels see
    const vectorField& areas = mesh_.faceAreas();
    const scalarField& volumes = mesh_.cellVolumes();
    forAll(areas, facei)
    {
        scalar sum = 0;
        for (const label pointi : mesh_.faces()[facei])
        {
            sum += points_[pointi].value.*value;
        }
        const vector flux = areas[facei] * sum / mesh_.faces()[facei].size();
        const label owner = mesh_.faceOwner()[facei];
        cells_[owner].gradient.*gradient += flux / volumes[owner];
        if (mesh_.isInternalFace(facei))
        {
            const label neighbour = mesh_.faceNeighbour()[facei];
            cells_[neighbour].gradient.*gradient -= flux / volumes[neighbour];
        }
    }
}

} // namespace Foam::fireside
