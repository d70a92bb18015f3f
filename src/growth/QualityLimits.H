// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/Input.H"

namespace Foam::fireside
{

//- How poor the growing deposit may make the mesh
class QualityLimits
{
    scalar maxNonOrthogonality_; // degrees
    scalar maxSkewness_;
    scalar minVolumeRatio_; // of a cell, to the same in the clean mesh

public:
    explicit QualityLimits(const Input& input);

    //- Where and why the mesh would be too poor with the trial points, or
    //  nothing. A face that is past a limit in the clean mesh may stay so.
    string objection(const polyMesh& mesh, const pointField& clean,
                     const pointField& trial) const;
};

} // namespace Foam::fireside
