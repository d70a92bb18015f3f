// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include <functionObject.H>
#include <fvMesh.H>

#include <optional>

namespace Foam::fireside
{

//- Comes first among the function objects of a run whose mesh grows. It checks
//  the solver once that has made its models. The mesh may also jump while the
//  function objects are being made, when they cannot be told; this tells them
//  before they first act.
class GrowthHook : public functionObject
{
    const fvMesh& mesh_;

    //- Until the first step has ended
    std::optional<pointField> firstPoints_;

public:
    TypeName("depositGrowthHook");

    static void attach(const fvMesh& mesh);

    GrowthHook(const word& name, const Time& time, const dictionary& dict);

    bool execute() override;
    bool write() override { return true; }
};

} // namespace Foam::fireside
