// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/heat/lateralConduction.H"

#include "common/numerics/conjugateGradients.H"
#include "physics/deposit/prism.H"

#include <indirectPrimitivePatch.H>
#include <scalarMatrices.H>
#include <syncTools.H>

namespace Foam::fireside
{

namespace
{

constexpr label levels = 6;

//- The deposit as finite elements: a stack of them under each face. The wall is
//  at 0 and the gas at 1, and each point has an unknown for each level.
class Body
{
    const polyMesh& mesh_;
    const indirectPrimitivePatch patch_;

    struct Element
    {
        labelList unknowns; // -1 on the wall
        scalarSquareMatrix conductances;
    };
    std::vector<Element> elements_;

    //- From each unknown to the gas, on this rank [W/K]
    scalarField toGas_;

    //- One over the number of copies that ranks and cyclics have
    scalarField weights_;

    label unknown(label pointi, label level) const
    {
        return level == 0 ? -1 : (level - 1) * patch_.nPoints() + pointi;
    }

    scalarField summed(scalarField values) const
    {
        for (label level = 0; level < levels; ++level)
        {
            SubList<scalar> slice(values, patch_.nPoints(),
                                  level * patch_.nPoints());
            scalarList part(slice);
            syncTools::syncPointList(mesh_, patch_.meshPoints(), part,
                                     plusEqOp<scalar>(), scalar(0));
            slice = part;
        }
        return values;
    }

    void addStack(label facei, const pointField& roots,
                  const physics::Strata& column);

    scalarField heatLeaving(const scalarField& T) const;

public:
    Body(const WallSurface& surface, const pointField& roots,
         const std::vector<physics::Strata>& columns, const scalarField& h);

    //- Of each face
    scalarField surfaceTemperatures() const;
};

Body::Body(const WallSurface& surface, const pointField& roots,
           const std::vector<physics::Strata>& columns, const scalarField& h)
    : mesh_(surface.mesh()),
      patch_(IndirectList<face>(mesh_.faces(), surface.faces()),
             mesh_.points()),
      toGas_(levels * patch_.nPoints(), Zero),
      weights_(1 / summed(scalarField(toGas_.size(), 1)))
{
    const scalarField areas(surface.areas());
    forAll(patch_, facei)
    {
        addStack(facei, roots, columns[facei]);
        const face& corners = patch_.localFaces()[facei];
        for (const label pointi : corners)
        {
            toGas_[unknown(pointi, levels)] +=
                h[facei] * areas[facei] / corners.size();
        }
    }
}

void Body::addStack(label facei, const pointField& roots,
                    const physics::Strata& column)
{
    const face& corners = patch_[facei];
    const label n = corners.size();
    const pointField tops(mesh_.points(), corners);

    // A bare corner gets a trace of deposit, to keep the elements whole.
    const vector area = corners.areaNormal(mesh_.points());
    const vector trace = 1e-6 * area / sqrt(mag(area));
    vectorField down(pointField(roots, corners) - tops);
    for (vector& depth : down)
    {
        depth = magSqr(depth) > magSqr(trace) ? depth : trace;
    }

    for (label level = 0; level < levels; ++level)
    {
        Element element{labelList(2 * n), scalarSquareMatrix(2 * n, Zero)};
        pointField nodes(2 * n);
        forAll(nodes, i)
        {
            const label own = level + i / n;
            element.unknowns[i] =
                unknown(patch_.localFaces()[facei][i % n], own);
            nodes[i] = tops[i % n] + down[i % n] * (levels - own) / levels;
        }
        const scalar given = column.conductivity(scalar(level) / levels,
                                                 scalar(level + 1) / levels);
        const scalar conductivity = given > 0 ? given : 1;

        // Two fans of triangles, so that neither diagonal of a face is favoured
        for (label fan = 0; fan < 2; ++fan)
        {
            for (label k = 2; k < n; ++k)
            {
                const label b = (fan + k - 1) % n;
                const label c = (fan + k) % n;
                const std::array<label, 6> at{fan, b, c, fan + n, b + n, c + n};
                std::array<vector, 6> prism{};
                std::transform(at.begin(), at.end(), prism.begin(),
                               [&](label i) { return nodes[i]; });
                const auto part = physics::prismConductances(prism);
                for (label i = 0; i < 36; ++i)
                {
                    element.conductances(at[i / 6], at[i % 6]) +=
                        conductivity / 2 * part[i / 6][i % 6];
                }
            }
        }
        elements_.push_back(std::move(element));
    }
}

scalarField Body::heatLeaving(const scalarField& T) const
{
    scalarField heat(toGas_ * T);
    for (const auto& [unknowns, conductances] : elements_)
    {
        const label first = unknowns[0] < 0 ? unknowns.size() / 2 : 0;
        for (label i = first; i < unknowns.size(); ++i)
        {
            for (label j = first; j < unknowns.size(); ++j)
            {
                heat[unknowns[i]] += conductances(i, j) * T[unknowns[j]];
            }
        }
    }
    return summed(heat);
}

scalarField Body::surfaceTemperatures() const
{
    scalarField diagonal(toGas_);
    for (const Element& element : elements_)
    {
        forAll(element.unknowns, i)
        {
            if (element.unknowns[i] >= 0)
            {
                diagonal[element.unknowns[i]] += element.conductances(i, i);
            }
        }
    }
    scalarField T(toGas_.size(), Zero);
    conjugateGradients(
        T, summed(toGas_), summed(diagonal),
        [&](const scalarField& x) { return heatLeaving(x); },
        [&](const scalarField& a, const scalarField& b)
        { return gSumProd(weights_, scalarField(a * b)); },
        1e-10, "the conduction in the deposit");

    const scalarField top(
        SubField<scalar>(T, patch_.nPoints(), unknown(0, levels)));
    scalarField result(patch_.size());
    forAll(result, facei)
    {
        result[facei] = average(scalarField(top, patch_.localFaces()[facei]));
    }
    return result;
}

} // namespace

scalarField effectiveResistances(const WallSurface& surface,
                                 const pointField& roots,
                                 const std::vector<physics::Strata>& columns,
                                 const scalarField& h)
{
    scalarField result(Body(surface, roots, columns, h).surfaceTemperatures());
    forAll(result, i)
    {
        const scalar T = min(max(result[i], scalar(0)), 1 - 1e-6);
        result[i] = columns[i].total().mass > 0 ? T / (h[i] * (1 - T)) : 0;
    }
    return result;
}

} // namespace Foam::fireside
