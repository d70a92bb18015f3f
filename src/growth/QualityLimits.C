// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "growth/QualityLimits.H"

#include <Tuple2.H>
#include <polyMeshTools.H>
#include <unitConversion.H>

namespace Foam::fireside
{

namespace
{

//- The measures of a mesh that has these points
struct Quality
{
    vectorField faceCentres;
    vectorField cellCentres;

    scalarField volumes;

    //- How many of each cell's faces look into it
    labelList inwardFaces;

    scalarField nonOrthogonality;
    scalarField skewness;

    Quality(const polyMesh& mesh, const pointField& points)
        : faceCentres(mesh.nFaces()),
          cellCentres(mesh.nCells()),
          volumes(mesh.nCells()),
          inwardFaces(mesh.nCells(), Zero)
    {
        vectorField areas(mesh.nFaces());
        forAll(areas, facei)
        {
            faceCentres[facei] = mesh.faces()[facei].centre(points);
            areas[facei] = mesh.faces()[facei].areaNormal(points);
        }
        forAll(volumes, celli)
        {
            cellCentres[celli] =
                mesh.cells()[celli].centre(points, mesh.faces());
            volumes[celli] = mesh.cells()[celli].mag(points, mesh.faces());
        }
        forAll(areas, facei)
        {
            const auto requireFacing = [&](label celli, scalar outwards)
            {
                const vector height = faceCentres[facei] - cellCentres[celli];
                if (outwards * (areas[facei] & height) <= 0)
                {
                    ++inwardFaces[celli];
                }
            };
            requireFacing(mesh.faceOwner()[facei], 1);
            if (mesh.isInternalFace(facei))
            {
                requireFacing(mesh.faceNeighbour()[facei], -1);
            }
        }

        const scalarField cosines(
            polyMeshTools::faceOrthogonality(mesh, areas, cellCentres));
        nonOrthogonality = radToDeg() * acos(max(min(cosines, 1.0), -1.0));
        skewness = polyMeshTools::faceSkewness(mesh, points, faceCentres, areas,
                                               cellCentres);
    }
};

//- The worst value and its place, if the excess is positive on any rank
string worst(const scalarField& excess, const scalarField& values,
             const vectorField& places, const char* what, const char* limit)
{
    const label i = findMax(excess);
    using Finding = Tuple2<scalar, string>;
    Finding finding(0, "");
    if (i >= 0 && excess[i] > 0)
    {
        OStringStream text;
        text << what << ' ' << values[i] << " at " << places[i] << ", past "
             << limit;
        finding = Finding(excess[i], text.str());
    }
    reduce(finding, [](const Finding& a, const Finding& b)
           { return a.first() < b.first() ? b : a; });
    return finding.second();
}

} // namespace

QualityLimits::QualityLimits(const Input& input)
    : maxNonOrthogonality_(input.number(
        "maxNonOrthogonality",
        {0, false, 90, false, "an angle between 0 and 90 degrees"}, 70)),
      maxSkewness_(input.number("maxSkewness", range::positive, 4)),
      minVolumeRatio_(
          input.number("minVolumeRatio",
                       {0, false, 1, false, "a number between 0 and 1"}, 0.1))
{
}

string QualityLimits::objection(const polyMesh& mesh, const pointField& clean,
                                const pointField& trial) const
{
    const Quality before(mesh, clean);
    const Quality after(mesh, trial);

    scalarField ratio(after.volumes / before.volumes);
    forAll(ratio, celli)
    {
        if (after.inwardFaces[celli] > before.inwardFaces[celli])
        {
            ratio[celli] = -ratio[celli];
        }
    }
    constexpr scalar leeway = 1.02;

    for (const string& problem :
         {worst(minVolumeRatio_ - ratio, ratio, before.cellCentres,
                "a cell's volume ratio would be", "minVolumeRatio"),
          worst(
              after.nonOrthogonality
                  - max(leeway * before.nonOrthogonality, maxNonOrthogonality_),
              after.nonOrthogonality, after.faceCentres,
              "the non-orthogonality would be", "maxNonOrthogonality"),
          worst(after.skewness - max(leeway * before.skewness, maxSkewness_),
                after.skewness, after.faceCentres, "the skewness would be",
                "maxSkewness")})
    {
        if (!problem.empty())
        {
            return problem;
        }
    }
    return "";
}

} // namespace Foam::fireside
