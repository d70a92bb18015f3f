// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "common/Input.H"

#include <addToRunTimeSelectionTable.H>
#include <dynamicFvMesh.H>
#include <motionSolver.H>

namespace Foam::fireside
{

//- The mesh that goes with the depositGrowth motion solver. It moves only
//  between the solver's steps, so to the solver it is static, and as cheap.
class DepositGrowthFvMesh : public dynamicFvMesh
{
    autoPtr<motionSolver> motion_;

public:
    TypeName("depositGrowthFvMesh");

    explicit DepositGrowthFvMesh(const IOobject& io) : dynamicFvMesh(io)
    {
        const IOdictionary dict(IOobject("dynamicMeshDict", time().constant(),
                                         *this, IOobject::MUST_READ));
        Input(dict).choice("motionSolver", {"depositGrowth"});
        motion_ = motionSolver::New(*this, dict);
    }

    bool dynamic() const override { return false; }
    bool update() override { return false; }
};

defineTypeNameAndDebug(DepositGrowthFvMesh, 0);
addToRunTimeSelectionTable(dynamicFvMesh, DepositGrowthFvMesh, IOobject);

} // namespace Foam::fireside
