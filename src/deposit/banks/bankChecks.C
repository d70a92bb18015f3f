// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/banks/bankChecks.H"

#include "common/output/checking.H"
#include "common/output/runSummary.H"

namespace Foam::fireside
{

std::vector<std::string> describeBanks(const BankCells& cells)
{
    std::vector<std::string> lines;
    const scalarField areas(cells.sums(cells.areas()));
    forAll(areas, i)
    {
        const Bank& bank = cells.banks()[i];
        lines.push_back("The bank '" + bank.name + "' is " + brief(bank.depth)
                        + " rows deep, and has " + brief(areas[i])
                        + " m2 of tubes.");
    }
    return lines;
}

void checkBanks(const Banks& banks, const Gas& gas, bool hasParcels)
{
    if (banks.empty())
    {
        return;
    }
    const BankCells& cells = banks.cells();
    const auto exchanges = banks.exchanges(gas);
    const scalarField areas(cells.areas());
    const scalarField depths(banks.thickness());
    const scalarField Cp(cells.gather(gas.thermo().Cp()()));
    scalarField forward(areas.size()), aside(areas.size());
    scalarField bridged(areas.size()), units(areas.size());
    forAll(areas, i)
    {
        const label celli = cells.cells()[i];
        const Bank& bank = cells.bankAt(i);
        const vector flow = areas[i] * gas.rho()[celli] * gas.U()[celli];
        forward[i] = flow & bank.across;
        aside[i] = mag(flow & bank.sideways);
        bridged[i] =
            areas[i]
            * (exchanges[i].tubes.rowToRowGap() < -0.2 * bank.tubes.diameter);

        // The cell's transfer units, weighted by the gas that passes
        scalar passing = 0;
        for (const label facei : gas.mesh().cells()[celli])
        {
            passing += mag(gas.rho()[celli] * gas.U()[celli]
                           & gas.mesh().faceAreas()[facei])
                       / 2;
        }
        units[i] = mag(flow) * exchanges[i].overall * areas[i]
                   / max(passing * Cp[i], ROOTVSMALL);
    }
    const scalarField flows(
        cells.sums(scalarField(areas * cells.gather(gas.rho())
                               * mag(vectorField(gas.U(), cells.cells())))));
    const scalarField forwards(cells.sums(forward)), asides(cells.sums(aside));
    const scalarField bridges(cells.sums(bridged) / cells.sums(areas));
    const scalarField cellUnits(cells.sums(units) / max(flows, VSMALL));

    forAll(flows, i)
    {
        const Bank& bank = cells.banks()[i];
        if (forwards[i] < min(asides[i], 0.2 * flows[i])
            && max(asides[i], -forwards[i]) > 0.2 * flows[i])
        {
            Caution()
                << "The gas does not cross the bank '" << bank.name
                << "' along its flowDirection. That must point from the "
                   "first row that the gas meets to the last. The pitches "
                   "and the coolant's path go by it.";
        }
        if (hasParcels && bank.frontResolution < 0.85)
        {
            Caution()
                << "The first cells of the bank '" << bank.name << "' are "
                << brief(1 / bank.frontResolution).c_str()
                << " times as long as the rows that parcels hit head-on. Those "
                   "rows' deposit is spread over them, so its thickness and "
                   "gapClosed "
                   "are too low, and the time to plugging too long, by up to "
                   "that "
                   "factor. Make those cells no longer than longitudinalPitch.";
        }
        if (cellUnits[i] > 0.1)
        {
            Caution() << "The cells of the bank '" << bank.name
                      << "' are so long that the gas loses over a tenth of its "
                         "excess temperature in each. The duty and the deposit "
                         "may be several per cent low. Refine the mesh along "
                         "the flow.";
        }
        const scalarField own(SubList<scalar>(depths, cells.slice(i).size(),
                                              cells.slice(i).start()));
        if (2 * gMax(own) > bank.tubes.gap())
        {
            Caution()
                << "The deposit has closed the gaps in some cells of the bank '"
                << bank.name
                << "'. Particles that fly into those still stick there, so "
                   "their "
                   "thickness is nominal, and a real plug would spread faster.";
        }
        if (bridges[i] > 0.1)
        {
            Caution() << "In the bank '" << bank.name
                      << "' the deposits of one row and the next have grown "
                         "together. They are still taken as rings, so they are "
                         "thicker, and insulate more, than is reported.";
        }
        if (gas.mesh().foundObject<volScalarField>("qr")
            && !bank.radiantCoefficient)
        {
            Caution()
                << "The bank '" << bank.name
                << "' takes heat by convection alone, and radiation passes "
                   "through it. Give its radiantCoefficient, or set that "
                   "to 0.";
        }
    }
}

} // namespace Foam::fireside
