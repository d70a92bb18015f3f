// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "ash/phaseColumns.H"

#include "common/input/textFile.H"

namespace Foam::fireside
{

namespace
{

using Amounts = std::vector<double>;

// What such programs list beside the phases
const char* const stateHeading =
    R"(^(p|h|s|v|cp|a|n|no|nr|#|id|row|step|page|index|point|time|alpha)"
    R"(|f|phi|rho|eta)($|[ .(\[/])|^pres|^delta|^log|fo2|fugac|activ|visc)"
    R"(|dens|enthalp|entrop|energy|volume|liquidus|^g *($|[(\[/]))";
const char* const totalHeading =
    R"(^(g-)?(mass|total|sum|system|bulk|charge)([ _](mass|phases))? *($|[(\[]))";

// In g-NaCl(g) the unit comes first, and the second g is the state.
const char* const gasHeading =
    R"(gas|vapou?r|fluid|^water|^k?g[-_ ].*\(g\)|\(g\).*[(\[_ ]k?g\b)"
    R"(|^(k?g[-_ ])?(n2|o2|co2|h2o?|so[23]|hcl|cl2) *($|\(g\)))";
const char* const subtotalHeading = "total|sum|solids";

//- FactSage names its molten oxides and salts SLAG and SALT.
const char* const liquidHeading = R"(liq|melt|molten|slag|ftsalt-salt|\(l\))";

Columns headed(const UserTable& table, Columns columns, const char* pattern,
               bool wanted = true)
{
    const auto isLeftOut = [&](std::size_t i)
    { return matches(table.heading(i), pattern) != wanted; };
    columns.erase(std::remove_if(columns.begin(), columns.end(), isLeftOut),
                  columns.end());
    return columns;
}

// FactSage's g-Slag-liq#1, liquid (g), or liquid_kg
const char* const gramsHeading =
    R"(^k?g[-_ ]|^gram|[(\[] *(k?g|grams?) *[)\]]|[_ ](k?g|grams?)$)";

//- The first row, from the cold end, at which the solids do not vanish as the
//  liquid forms. Half of the ash may evaporate, but it gains little oxygen.
std::optional<std::size_t> strayRow(const Amounts& liquid, const Amounts& whole,
                                    bool areShares)
{
    const auto [least, most] =
        std::minmax_element(liquid.begin(), liquid.end());
    const double range = *most - *least;
    const bool rises = liquid.front() < liquid.back();
    const double cold = rises ? whole.front() : whole.back();
    double lowest = cold;
    for (std::size_t step = 0; step < whole.size(); ++step)
    {
        const std::size_t i = rises ? step : whole.size() - 1 - step;
        lowest = std::min(lowest, whole[i]);
        if (areShares ? mag(whole[i] - cold) > 0.02 * range
                      : whole[i] - lowest > 0.05 * range || whole[i] < cold / 2)
        {
            return i;
        }
    }
    return std::nullopt;
}

//- The solids' own columns, or else the one column that holds them all
Columns withoutDoubles(const UserTable& table, const Columns& solids)
{
    const Amounts all = phaseSums(table, solids);
    const double slack =
        all.empty() ? 0 : 0.005 * *std::max_element(all.begin(), all.end());
    for (const std::size_t column : solids)
    {
        const bool isNamed = matches(table.heading(column), subtotalHeading);
        const Amounts own = phaseSums(table, {column});
        if ((isNamed || solids.size() > 2)
            && std::equal(own.begin(), own.end(), all.begin(),
                          [&](double part, double sum)
                          {
                              const double excess = 2 * part - sum;
                              return excess >= -slack
                                     && (isNamed || excess <= slack);
                          }))
        {
            return {column};
        }
    }
    return solids;
}

//- None unless they are fractions, of which the greatest reaches a level
std::optional<Amounts> fractionsOf(Amounts liquid, const Amounts& whole,
                                   double level)
{
    for (std::size_t i = 0; i < liquid.size(); ++i)
    {
        if (whole[i] <= 0 || liquid[i] > 1.02 * whole[i])
        {
            return std::nullopt;
        }
        liquid[i] /= whole[i];
    }
    if (*std::max_element(liquid.begin(), liquid.end()) < level)
    {
        return std::nullopt;
    }
    return liquid;
}

} // namespace

bool isInGrams(const std::string& heading)
{
    return matches(heading, gramsHeading);
}

Columns liquidPhases(const UserTable& table, const Columns& columns)
{
    const Columns liquids = headed(table, headed(table, columns, liquidHeading),
                                   stateHeading, false);
    const Columns inGrams = headed(table, liquids, gramsHeading);
    return inGrams.empty() ? liquids : inGrams;
}

std::vector<double> phaseSums(const UserTable& table, const Columns& columns)
{
    Amounts sums;
    for (const auto& row : table.rows())
    {
        double sum = 0;
        for (const std::size_t column : columns)
        {
            sum += table.isBlank(row, column) ? 0 : table.number(row, column);
        }
        sums.push_back(sum);
    }
    return sums;
}

std::string columnList(const Columns& columns)
{
    std::string text = columns.size() > 1 ? "columns" : "column";
    for (const std::size_t column : columns)
    {
        text +=
            (column == columns[0] ? " " : ", ") + std::to_string(column + 1);
    }
    return text;
}

std::optional<std::vector<double>> liquidFractions(const UserTable& table,
                                                   const Columns& liquids,
                                                   const Columns& others,
                                                   bool areShares)
{
    const bool inGrams = isInGrams(table.heading(liquids[0]));
    const Columns totals = headed(table, others, totalHeading);
    Columns phases = headed(table, others, totalHeading, false);
    phases = inGrams ? headed(table, phases, gramsHeading)
                     : headed(table, phases, stateHeading, false);
    const Columns solids = withoutDoubles(
        table, headed(table, headed(table, phases, gasHeading, false),
                      liquidHeading, false));
    if (solids.empty() && (totals.size() != 1 || areShares))
    {
        return std::nullopt;
    }

    // Without a unit, only a curve that comes near its end shows what is what.
    const Amounts liquid = phaseSums(table, liquids);
    Amounts whole = phaseSums(table, solids);
    std::transform(whole.begin(), whole.end(), liquid.begin(), whole.begin(),
                   std::plus<>());
    const auto stray = strayRow(liquid, whole, areShares);
    if (stray && inGrams && liquids.size() > 1 && totals.empty())
    {
        refuseLine(table.path(), table.rows()[*stray].line,
                   "the liquids and solids add up to " + name(whole[*stray])
                       + ", unlike those of the colder rows. Is a phase "
                         "missing, or listed twice? Mend that, or add a "
                         "column headed 'total'");
    }
    if (auto found = fractionsOf(liquid, whole, inGrams ? 0 : 0.5);
        found && !solids.empty() && !stray)
    {
        Info << "    The liquid is a share of itself and the solids in "
             << columnList(solids).c_str() << nl;
        return found;
    }
    if (totals.size() != 1 || areShares)
    {
        return std::nullopt;
    }
    whole = phaseSums(table, totals);
    const Amounts gas = phaseSums(table, headed(table, phases, gasHeading));
    std::transform(whole.begin(), whole.end(), gas.begin(), whole.begin(),
                   std::minus<>());
    auto found = fractionsOf(liquid, whole, inGrams ? 0 : 0.9);
    if (found)
    {
        Info << "    The liquid is a share of the total in "
             << columnList(totals).c_str() << ", less any gas" << nl;
    }
    return found;
}

} // namespace Foam::fireside
