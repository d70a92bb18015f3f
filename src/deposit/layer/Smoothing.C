// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/layer/Smoothing.H"

#include "common/numerics/conjugateGradients.H"

#include <syncTools.H>

namespace Foam::fireside
{

namespace
{

//- Diffusion from face to face, through the edges that they share
class SurfaceDiffusion
{
    const polyMesh& mesh_;
    const label nFaces_;

    //- From a face to one of its edges: that edge's length over its distance
    struct Link
    {
        label face, edge;
        scalar conductance;
    };
    std::vector<Link> links_;
    scalarField totals_;

    scalarField sumAtEdges(const scalarField& values) const
    {
        scalarField sums(mesh_.nEdges(), Zero);
        for (const Link& link : links_)
        {
            sums[link.edge] += link.conductance * values[link.face];
        }
        syncTools::syncEdgeList(mesh_, sums, plusEqOp<scalar>(), scalar(0));
        return sums;
    }

public:
    SurfaceDiffusion(const WallSurface& surface, const boolList& isRim)
        : mesh_(surface.mesh()),
          nFaces_(surface.size())
    {
        forAll(surface.faces(), i)
        {
            const label facei = surface.faces()[i];
            for (const label edgei : mesh_.faceEdges()[facei])
            {
                const edge& ends = mesh_.edges()[edgei];
                const vector along = ends.vec(mesh_.points());
                const vector offset =
                    ends.centre(mesh_.points()) - mesh_.faceCentres()[facei];
                if ((mesh_.nSolutionD() == 3
                     || surface.spansEmptyDirection(along))
                    && !(isRim[ends[0]] && isRim[ends[1]]))
                {
                    links_.push_back({i, edgei, mag(along) / mag(offset)});
                }
            }
        }
        totals_ = sumAtEdges(scalarField(nFaces_, 1));
    }

    scalarField diagonal() const
    {
        scalarField result(nFaces_, Zero);
        for (const Link& link : links_)
        {
            result[link.face] +=
                link.conductance * (1 - link.conductance / totals_[link.edge]);
        }
        return result;
    }

    scalarField outflow(const scalarField& values) const
    {
        const scalarField sums(sumAtEdges(values));
        scalarField result(nFaces_, Zero);
        for (const Link& link : links_)
        {
            result[link.face] +=
                link.conductance
                * (values[link.face] - sums[link.edge] / totals_[link.edge]);
        }
        return result;
    }
};

} // namespace

Smoothing::Smoothing(const WallSurface& surface, const Input& deposit,
                     bool meshGrows)
    : surface_(surface),
      length_(deposit.number("smoothingLength",
                             {0, true, 1, true, "a number from 0 to 1, in m"},
                             0)),
      passes_(
          deposit.count("smoothingPasses", {0, 10000},
                        meshGrows && !deposit.has("smoothingLength") ? 2 : 0)),
      isRim_(surface.knifeEdges())
{
}

void Smoothing::overFaces(scalarField& values) const
{
    // Each face hands equal shares to its corners, and takes them back at the
    // corners' mean density.
    const faceList& faces = surface_.mesh().faces();
    scalarField share(surface_.areas());
    forAll(share, i)
    {
        share[i] /= faces[surface_.faces()[i]].size();
    }
    for (label pass = 0; pass < passes_; ++pass)
    {
        const scalarField density(
            surface_.sumAtPoints(scalarField(values * share))
            / max(surface_.sumAtPoints(share), VSMALL));
        forAll(values, i)
        {
            const face& corners = faces[surface_.faces()[i]];
            scalar total = 0;
            for (const label pointi : corners)
            {
                total += isRim_[pointi] ? values[i] : density[pointi];
            }
            values[i] = total / corners.size();
        }
    }
}

void Smoothing::overLength(scalarField& values) const
{
    const scalarField areas(surface_.areas());
    const scalar total = gSum(values * areas);
    if (length_ == 0 || total <= 0)
    {
        return;
    }

    // Implicit steps are stable on faces of any size. Each adds twice its
    // length to the variance, and six of them give nearly a normal curve.
    constexpr label steps = 6;
    const scalar step = sqr(length_) / (2 * steps);
    const SurfaceDiffusion diffusion(surface_, isRim_);
    const scalarField diagonal(areas + step * diffusion.diagonal());
    for (label n = 0; n < steps; ++n)
    {
        conjugateGradients(
            values, scalarField(-step * diffusion.outflow(values)), diagonal,
            [&](const scalarField& x)
            { return scalarField(areas * x + step * diffusion.outflow(x)); },
            [](const scalarField& a, const scalarField& b)
            { return gSumProd(a, b); },
            1e-10, "the smoothing of the deposit");
    }

    // What is below the solver's round-off is no deposit.
    values *= pos(values - 1e-9 * gMax(values));
    values *= total / gSum(values * areas);
}

scalarField Smoothing::operator()(scalarField values) const
{
    overLength(values);
    overFaces(values);
    return values;
}

} // namespace Foam::fireside
