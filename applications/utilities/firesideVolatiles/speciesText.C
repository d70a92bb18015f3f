// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "speciesText.H"

#include "physics/soot/sootRates.H"

#include <iomanip>
#include <numeric>
#include <sstream>
#include <utility>

namespace fireside
{

using namespace physics::element;

namespace
{

//- A heat capacity that is linear in T, over the gas constant
struct Line
{
    double atZero, slope;

    Line(double T0, double cp0, double T1, double cp1)
        : atZero((cp0 * T1 - cp1 * T0) / (T1 - T0)),
          slope((cp1 - cp0) / (T1 - T0))
    {
    }

    double integral(double T) const { return T * (atZero + slope * T / 2); }
};

void writeThermodynamics(std::ostream& out, const VolatileGas& gas)
{
    const physics::Elements molecule = gas.molecule();
    const double atoms = std::accumulate(molecule.begin(), molecule.end(), 0.0);

    // For each atom, methane and benzene are both within a fifth of these.
    constexpr double common = 1000;
    const Line low(300, 0.85 * atoms, common, 2.1 * atoms);
    const Line high(common, 2.1 * atoms, 5000, 3 * atoms);
    const double lowConstant = gas.fuel.formationEnthalpy() * gas.molarMass
                                   / physics::gasConstantPerKmol
                               - low.integral(298.15);
    const auto write = [&](const char* key, const Line& line, double constant)
    {
        out << "        " << key << " (" << line.atZero << ' ' << line.slope
            << " 0 0 0 " << constant << " 0);\n";
    };
    out << "    thermodynamics\n    {\n"
        << "        Tlow 200; Thigh 6000; Tcommon " << common << ";\n";
    write("lowCpCoeffs ", low, lowConstant);
    write("highCpCoeffs", high,
          lowConstant + low.integral(common) - high.integral(common));
    out << "    }\n";
}

std::string equation(const VolatileGas& gas)
{
    const physics::Elements atoms = gas.molecule();
    std::ostringstream out;
    out << std::fixed << std::setprecision(8) << gas.name << " + "
        << gas.oxygenToCO() << "O2^1";
    const char* before = " = ";
    for (const auto& [name, moles] :
         {std::pair("CO", atoms[C]), std::pair("H2O", atoms[H] / 2),
          std::pair("SO2", atoms[S]), std::pair("N2", atoms[N] / 2)})
    {
        if (moles > 0)
        {
            out << std::exchange(before, " + ") << moles << name;
        }
    }
    return out.str();
}

} // namespace

physics::Elements VolatileGas::molecule() const
{
    physics::Elements atoms{};
    physics::addTo(atoms, molarMass, fuel.atoms);
    return atoms;
}

double VolatileGas::oxygenToCO() const
{
    return molarMass * (fuel.oxygenDemand() - fuel.atoms[C] / 2);
}

std::string speciesText(const std::vector<VolatileGas>& gases)
{
    std::ostringstream out;
    out.precision(10);
    for (const VolatileGas& gas : gases)
    {
        out << '\n'
            << gas.name << "\n{\n    specie    { molWeight " << gas.molarMass
            << "; }\n    transport { As 1e-06; Ts 170; }\n    elements  {";
        for (std::size_t i = 0; i < count; ++i)
        {
            out << ' ' << physics::elementNames[i] << ' ' << gas.molecule()[i]
                << ';';
        }
        out << " }\n";
        writeThermodynamics(out, gas);
        out << "}\n";
    }
    return out.str();
}

std::string reactionsText(const std::vector<VolatileGas>& gases)
{
    std::ostringstream out;
    const auto write = [&](const std::string& name, const std::string& reaction,
                           double A, double Ta)
    {
        out << "    " << name << "Oxidation\n    {\n"
            << "        type     irreversibleArrheniusReaction;\n"
            << "        reaction \"" << reaction << "\";\n"
            << "        A " << A << "; beta 0; Ta " << Ta << ";\n    }\n";
    };
    out << "\nreactions\n{\n    // Shaw (1990)\n";
    const physics::Arrhenius shaw = physics::SootConstants().tarOxidation;
    for (const VolatileGas& gas : gases)
    {
        write(gas.name, equation(gas), shaw.A * 2 * physics::atomicMasses[O],
              shaw.E / physics::gasConstantPerKmol);
    }
    out << "\n    // Howard, Williams and Fine (1973)\n";
    write("CO", "CO + 0.5O2 + 0.5H2O = CO2 + 0.5H2O", 1.3e11, 15098);
    out << "}\n";
    return out.str();
}

} // namespace fireside
