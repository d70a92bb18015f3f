// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "fume/FumeSize.H"

#include "common/numerics/scratchFields.H"
#include "fume/solveConserving.H"

#include <wallPolyPatch.H>

namespace Foam::fireside
{

namespace
{

//- Walls and open patches are dealt with face by face
surfaceScalarField withinDomain(surfaceScalarField&& field)
{
    for (auto& patch : field.boundaryFieldRef())
    {
        if (!patch.coupled())
        {
            patch == 0;
        }
    }
    return field;
}

dictionary solverControls(const fvMesh& mesh, const word& name, bool steady)
{
    const dictionary& given = mesh.solutionDict().subDict("solvers");
    if (given.found(name, keyType::LITERAL))
    {
        return given.subDict(name);
    }
    // In a steady wake the fume goes round and round, which can make DILU alone
    // break down. Multigrid needs some cells on every rank.
    const std::string preconditioner =
        steady && returnReduce(mesh.nCells(), minOp<label>()) > 1000
            ? "{ preconditioner GAMG; smoother DILU; nVcycles 1; }"
            : "DILU;";

    // Tight, since what is left of the residual is lost mass.
    return dictionary(
        IStringStream("solver PBiCGStab; tolerance 1e-8; relTol 0; "
                      "maxIter 200; preconditioner "
                      + preconditioner)());
}

} // namespace

FumeSize::FumeSize(const word& name, label index, const FumeSettings& settings,
                   Deposit& deposit, const dictionary& asker)
    : settings_(settings),
      deposit_(deposit),
      stream_(deposit.addStream(name, asker, settings.sticking->ash())),
      diameter_(settings.sizes[index].first()),
      massFraction_(settings.sizes[index].second()),
      concentration_(
          IOobject(name, deposit.time().timeName(), deposit.surface().mesh(),
                   IOobject::READ_IF_PRESENT, IOobject::AUTO_WRITE),
          deposit.surface().mesh(),
          dimensionedScalar(name, dimDensity,
                            massFraction_ * settings.initialConcentration),
          zeroGradientFvPatchScalarField::typeName)
{
    for (const auto& patch : concentration_.boundaryField())
    {
        if (patch.fixesValue())
        {
            FatalIOErrorInFunction(asker)
                << "The field " << name << " fixes its value on "
                << patch.patch().name() << ", which would have no effect." << nl
                << "Make it zeroGradient, and give the concentration under"
                << " 'inlets'." << exit(FatalIOError);
        }
    }
}

scalarField FumeSize::inletConcentrations(const Carrier& gas,
                                          label patchi) const
{
    return settings_.inlets[patchi].concentrations(
        gas.bulk.thermo(), gas.rho.boundaryField()[patchi]);
}

List<FumeSize::Exchange> FumeSize::exchanges(const Carrier& gas,
                                             const Mobility& mobility) const
{
    List<Exchange> all(gas.mesh.boundary().size());
    for (const fvPatch& patch : gas.mesh.boundary())
    {
        const label patchi = patch.index();
        if (isOpen(patch.patch()))
        {
            const scalarField& phi = gas.phi.boundaryField()[patchi];
            all[patchi].in = massFraction_ * inletConcentrations(gas, patchi)
                             * max(-phi, scalar(0))
                             / gas.rho.boundaryField()[patchi];
            all[patchi].out = max(phi, scalar(0));
        }
        else if (isA<wallPolyPatch>(patch.patch()))
        {
            all[patchi].in = scalarField(patch.size(), Zero);
            all[patchi].out = mobility.depositionVelocity(patchi)
                              * patch.magSf()
                              * patch.patchInternalField(gas.rho);
        }
    }
    return all;
}

void FumeSize::book(const List<Exchange>& exchanges, const Carrier& gas,
                    const scalarField& Y, scalar time)
{
    forAll(exchanges, patchi)
    {
        const auto& [in, out] = exchanges[patchi];
        const fvPatch& patch = gas.mesh.boundary()[patchi];
        const bool fouls = deposit_.surface().patches().found(patchi);
        const scalarField& depth =
            deposit_.layer().thickness().boundaryField()[patchi];

        stream_.book(Ledger::injected, time * sum(in));
        forAll(out, facei)
        {
            const label celli = patch.faceCells()[facei];
            const scalar mass = time * out[facei] * Y[celli];
            if (!fouls)
            {
                stream_.book(Ledger::escaped, mass);
                continue;
            }
            // Fume has the gas's temperature, so at the wall it has the wall's.
            const scalar wallT = gas.T.boundaryField()[patchi][facei];
            const scalar speed =
                out[facei] / (gas.rho[celli] * patch.magSf()[facei]);
            const scalar share = settings_.sticking->boundedProbability(
                {diameter_, settings_.density, wallT, speed, wallT,
                 depth[facei], deposit_.melting().at(patchi, facei)});
            stream_.stick(patchi, facei, share * mass);
            stream_.book(Ledger::shed, (1 - share) * mass);
        }
    }
    stream_.bookTime(time);
}

void FumeSize::bookBanks(const scalarField& out,
                         const std::vector<Banks::Exchange>& banks,
                         const Carrier& gas, const scalarField& Y, scalar time)
{
    const BankCells& cells = deposit_.banks().cells();
    const scalarField areas(cells.areas());
    const scalarField depth(deposit_.banks().thickness());
    forAll(out, i)
    {
        const label celli = cells.cells()[i];
        const scalar mass = time * out[i] * Y[celli];
        const scalar wallT = banks[i].surfaceTemperature;
        const scalar share = settings_.sticking->boundedProbability(
            {diameter_, settings_.density, wallT,
             out[i] / (gas.rho[celli] * areas[i]), wallT, depth[i],
             deposit_.melting().inBank(i)});
        stream_.stickInBank(celli, areas[i], share * mass);
        stream_.book(Ledger::shed, (1 - share) * mass);
    }
}

void FumeSize::solve(const Carrier& gas, bool steady)
{
    const fvMesh& mesh = gas.mesh;
    const scalarField& rho = gas.rho;
    const Mobility mobility(settings_, gas, diameter_);

    volScalarField Y(cellField(mesh, concentration_.name() + ":Y"));
    Y.primitiveFieldRef() = concentration_.primitiveField() / rho;
    Y.correctBoundaryConditions();

    const surfaceScalarField flux(withinDomain(mobility.flux()));
    const bool isUpwind = settings_.convectionScheme == "Gauss upwind";
    TransportMatrix equation(
        Y, isUpwind ? flux : faceField(mesh, "fume:none", flux.dimensions()),
        withinDomain(faceConductance(mobility.diffusion())));
    if (!isUpwind)
    {
        equation += settings_.convection(flux)().fvmDiv(flux, Y);
    }

    // The mass in a cell carries over, whatever the gas's density has done. A
    // steady cell keeps a trace of it, lest one without flow be singular.
    const scalar time = steady ? 1 : mesh.time().deltaTValue();
    const scalarField storage(steady
                                  ? scalarField(1e-9 * gas.mu.primitiveField()
                                                * cbrt(mesh.V().field()))
                                  : scalarField(rho * mesh.V().field() / time));
    scalarField stored(storage * Y.primitiveField());
    if (mesh.moving() && !steady)
    {
        stored *= mesh.V0().field() / mesh.V().field();
    }
    equation.diag() += storage;
    equation.source() += stored;

    const List<Exchange> crossing(exchanges(gas, mobility));
    forAll(crossing, patchi)
    {
        const labelUList& cells = mesh.boundary()[patchi].faceCells();
        forAll(crossing[patchi].out, facei)
        {
            equation.source()[cells[facei]] += crossing[patchi].in[facei];
            equation.diag()[cells[facei]] += crossing[patchi].out[facei];
        }
    }
    const BankCells& cells = deposit_.banks().cells();
    const auto banks = deposit_.banks().exchanges(gas.bulk);
    const scalarField intoBanks(mobility.depositionVelocity(cells, banks)
                                * cells.areas() * cells.gather(gas.rho));
    forAll(intoBanks, i)
    {
        equation.diag()[cells.cells()[i]] += intoBanks[i];
    }
    if (steady && gMax(Y.primitiveField()) == 0)
    {
        // From zero all of the residual is at the inlets, and BiCGStab breaks
        // down as the flow carries it off.
        scalar greatest = 0;
        forAll(crossing, patchi)
        {
            greatest = max(greatest, max(inletConcentrations(gas, patchi)));
        }
        Y.primitiveFieldRef() = massFraction_
                                * returnReduce(greatest, maxOp<scalar>())
                                / gAverage(rho);
        Y.correctBoundaryConditions();
    }
    const word& name = concentration_.name();
    solveConserving(equation, solverControls(mesh, name, steady), name);

    concentration_.primitiveFieldRef() = rho * Y.primitiveField();
    concentration_.correctBoundaryConditions();

    if (deposit_.sampling())
    {
        book(crossing, gas, Y, time);
        bookBanks(intoBanks, banks, gas, Y, time);
        stream_.book(Ledger::airborne,
                     time * sum(storage * Y.primitiveField() - stored));
    }
}

} // namespace Foam::fireside
