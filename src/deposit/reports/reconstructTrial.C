// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/reports/reconstructTrial.H"

#include "common/output/runSummary.H"

#include <fvcReconstruct.H>
#include <surfaceFields.H>
#include <volFields.H>

namespace Foam::fireside
{

namespace
{

//- As a share of the vector. Rounding gives far less.
constexpr scalar trialTolerance = 1e-3;

constexpr const char* reconstructCure =
    "Use another build of OpenFOAM, such as conda-forge's v2412, or a "
    "solver without p_rgh: rhoSimpleFoam, rhoPimpleFoam or coalChemistryFoam.";

bool solverReconstructs(const fvMesh& mesh)
{
    const dictionary& controls = mesh.solutionDict();
    return mesh.foundObject<volScalarField>("p_rgh")
           && !controls.subOrEmptyDict("SIMPLE").getOrDefault("frozenFlow",
                                                              false);
}

IOobject trialName(const fvMesh& mesh)
{
    return IOobject("trial", mesh.time().timeName(), mesh, IOobject::NO_READ,
                    IOobject::NO_WRITE, false);
}

//- The fluxes of a uniform vector must give that vector back, on any mesh.
scalar reconstructionError(const fvMesh& mesh)
{
    // A call through a volatile pointer is not inlined, and so the dynamic
    // linker gives it the solver's copy of the template, and not ours.
    tmp<volVectorField> (*volatile reconstruct)(const surfaceScalarField&) =
        &fvc::reconstruct<scalar>;

    scalar worst = 0;
    for (direction axis = 0; axis < vector::nComponents; ++axis)
    {
        if (mesh.solutionD()[axis] > 0)
        {
            vector unit(Zero);
            unit[axis] = 1;
            const surfaceScalarField flux(trialName(mesh), mesh.Sf() & unit);
            const tmp<volVectorField> found = reconstruct(flux);
            worst = max(worst, gMax(mag(found().primitiveField() - unit)));
        }
    }
    return worst;
}

//- Of the product alone, with a tensor such as a skewed cell has
scalar productError(const fvMesh& mesh)
{
    tmp<volVectorField> (*volatile product)(const tmp<volTensorField>&,
                                            const tmp<volVectorField>&) =
        &Foam::operator&;

    const dimensionedTensor skewed("skewed", dimless,
                                   tensor(4, 1, 2, 1, 5, 3, 2, 3, 6));
    const dimensionedVector ones("ones", dimless, vector::one);
    const tmp<volVectorField> found =
        product(tmp<volTensorField>::New(trialName(mesh), mesh, skewed),
                tmp<volVectorField>::New(trialName(mesh), mesh, ones));
    return gMax(
        mag(found().primitiveField() - (skewed.value() & ones.value())));
}

} // namespace

void requireSoundReconstruct(const fvMesh& mesh)
{
    const scalar error =
        solverReconstructs(mesh) ? reconstructionError(mesh) : 0;
    if (error > trialTolerance)
    {
        FatalErrorInFunction
            << "This build of OpenFOAM computes fvc::reconstruct wrongly in "
               "cells that are not rectangular, as Debian's v1912 does."
            << nl << "On this mesh a uniform velocity comes back wrong by "
            << 100 * error
            << "%. The solver has p_rgh, and so its flow would be wrong." << nl
            << reconstructCure << exit(FatalError);
    }
}

void warnOfWrongFlow(const fvMesh& mesh)
{
    if (solverReconstructs(mesh) && reconstructionError(mesh) > trialTolerance)
    {
        Caution()
            << "This build of OpenFOAM computes fvc::reconstruct wrongly "
               "in cells that are not rectangular, as Debian's v1912 does. "
               "This mesh has such cells, and the solver has p_rgh, so its "
               "flow will be wrong."
            << nl << "    " << reconstructCure;
    }
}

void warnOfUnsoundReconstruct(const fvMesh& mesh)
{
    if (solverReconstructs(mesh) && productError(mesh) > trialTolerance)
    {
        Caution()
            << "This build of OpenFOAM computes fvc::reconstruct wrongly in "
               "cells that are not rectangular. The mesh has none yet, and the "
               "run will end at the first cycle that makes one."
            << nl << "    " << reconstructCure;
    }
}

} // namespace Foam::fireside
