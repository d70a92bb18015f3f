// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "growth/refresh/ShapeFields.H"

#include "common/gas/Gas.H"

#include <fvcSurfaceIntegrate.H>
#include <surfaceFields.H>

namespace Foam::fireside
{

namespace
{

constexpr const char* anisotropicFilter = "anisotropicFilterCoeff";

vectorField cellWidths(const fvMesh& mesh)
{
    vectorField widths(mesh.nCells());
    for (direction axis = 0; axis < vector::nComponents; ++axis)
    {
        const scalarField shadows(
            fvc::surfaceSum(mag(mesh.Sf().component(axis)))().primitiveField());
        widths.replace(axis, 2 * mesh.V().field() / max(shadows, ROOTVSMALL));
    }
    return widths;
}

} // namespace

ShapeFields::ShapeFields(const fvMesh& mesh)
    : mesh_(mesh),
      cellCentres_(mesh.cellCentres()),
      faceCentres_(mesh.faceCentres()),
      volumes_(mesh.V().field()),
      widths_(mesh.foundObject<volVectorField>(anisotropicFilter)
                  ? cellWidths(mesh)
                  : vectorField())
{
    for (const fvPatchVectorField& centres : mesh.C().boundaryField())
    {
        patchCentres_.append(vectorField(centres));
    }
}

void ShapeFields::followHeights() const
{
    auto* gh = mesh_.getObjectPtr<volScalarField>("gh");
    auto* ghf = mesh_.getObjectPtr<surfaceScalarField>("ghf");
    if (!gh || !ghf)
    {
        return;
    }
    const vector g = gravity(mesh_.time());
    const scalarField inCells(g & (mesh_.cellCentres() - cellCentres_));
    const scalarField onFaces(g & (mesh_.faceCentres() - faceCentres_));

    gh->primitiveFieldRef() += inCells;
    ghf->primitiveFieldRef() +=
        SubField<scalar>(onFaces, mesh_.nInternalFaces());
    for (const fvPatch& patch : mesh_.boundary())
    {
        const label patchi = patch.index();
        static_cast<scalarField&>(gh->boundaryFieldRef()[patchi]) +=
            g & (mesh_.C().boundaryField()[patchi] - patchCentres_[patchi]);
        static_cast<scalarField&>(ghf->boundaryFieldRef()[patchi]) +=
            SubField<scalar>(onFaces, patch.size(), patch.start());
    }

    // A restart finds p_rgh from p, and must find it unchanged.
    auto* p = mesh_.getObjectPtr<volScalarField>("p");
    const auto* rho = mesh_.findObject<volScalarField>("rho");
    if (p && rho && mesh_.foundObject<volScalarField>("p_rgh"))
    {
        p->primitiveFieldRef() += rho->primitiveField() * inCells;
    }
}

void ShapeFields::followFilters() const
{
    // Both go as the square of a length.
    if (auto* field = mesh_.getObjectPtr<volScalarField>("laplaceFilterCoeff"))
    {
        field->primitiveFieldRef() *= sqr(cbrt(mesh_.V().field() / volumes_));
    }
    if (auto* field = mesh_.getObjectPtr<volVectorField>(anisotropicFilter))
    {
        const vectorField ratios(cmptDivide(cellWidths(mesh_), widths_));
        field->primitiveFieldRef() =
            cmptMultiply(field->primitiveField(), cmptMultiply(ratios, ratios));
    }
}

void ShapeFields::follow() const
{
    followHeights();
    followFilters();
}

} // namespace Foam::fireside
