// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "common/gas/FixedOption.H"
#include "deposit/Deposit.H"

#include <addToRunTimeSelectionTable.H>
#include <fvMatrices.H>

namespace Foam::fireside
{

//- A cell zone that takes heat and pressure from the gas as a bank of tubes
//  does, and that fouls.
//
//      // constant/fvOptions
//      economiser
//      {
//          type              tubeBank;
//          cellZone          economiser;
//          diameter          0.038;
//          transversePitch   0.09;
//          longitudinalPitch 0.075;
//          arrangement       inLine;
//          axis              (0 0 1);
//          flowDirection     (0 -1 0);
//          Ta                500;
//      }
class TubeBankOption : public FixedOption
{
    //- Call visit(cell, exchange, area of its tubes) for the bank's cells
    template<class Visit>
    void forCells(const Visit& visit) const
    {
        Deposit& deposit = Deposit::New(mesh_);
        deposit.coolants().update();
        const Banks& banks = deposit.banks();
        const label banki = banks.cells().find(name_);
        const scalar density = banks.cells().banks()[banki].tubes.areaDensity();
        const auto exchanges = banks.exchanges(Gas(mesh_), banki);
        for (const label i : banks.cells().slice(banki))
        {
            const label celli = banks.cells().cells()[i];
            visit(celli, exchanges[i], density * mesh_.V()[celli]);
        }
    }

    void resist(fvMatrix<vector>& momentum, bool isKinematic) const
    {
        const volScalarField& rho = Gas(mesh_).rho();
        scalarField& diagonal = momentum.diag();
        forCells(
            [&](label celli, const Banks::Exchange& exchange, scalar)
            {
                // No direction's drag exceeds the implicit part.
                const symmTensor drag = exchange.drag * mesh_.V()[celli]
                                        / (isKinematic ? rho[celli] : 1);
                diagonal[celli] -= mag(drag);
                momentum.source()[celli] +=
                    (drag - mag(drag) * I) & momentum.psi()[celli];
            });
    }

public:
    TypeName("tubeBank");

    TubeBankOption(const word& name, const word& type, const dictionary& dict,
                   const fvMesh& mesh)
        : FixedOption(name, type, dict, mesh)
    {
        if (!active_)
        {
            return;
        }
        if (Deposit::New(mesh).banks().cells().find(name) < 0)
        {
            Input(dict).refuse("type", "is tubeBank, which can only be added "
                                       "before the solver starts");
        }
        const Gas gas(mesh, dict);
        applyTo(gas.solvesEnergy()
                    ? wordList{gas.U().name(), gas.thermo().he().name()}
                    : wordList{gas.U().name()});
    }

    using FixedOption::addSup;

    void addSup(fvMatrix<vector>& momentum, const label) override
    {
        resist(momentum, true);
    }

    void addSup(const volScalarField&, fvMatrix<vector>& momentum,
                const label) override
    {
        resist(momentum, false);
    }

    void addSup(const volScalarField&, fvMatrix<scalar>& energy,
                const label) override
    {
        const tmp<volScalarField> capacity = Gas(mesh_).thermo().Cpv();
        scalarField& diagonal = energy.diag();
        forCells(
            [&](label celli, const Banks::Exchange& exchange, scalar area)
            {
                const scalar slope =
                    area * exchange.overall / capacity()[celli];
                diagonal[celli] -= slope;
                energy.source()[celli] +=
                    area * exchange.flux - slope * energy.psi()[celli];
            });
    }
};

defineTypeNameAndDebug(TubeBankOption, 0);

using fv::option;
addToRunTimeSelectionTable(option, TubeBankOption, dictionary);

} // namespace Foam::fireside
