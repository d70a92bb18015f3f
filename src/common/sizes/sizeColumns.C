// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "common/sizes/sizeColumns.H"

#include "common/input/textFile.H"
#include "common/sizes/SizeLabel.H"

namespace Foam::fireside
{

namespace
{

enum class Role
{
    unknown,
    size,
    amount,
    tare,
    gross,
    other
};

bool anyLabel(const UserTable& table, std::size_t column,
              bool (*test)(const SizeLabel&))
{
    return std::any_of(table.rows().begin(), table.rows().end(),
                       [&](const UserTable::Row& row)
                       {
                           const auto label =
                               column < row.originals.size()
                                   ? SizeLabel::read(row.originals[column])
                                   : std::nullopt;
                           return label && test(*label);
                       });
}

bool showsUnit(const UserTable& table, std::size_t column)
{
    return !lengthUnitIn(table.heading(column)).empty()
           || anyLabel(table, column,
                       [](const SizeLabel& label)
                       { return !label.unit.empty(); });
}

Role roleOf(const UserTable& table, std::size_t column)
{
    const std::string heading = table.heading(column);
    if (showsUnit(table, column)
        && (!matches(heading, "%|dlog|dln") || matches(heading, "^d_?p?50")))
    {
        return Role::size;
    }
    if (matches(heading, R"(gross|brutto|voll|final|after|\+)"))
    {
        return Role::gross;
    }
    if (matches(
            heading,
            R"(\btar[ae]|empty|leer|initial|before)"
            R"(|^(sieve|filter) (mass|weight)|(mass|weight) of (the )?sieve)"))
    {
        return Role::tare;
    }
    if (matches(heading, R"(stage|mesh|\bno\b|^#$|channel$|index|^class$|^bin$)"
                         R"(|(sieve|class|bin|channel) (number|#))"))
    {
        return Role::other;
    }
    if (matches(heading, R"(%|percent|pass|retain|under|over|finer|cum|mass)"
                         R"(|weight|vol|number|count|share|freq|residue|conc)"
                         R"(|^fraction|\bq[03]?\b|\bm?g\b|dlog|dln)"))
    {
        return Role::amount;
    }
    return matches(heading, R"(size|diam|apert|opening|sieve|cut|d50|ecd)"
                            R"(|^(d|dp|x|from|to)\b|lower|upper)")
               ? Role::size
               : Role::unknown;
}

Columns withRole(const UserTable& table, Role role)
{
    Columns found;
    for (const std::size_t column : table.numberColumns())
    {
        if (roleOf(table, column) == role)
        {
            found.push_back(column);
        }
    }
    return found;
}

template<class Test>
Columns only(Columns columns, const Test& test)
{
    columns.erase(std::remove_if(columns.begin(), columns.end(),
                                 [&](std::size_t c) { return !test(c); }),
                  columns.end());
    return columns;
}

scalarField numbersOf(const UserTable& table, std::size_t column)
{
    scalarField values;
    for (const UserTable::Row& row : table.rows())
    {
        if (!table.isBlank(row, column) && TypedNumber::read(row.cells[column]))
        {
            values.append(table.number(row, column));
        }
    }
    return values;
}

//- As grams and per cents of one sample do, or the shares under and over size
bool sayTheSame(const scalarField& a, const scalarField& b)
{
    if (a.size() != b.size() || sum(a) <= 0 || sum(b) <= 0)
    {
        return false;
    }
    const scalarField both(a + b);
    return max(mag(a / sum(a) - b / sum(b))) < 0.006
           || (a.size() > 2 && min(both) > 0.995 * max(both));
}

//- Whether the numbers only rise or only fall, and are too much for classes
bool isRunningTotal(const scalarField& values)
{
    const scalar whole = max(values) > 1.5 ? 100 : 1;
    return (std::is_sorted(values.begin(), values.end())
            || std::is_sorted(values.rbegin(), values.rend()))
           && max(values) < 1.005 * whole && sum(values) > 1.1 * whole;
}

//- Whether each class ends where the next begins
bool areEdges(const scalarField& lower, const scalarField& upper)
{
    if (lower.size() != upper.size() || lower.size() < 3
        || min(upper - lower) <= 0)
    {
        return false;
    }
    const label count = lower.size() - 1;
    const label first = lower[1] > lower[0] ? 1 : 0;
    const scalarField starts(SubField<scalar>(lower, count, first));
    const scalarField ends(SubField<scalar>(upper, count, 1 - first));
    return max(mag(starts - ends) - 1e-3 * ends) <= 0;
}

//- The first of these columns, which must all say the same
std::size_t theOne(const UserTable& table, const Columns& columns,
                   const std::string& what, const word& key)
{
    std::string listed;
    bool agree = !columns.empty();
    for (const std::size_t column : columns)
    {
        listed += (listed.empty() ? "" : ", ") + std::to_string(column + 1);
        agree = agree
                && (column == columns[0]
                    || sayTheSame(numbersOf(table, columns[0]),
                                  numbersOf(table, column)));
    }
    if (!agree)
    {
        refuseLine(table.path(), table.headerLine(),
                   (columns.empty()
                        ? "no column seems to hold the "
                        : "the columns " + listed + " could each hold the ")
                       + what + ". Give " + key + ", counted from 1");
    }
    return columns.front();
}

Columns headed(const UserTable& table, const Columns& columns,
               const char* pattern)
{
    return only(columns, [&](std::size_t column)
                { return matches(table.heading(column), pattern); });
}

std::size_t givenColumn(const Input& input, const word& key)
{
    return input.count(key, {1, longestList}) - 1;
}

//- By a column's heading, or else by a line above the table
word basisOf(const UserTable& table, const std::string& heading)
{
    if (matches(heading, R"(number|\bnum\b|count|anzahl|\bq0|\bdn\b|\bn\b)"
                         R"(|(#|\b1|particles) ?/ ?(c?m.?3|c?m³|cc|m?l)\b)"))
    {
        return "number";
    }
    if (matches(heading, R"(surface|\barea|oberfl|\bq2|\bds/)"))
    {
        return "surface";
    }
    const auto states = [&](const std::string& name)
    {
        return matches(
            table.preamble(),
            R"((\bbase|basis|distribution|\btype|weighting|\bby)[ \t:;,="]+()"
                + name + R"()\b|\b()" + name + ")[- ](based|weighted dis|dis)");
    };
    return matches(heading, R"(vol|mass|weight|q3|g\b)") ? "mass"
           : states("number|count|anzahl")               ? "number"
           : states("surface|area")                      ? "surface"
                                                         : "mass";
}

//- A running total needs no guess at the classes' edges, so it is preferred
//  unless those are given. Mass is preferred to number.
std::size_t bestAmount(const UserTable& table, const Columns& columns,
                       bool classesAreGiven)
{
    const auto rank = [&](std::size_t column)
    {
        const AmountHeading heading(table, column);
        const int form = heading.isPerLogSize || heading.isPerSize ? 0
                         : !heading.isCumulative ? (classesAreGiven ? 5 : 1)
                         : heading.kind == "undersize" ? 4
                         : heading.kind == "oversize"  ? 3
                                                       : 2;
        return form + (heading.basis == "mass" ? 10 : 0);
    };
    int best = 0;
    for (const std::size_t column : columns)
    {
        best = std::max(best, rank(column));
    }
    return theOne(table,
                  only(columns, [&](std::size_t c) { return rank(c) == best; }),
                  "amounts", "amountColumn");
}

} // namespace

AmountHeading::AmountHeading(const UserTable& table, std::size_t column)
{
    const std::string text = table.heading(column);
    isPerLogSize = matches(text, R"(d ?l(og|n)|q[03]\*|q[03] ?l(og|g|n))");
    isPerSize = !isPerLogSize
                && matches(text, "(%|1) ?/ ?(µ|μ|u|m)m|^d[mvn] ?/ ?d[dx]");
    if (isPerLogSize || isPerSize)
    {
        kind = "classes";
    }
    else if (matches(text,
                     "pass|durchgang|under|finer|below|less than|smaller|<"))
    {
        kind = "undersize";
    }
    else if (matches(text, "over|coarser|above|greater|larger|residue|>")
             || (matches(text, "cum") && matches(text, "retain")))
    {
        kind = "oversize";
    }
    isCumulative = kind.empty()
                       ? matches(text, "[ck]um|summe")
                             || (matches(text, "%|\\bq[03]")
                                 && isRunningTotal(numbersOf(table, column)))
                       : kind != "classes";
    basis = basisOf(table, text);
    isPercent = matches(text, "%|per ?cent")
                || std::any_of(table.rows().begin(), table.rows().end(),
                               [&](const UserTable::Row& row) {
                                   return !table.isBlank(row, column)
                                          && table.unit(row, column) == "%";
                               });
    isAbsolute =
        !isPercent && !matches(text, "fraction|share")
        && matches(text,
                   R"((\b|µ|μ)[kmu]?g\b|gram|weight|mass|count|number|conc)");
}

SizeColumns::SizeColumns(const UserTable& table, const Input& input)
{
    findSizes(table, input);
    findAmounts(table, input);
}

void SizeColumns::findSizes(const UserTable& table, const Input& input)
{
    if (input.has("sizeColumn"))
    {
        size = givenColumn(input, "sizeColumn");
        return;
    }
    const Columns unknown = withRole(table, Role::unknown);
    Columns sizes = withRole(table, Role::size);
    if (sizes.empty() && !unknown.empty())
    {
        sizes = {unknown.front()};
    }

    const Columns lower = headed(table, sizes, R"(low|\bfrom\b|\bmin)");
    const Columns upper = headed(table, sizes, R"(upper|high|\bto\b|\bmax)");
    if (lower.size() == 1 && upper.size() == 1 && lower != upper)
    {
        size = lower.front();
        upperEdge = upper.front();
        return;
    }

    // Two edges may share one heading.
    for (const std::size_t first : sizes)
    {
        for (const auto& [low, high] :
             {std::pair(first, first + 1), std::pair(first + 1, first)})
        {
            if (areEdges(numbersOf(table, low), numbersOf(table, high)))
            {
                size = low;
                upperEdge = high;
                return;
            }
        }
    }

    const Columns measured =
        only(sizes, [&](std::size_t c) { return showsUnit(table, c); });
    const Columns cuts = headed(table, measured, "cut|^d_?p?50");
    size = theOne(table,
                  !cuts.empty()      ? cuts
                  : measured.empty() ? sizes
                                     : measured,
                  "sizes, as lengths", "sizeColumn");
}

void SizeColumns::findAmounts(const UserTable& table, const Input& input)
{
    const auto isFree = [&](std::size_t column)
    { return column != size && column != upperEdge; };
    Columns amounts = only(withRole(table, Role::amount), isFree);
    for (const Role role : {Role::gross, Role::unknown})
    {
        amounts =
            amounts.empty() ? only(withRole(table, role), isFree) : amounts;
    }
    const bool classesAreGiven =
        upperEdge || matches(table.heading(size), "mid|cent|mean")
        || anyLabel(table, size,
                    [](const SizeLabel& label)
                    { return label.kind == SizeLabel::Kind::range; });
    amount = input.has("amountColumn")
                 ? givenColumn(input, "amountColumn")
                 : bestAmount(table, amounts, classesAreGiven);

    const Columns tares = withRole(table, Role::tare);
    if (roleOf(table, amount) == Role::gross && tares.size() == 1)
    {
        tare = tares.front();
    }
}

} // namespace Foam::fireside
