// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "fume/fumeChecks.H"

#include "common/input/unusual.H"
#include "common/output/runSummary.H"
#include "fume/Mobility.H"
#include "physics/constants.H"

#include <gaussGrad.H>

namespace Foam::fireside
{

namespace
{

//- Impaction on a tube starts at 1/8 in potential flow.
constexpr scalar greatestStokes = 0.125;

//- The concentration is in kg/m3, and the gas has this mean of T/p [K/Pa]
void checkConcentration(const string& subject, scalar concentration,
                        scalar TOverP)
{
    const scalar expansion =
        TOverP * physics::atmosphere / physics::zeroCelsius;
    const string advice =
        "A number alone is read in kg/m3 at the gas's own temperature "
        "and pressure. An inlet's may have a unit, as in '5 g/Nm3'. Here 1 "
        "g/Nm3 is "
        + word::printf("%.3g", 1e-3 / expansion) + " kg/m3.";
    if (concentration > 0)
    {
        warnIfUnusual(subject, 1e3 * concentration * expansion,
                      {1e-4, 250, "g/Nm3", advice.c_str()});
    }
}

//- What turns a relaxation time into a Stokes number, in each cell [1/s]. It is
//  half the rate at which the gas turns, which is 2U/D on a tube, or else one
//  over the time that the gas takes to pass through the whole case.
scalarField flowRate(const Carrier& gas)
{
    const volVectorField& U = gas.bulk.U();
    const scalarField& volumes = gas.mesh.V();
    const scalar meanSpeed =
        gSum(volumes * mag(U.primitiveField())) / gSum(volumes);
    const auto gradient =
        fv::gaussGrad<vector>::gradf(linearInterpolate(U)(), "fume:gradU");

    scalarField rate(U.size(), gasInflow(gas.phi)
                                   / gSum(volumes * gas.rho.primitiveField()));
    forAll(rate, i)
    {
        // Gas that hardly moves may turn sharply, but throws nothing far.
        const scalar speed = max(mag(U[i]), meanSpeed);
        const vector acceleration = U[i] & gradient()[i];
        rate[i] = max(rate[i],
                      mag(acceleration ^ U[i]) / (2 * sqr(speed) + ROOTVSMALL));
    }
    return rate;
}

} // namespace

void checkLoading(const word& fume, const FumeSettings& settings,
                  const Carrier& gas)
{
    warnIfUnusual("The gas's absolute pressure", gAverage(gas.p),
                  usual::pressure);
    forAll(settings.inlets, patchi)
    {
        if (!settings.inlets[patchi].isZero())
        {
            const fvPatch& patch = gas.mesh.boundary()[patchi];
            checkConcentration(
                "The fume '" + fume + "' at its inlet '" + patch.name() + "'",
                gAverage(settings.inlets[patchi].concentrations(
                    gas.bulk.thermo(), gas.rho.boundaryField()[patchi])),
                gAverage(gas.T.boundaryField()[patchi]
                         / patch.patchInternalField(gas.p)));
        }
    }
    checkConcentration("The initialConcentration of the fume '" + fume + "'",
                       settings.initialConcentration,
                       gAverage(gas.T.primitiveField() / gas.p));
}

void describeFume(const word& fume, const FumeSettings& settings,
                  const Carrier& gas, const InletGas& entering)
{
    checkLoading(fume, settings, gas);
    scalar massFlow = 0;
    forAll(settings.inlets, i)
    {
        massFlow += sum(settings.inlets[i].inflows(gas.bulk, i));
    }
    tellPlan(
        "The fume '" + fume + "' brings "
        + brief(1e3 * massFlow / entering.massFlow * entering.normalDensity)
        + " g/Nm3.");
    for (const auto& size : settings.sizes)
    {
        if (size.second() == 0)
        {
            continue;
        }
        const scalar stokes =
            entering.stokesNumber(size.first(), settings.density);
        tellPlan("    " + brief(100 * size.second()) + "% of it is of "
                 + brief(1e6 * size.first()) + " um, with a Stokes number of "
                 + brief(stokes) + '.');
        if (stokes > greatestStokes)
        {
            Caution() << "The fume '" << fume << "' has sizes from "
                      << brief(1e6 * size.first()).c_str()
                      << " um that are too coarse to follow the gas, so its "
                         "deposit can be many times too small. Inject them as "
                         "parcels, with the ashCloud fvOption.";
        }
    }
}

bool warnOfInertia(const word& fume, const FumeSettings& settings,
                   const Carrier& gas)
{
    const scalarField rate(flowRate(gas));

    string heavy;
    scalar heavyShare = 0;
    for (const auto& size : settings.sizes)
    {
        if (size.second() == 0)
        {
            continue;
        }
        const scalar stokes =
            gMax(rate * Mobility(settings, gas, size.first()).relaxationTime());
        if (stokes > greatestStokes)
        {
            heavy += (heavy.empty() ? "" : ", ") + word::printf("%.2g", stokes)
                     + " at a diameter of " + word::printf("%g", size.first())
                     + " m";
            heavyShare += size.second();
        }
    }
    if (!heavy.empty())
    {
        Caution()
            << word::printf("%.3g", 100 * heavyShare) << "% of the fume '"
            << fume
            << "' is too coarse to follow the gas: its Stokes number is up to "
            << heavy.c_str() << ". A fume has no impaction, so above "
            << greatestStokes << " its deposit can be many times too small. "
            << "Inject such sizes as parcels, with the ashCloud fvOption.";
    }
    return !heavy.empty();
}

} // namespace Foam::fireside
