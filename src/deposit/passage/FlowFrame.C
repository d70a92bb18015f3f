// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/passage/FlowFrame.H"

#include "common/output/runSummary.H"

#include <unitConversion.H>

namespace Foam::fireside
{

namespace
{

bool areWithin(scalar degrees, const vector& first, const vector& second)
{
    return (first & second) > std::cos(degToRad(degrees));
}

//- The nearest direction along a coordinate, in either sense
vector nearestCoordinate(const vector& way)
{
    const vector sizes = cmptMag(way);
    const direction largest = sizes.x() == cmptMax(sizes)   ? 0
                              : sizes.y() == cmptMax(sizes) ? 1
                                                            : 2;
    vector result = Zero;
    result[largest] = sign(way[largest]);
    return result;
}

//- A mesh is seldom laid out just beside a coordinate's direction.
vector tidied(const vector& way)
{
    return areWithin(2, way, nearestCoordinate(way)) ? nearestCoordinate(way)
                                                     : way;
}

std::optional<vector> emptyDirection(const fvMesh& mesh)
{
    if (mesh.nSolutionD() != 2)
    {
        return std::nullopt;
    }
    return (vector::one - vector(mesh.solutionD())) / 2;
}

vector inletDirection(const Gas& gas)
{
    const scalarField inflows(netInflows(gas.phi()));
    vector momentum = Zero;
    forAll(inflows, patchi)
    {
        if (inflows[patchi] > 0)
        {
            momentum -= sum(gas.phi().boundaryField()[patchi]
                            * gas.U().boundaryField()[patchi]);
        }
    }
    return normalised(returnReduce(momentum, sumOp<vector>()));
}

//- Of the gas in and around the box that holds the walls
vector directionAmong(const WallSurface& surface, const Gas& gas)
{
    const fvMesh& mesh = surface.mesh();
    boundBox around(vectorField(mesh.faceCentres(), surface.faces()));
    around.inflate(0.1);
    vector momentum = Zero;
    scalar scale = 0;
    forAll(mesh.cellCentres(), i)
    {
        if (around.contains(mesh.cellCentres()[i]))
        {
            const vector own = mesh.V()[i] * gas.rho()[i] * gas.U()[i];
            momentum += own;
            scale += mag(own);
        }
    }
    reduce(momentum, sumOp<vector>());
    reduce(scale, sumOp<scalar>());
    return mag(momentum) > 0.1 * scale + ROOTVSMALL
               ? vector(normalised(momentum))
               : vector::zero;
}

} // namespace

FlowFrame::FlowFrame(const WallSurface& surface,
                     const vectorField& cleanNormals, const Input& profiles,
                     const dictionary& state)
    : surface_(surface),
      facing_(gSum(sqr(cleanNormals) / max(magSqr(cleanNormals), VSMALL)
                   * surface.areas())
              / max(gSum(surface.areas()), VSMALL))
{
    if (profiles.has("axis"))
    {
        givenAxis_ = profiles.direction("axis");
    }
    if (profiles.has("flowDirection"))
    {
        givenFlow_ = profiles.direction("flowDirection");
    }
    if (givenAxis_ && givenFlow_ && mag(*givenAxis_ ^ *givenFlow_) < 1e-3)
    {
        profiles.refuse("flowDirection", "must not lie along 'axis'");
    }
    if (const auto across = emptyDirection(surface.mesh());
        givenAxis_ && across && mag(*givenAxis_ ^ *across) > 1e-3)
    {
        if (mag(*givenAxis_ ^ flow()) < 1e-3)
        {
            profiles.refuse("axis", "must lie along the empty direction");
        }
        Caution() << "deposit.profiles.axis is " << *givenAxis_
                  << ", but in this two-dimensional case the tubes run along "
                  << *across << ", which is used. Remove that entry.";
        givenAxis_.reset();
    }
    if (state.found("flowDirection"))
    {
        foundFlow_ = state.get<vector>("flowDirection");
    }
}

void FlowFrame::settle(const Gas& gas)
{
    if (foundFlow_)
    {
        return;
    }

    // The inlets' direction is the steadier, but the gas may have turned since.
    const vector entering = inletDirection(gas);
    const vector passing = directionAmong(surface_, gas);
    const vector found =
        passing == vector::zero || areWithin(15, entering, passing) ? entering
                                                                    : passing;
    foundFlow_ = found == vector::zero ? vector(1, 0, 0) : tidied(found);
    Info << "Deposit: the gas passes the walls along " << *foundFlow_ << nl;

    if (givenFlow_ && found != vector::zero
        && !areWithin(30, *givenFlow_, found))
    {
        Caution() << "deposit.profiles.flowDirection is " << *givenFlow_
                  << ", but the gas passes the walls along " << *foundFlow_
                  << ". The profiles' angles and gapClosed go by the first. "
                     "Remove that entry to have them follow the gas.";
    }
}

vector FlowFrame::flow() const
{
    return givenFlow_.value_or(foundFlow_.value_or(vector(1, 0, 0)));
}

vector FlowFrame::axis() const
{
    if (givenAxis_)
    {
        return *givenAxis_;
    }
    if (const auto across = emptyDirection(surface_.mesh()))
    {
        return *across;
    }

    // The direction across the flow in which the walls look least. Where they
    // look all ways alike, it is that nearest to z.
    const vector along = flow();
    const vector first = normalised(
        (I - sqr(along))
        & (mag(along.z()) < 0.9 ? vector(0, 0, 1) : vector(0, 1, 0)));
    const vector second = along ^ first;
    const scalar mixed = -2 * (first & facing_ & second);
    const scalar excess = (facing_ && sqr(second)) - (facing_ && sqr(first));
    const scalar angle =
        std::hypot(mixed, excess) > 0.05 ? std::atan2(mixed, excess) / 2 : 0;
    const vector chosen = std::cos(angle) * first + std::sin(angle) * second;
    return tidied(chosen * cmptSum(nearestCoordinate(chosen)));
}

vector FlowFrame::side() const
{
    const vector across = axis() ^ flow();
    return mag(across) > 1e-3
               ? normalised(across)
               : normalised(axis()
                            ^ (mag(axis().x()) < 0.9 ? vector(1, 0, 0)
                                                     : vector(0, 1, 0)));
}

bool FlowFrame::isPrismatic() const
{
    return (facing_ && sqr(axis())) < 0.1 && mag(axis() & flow()) < 0.2;
}

void FlowFrame::store(dictionary& state) const
{
    if (foundFlow_)
    {
        state.set("flowDirection", *foundFlow_);
    }
}

} // namespace Foam::fireside
