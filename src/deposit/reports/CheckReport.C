// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "common/gas/gasPressure.H"
#include "common/input/properties.H"
#include "common/output/FatalErrors.H"
#include "common/output/checking.H"
#include "common/output/runSummary.H"
#include "deposit/Deposit.H"
#include "deposit/banks/bankChecks.H"
#include "deposit/heat/DepositTemperature.H"
#include "deposit/reports/caseChecks.H"
#include "physics/constants.H"

#include <addToRunTimeSelectionTable.H>

#include <cstdlib>

namespace Foam::fireside
{

namespace
{

std::string vectorText(const vector& way)
{
    return '(' + brief(way.x()) + ' ' + brief(way.y()) + ' ' + brief(way.z())
           + ')';
}

//- An inlet that is given by its flow has no velocity until it is asked.
void openInlets(const Gas& gas)
{
    auto& U = const_cast<volVectorField&>(gas.U());
    auto& phi = const_cast<surfaceScalarField&>(gas.phi());
    for (fvPatchVectorField& onPatch : U.boundaryFieldRef())
    {
        const label i = onPatch.patch().index();
        if (isOpen(onPatch.patch().patch()) && onPatch.fixesValue())
        {
            onPatch.evaluate();
            phi.boundaryFieldRef()[i]
                == gas.rho().boundaryField()[i]
                       * (onPatch & onPatch.patch().Sf());
        }
    }
}

//- Of the walls that catch particles most easily: the diameter of the thinnest
//  tubes, or without tubes the length of the shortest wall [m]
scalar sizeOfWalls(const Deposit& deposit, const vector& axis)
{
    const WallSurface& surface = deposit.surface();
    const scalarField areas(surface.areas());
    const scalarField curvatures(surface.curvatures());
    scalar diameter = GREAT;
    scalar length = GREAT;
    for (const label patchi : surface.patches())
    {
        const polyPatch& patch = surface.mesh().boundaryMesh()[patchi];
        if (patch.empty())
        {
            continue;
        }
        const scalar span =
            boundBox(pointField((I - sqr(axis)) & patch.localPoints())).mag();
        length = min(length, span);

        // A patch may have flat walls and fins beside its tubes.
        scalar curvedArea = 0;
        scalar turning = 0;
        for (const label i : surface.slice(patchi))
        {
            const bool isCurved = curvatures[i] * span > 1;
            curvedArea += isCurved * areas[i];
            turning += isCurved * areas[i] * curvatures[i];
        }
        if (curvedArea > 0.02 * sum(mag(patch.faceAreas()))
            && 2 * curvedArea < span * turning)
        {
            diameter = min(diameter, 2 * curvedArea / turning);
        }
    }
    for (const Bank& bank : deposit.banks().cells().banks())
    {
        diameter = min(diameter, bank.tubes.diameter);
    }
    const bool areTubes = diameter < GREAT;
    const scalar size = areTubes ? diameter : length;
    tellPlan("Stokes numbers are 2 tau U/D, with the inlets' speed and "
             + std::string(areTubes ? "a tube diameter" : "a wall length")
             + " of " + brief(1e3 * size) + " mm.");
    return size;
}

std::optional<InletGas> enteringGas(const Gas& gas)
{
    const fluidThermo& thermo = gas.thermo();
    const scalarField inflows(netInflows(gas.phi()));
    const scalarField pressures(thermodynamicPressure(thermo));
    InletGas mean{sum(max(inflows, scalar(0))), 0, 0, 0, 0, 0, 0};
    forAll(inflows, i)
    {
        if (inflows[i] <= 0)
        {
            continue;
        }
        const fvPatch& patch = gas.mesh().boundary()[i];
        const scalarField share(-gas.phi().boundaryField()[i] / mean.massFlow);
        const scalarField p(patch.patchInternalField(pressures));
        const scalarField& T = thermo.T().boundaryField()[i];
        const scalarField& rho = gas.rho().boundaryField()[i];
        const scalarField speed(mag(gas.U().boundaryField()[i]));
        mean.speed += sum(share * speed);
        mean.density += sum(share * rho);
        mean.normalDensity += sum(share * rho * T / physics::zeroCelsius
                                  * physics::atmosphere / p);
        mean.viscosity += sum(share * thermo.mu(i));
        mean.pressure += sum(share * p);
        tellPlan("Gas enters through '" + patch.name()
                 + "': " + brief(inflows[i]) + " kg/s at "
                 + brief(sum(share * speed) / sum(share)) + " m/s and "
                 + word::printf("%.0f", sum(share * T) / sum(share)) + " K.");
    }
    return mean.massFlow > 0 ? std::optional(mean) : std::nullopt;
}

std::string describeCooling(const Deposit& deposit,
                            const DepositTemperature& wall)
{
    if (wall.isConjugate())
    {
        return "The deposit insulates the region "
               + patchBehind(wall.patch()).boundaryMesh().mesh().name() + '.';
    }
    const std::string T =
        word::printf("%.0f", average(wall.coolantTemperature())) + " K";
    const scalar R = average(
        wall.wallResistance(deposit.shape().footing(),
                            deposit.surface().slice(wall.patch().index())));
    return R == 0
               ? "The deposit insulates metal at " + T + '.'
               : "The deposit insulates a coolant at " + T
                     + ", behind a wall and film of " + brief(R) + " m2 K/W.";
}

void describeWalls(const Deposit& deposit, const volScalarField& T)
{
    for (const label patchi : deposit.surface().patches())
    {
        const fvPatchScalarField& wall = T.boundaryField()[patchi];
        const auto* fouled = DepositTemperature::on(T, patchi);
        tellPlan(
            "The wall '" + wall.patch().name() + "' fouls: " + name(wall.size())
            + " faces, " + brief(sum(wall.patch().magSf())) + " m2. "
            + (fouled && !wall.empty() ? describeCooling(deposit, *fouled)
                                       : "T is " + wall.type() + " there."));
    }
    for (const std::string& line : describeBanks(deposit.banks().cells()))
    {
        tellPlan(line);
    }
    tellPlan(deposit.shape().grows()
                 ? "The mesh grows with the deposit."
                 : "The mesh stays as it is, and only the resistance grows.");
}

//- Of an inlet whose velocity is fixed
void warnOfFoulingAtInlets(const WallSurface& surface, const Gas& gas)
{
    const scalarField inflows(netInflows(gas.phi()));
    const boolList onWall(surface.touchedPoints());
    for (const fvPatchVectorField& U : gas.U().boundaryField())
    {
        if (inflows[U.patch().index()] > 0 && U.type() == "fixedValue"
            && boolList(onWall, U.patch().patch().meshPoints()).found(true))
        {
            Caution() << "A fouling wall reaches the inlet '"
                      << U.patch().name()
                      << "', whose velocity is fixed. The gas's flow will fall "
                         "as the deposit narrows it. To keep the flow, make "
                         "its U a flowRateInletVelocity.";
        }
    }
}

void checkEnd(const Deposit& deposit, scalar solverEnd)
{
    const scalar start =
        deposit.input().dict().subDict("window").getOrDefault<scalar>("start",
                                                                      0);
    if (start >= solverEnd)
    {
        tellProblem("deposit.window.start is " + brief(start)
                    + ", but controlDict's endTime is " + brief(solverEnd)
                    + ", so nothing would foul. Raise that endTime.");
    }
    if (hasResidualControl(deposit.surface().mesh()))
    {
        Caution() << "residualControl in fvSolution may end the run before "
                     "the fouling does. Remove it.";
    }
}

void describeCase(const fvMesh& mesh, scalar solverEnd)
{
    const Gas gas(mesh, mesh.time().controlDict());
    Deposit& deposit = Deposit::New(mesh);
    deposit.beforeRun();
    openInlets(gas);
    describeWalls(deposit, gas.thermo().T());
    checkEnd(deposit, solverEnd);
    if (deposit.shape().grows())
    {
        warnOfFoulingAtInlets(deposit.surface(), gas);
    }

    auto entering = enteringGas(gas);
    if (!entering)
    {
        tellPlan("No gas enters yet, so its direction, the loadings and the "
                 "Stokes numbers are not known.");
        return;
    }
    const FlowFrame& frame = deposit.settledFrame();
    tellPlan("The gas passes the walls along " + vectorText(frame.flow())
             + ", and the profiles' axis is " + vectorText(frame.axis()) + '.');
    entering->wallSize = sizeOfWalls(deposit, frame.axis());
    for (const auto& describe : sourceDescriptions())
    {
        describe(*entering);
    }
}

} // namespace

//- firesideCheck adds this to its copy of the case. It says what the run would
//  do, writes the start time for a trial of the mesher, and ends the solver.
class CheckReport : public functionObject
{
public:
    TypeName("firesideCheck");

    CheckReport(const word& name, const Time& time, const dictionary& dict)
        : functionObject(name)
    {
        const FatalErrors fatal;
        for (const fvMesh* mesh : time.lookupClass<fvMesh>())
        {
            if (caseProperties(*mesh).found("deposit"))
            {
                describeCase(*mesh, dict.get<scalar>("solverEnd"));
                const_cast<Time&>(time).writeNow();
            }
        }
        Info << "The check is complete." << endl;
        std::exit(0);
    }

    bool execute() override { return true; }
    bool write() override { return true; }
};

defineTypeNameAndDebug(CheckReport, 0);
addToRunTimeSelectionTable(functionObject, CheckReport, dictionary);

} // namespace Foam::fireside
