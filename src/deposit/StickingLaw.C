// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/StickingLaw.H"

#include "common/Input.H"

#include <addToRunTimeSelectionTable.H>

namespace Foam::fireside
{

defineTypeNameAndDebug(StickingLaw, 0);
defineRunTimeSelectionTable(StickingLaw, dictionary);

autoPtr<StickingLaw> StickingLaw::New(const dictionary& dict)
{
    const auto& laws = *dictionaryConstructorTablePtr_;
    return laws[Input(dict).choice("type", laws.sortedToc())](dict);
}

//- The same chance for every particle
class ConstantSticking : public StickingLaw
{
    scalar efficiency_;

public:
    TypeName("constant");

    explicit ConstantSticking(const dictionary& dict)
        : efficiency_(Input(dict, {"type", "efficiency"})
                          .number("efficiency", range::fraction))
    {
    }

    scalar probability(const Impact&) const override { return efficiency_; }
};

defineTypeNameAndDebug(ConstantSticking, 0);
addToRunTimeSelectionTable(StickingLaw, ConstantSticking, dictionary);

} // namespace Foam::fireside
