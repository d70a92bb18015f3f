// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "common/sizes/measuredSizes.H"

#include "common/input/textFile.H"
#include "common/input/unusual.H"
#include "common/output/checking.H"
#include "common/output/runSummary.H"
#include "common/sizes/SizeRows.H"

namespace Foam::fireside
{

namespace
{

using UndersizePoints = std::vector<physics::SizeDistribution::Point>;

//- Makes points of the share under size from a table
class SizeSheet
{
    const Input& input_;
    const UserTable table_;
    const SizeColumns columns_;
    const AmountHeading heading_;
    const word basis_;
    SizeRows rows_;

    //- What rounded shares may add up to, beside the whole
    static constexpr scalar tolerance = 0.03;

    [[noreturn]] void refuse(const std::string& problem) const
    {
        refuseLine(table_.path(), table_.headerLine(), problem);
    }

    std::string sizeHeading() const { return table_.heading(columns_.size); }

    scalar whole() const
    {
        return heading_.isPercent || max(rows_.amounts()) > 1 + tolerance ? 100
                                                                          : 1;
    }

    word findKind() const;

    //- As the keyword sizesAre has it; empty if nothing tells
    word statedEdges() const;

    UndersizePoints fromClasses();
    UndersizePoints fromRunningTotal(bool isOversize);

public:
    SizeSheet(const Input& input, const fileName& folder)
        : input_(input),
          table_(findFile(input, folder), SizeLabel::translate),
          columns_(table_, input),
          heading_(table_, columns_.amount),
          basis_(input.has("basis")
                     ? input.choice("basis", {"mass", "surface", "number"})
                     : heading_.basis),
          rows_(table_, columns_, input)
    {
    }

    const std::string& path() const { return table_.path(); }

    const word& basis() const { return basis_; }

    bool seemsAerodynamic() const
    {
        return matches(sizeHeading(), R"(aerodyn|\bd_?ae?\b|cut|d_?p?50|ecd)");
    }

    UndersizePoints points();
};

word SizeSheet::findKind() const
{
    if (input_.has("amounts"))
    {
        return input_.choice("amounts", {"classes", "undersize", "oversize"});
    }
    if (!heading_.kind.empty())
    {
        return heading_.kind;
    }

    // The pan's running total may be either end of it.
    const scalarField all(rows_.amounts());
    const label first = rows_.count(SizeLabel::Kind::pan) > 0 && all.size() > 2;
    const bool rises = std::is_sorted(all.begin() + first, all.end());
    const bool falls =
        std::is_sorted(all.begin() + first, all.end(), std::greater<>());
    const scalar total = sum(all) / whole();
    const bool isLimits = rows_.count(SizeLabel::Kind::below) > 1;
    if (heading_.isCumulative || isLimits
        || (rises != falls && !heading_.isAbsolute && total > 1 + tolerance
            && max(all) < whole() * (1 + tolerance)))
    {
        return all.last() >= all[first] ? "undersize" : "oversize";
    }
    if (rises != falls && mag(total - 1) > tolerance
        && (!heading_.isAbsolute || mag(max(all) / whole() - 1) < 1e-3))
    {
        refuse("the amounts could be a running total, or those of classes with "
               "some left out. Give amounts as undersize, oversize or classes, "
               "or add the pan's row");
    }
    return "classes";
}

word SizeSheet::statedEdges() const
{
    if (input_.has("sizesAre"))
    {
        return input_.choice("sizesAre",
                             {"middles", "lowerEdges", "upperEdges"});
    }
    if (!columns_.upperEdge && matches(sizeHeading(), R"(upper|high|\bmax)"))
    {
        return "upperEdges";
    }
    if (word shown = rows_.shownEdges(); !shown.empty())
    {
        return shown;
    }
    if (matches(sizeHeading(), "mid|cent|mean") || heading_.isPerLogSize
        || heading_.isPerSize)
    {
        return "middles";
    }
    const bool isCaught =
        matches(sizeHeading(),
                R"(cut|d_?p?50|ecd|sieve|opening|apert|low|\bmin)")
        || matches(table_.heading(columns_.amount), "retain|rückstand");
    return isCaught ? "lowerEdges" : "";
}

UndersizePoints SizeSheet::fromClasses()
{
    const word stated = statedEdges();
    rows_.findEdges(stated.empty() ? word("middles") : stated);

    UndersizePoints points;
    scalar soFar = 0;
    scalar widths = 0;
    const auto add = [&](scalar edge)
    {
        if (edge > 0 && edge < GREAT
            && (points.empty() || edge > points.back().diameter * (1 + 1e-9)))
        {
            points.push_back({edge, soFar});
        }
    };
    const bool isDensity = heading_.isPerLogSize || heading_.isPerSize;
    for (const SizeRows::Row& row : rows_.all())
    {
        const scalar lower = row.lower.value_or(0);
        const scalar upper = row.upper.value_or(GREAT);
        if (isDensity && row.amount > 0 && (lower == 0 || upper == GREAT))
        {
            refuseLine(path(), row.line,
                       "an open class has no width for its density. Give "
                       "amountColumn as a column of shares");
        }
        const scalar logWidth = log(upper / max(lower, SMALL));
        add(lower);
        const scalar own = row.amount
                           * (heading_.isPerLogSize ? logWidth
                              : heading_.isPerSize  ? upper - lower
                                                    : 1);
        soFar += own;
        widths += own * logWidth;
        add(upper);
    }
    for (auto& point : points)
    {
        point.undersize /= max(soFar, VSMALL);
    }

    if (heading_.isPercent && !isDensity && mag(soFar / 100 - 1) > tolerance)
    {
        const std::string fault = "the classes add up to " + brief(soFar) + '%';
        if (!input_.has("amounts"))
        {
            refuse(fault
                   + ". Add those that are missing, such as the pan. To scale "
                     "them to the whole, give 'amounts classes'");
        }
        Caution() << "In " << path().c_str() << ' ' << fault.c_str()
                  << ", and are scaled to the whole.";
    }
    if (const SizeRows::Row& finest = rows_.all().front();
        !heading_.isPercent && !isDensity && finest.lower.value_or(0) > 0
        && stated == "lowerEdges" && finest.amount > 0.02 * soFar)
    {
        Caution()
            << "The table " << path().c_str()
            << " has no row for what is finer than "
            << brief(1e6 * finest.size).c_str()
            << " um, so there is taken to be none. Add the pan or the filter.";
    }
    if (const scalar shift = exp(widths / max(soFar, VSMALL) / 2) - 1;
        stated.empty() && shift > 0.02)
    {
        Caution() << "The sizes in " << path().c_str()
                  << " are taken as the middles of their classes. If they are "
                     "edges, the dust is "
                  << word::printf("%.0f", 100 * shift)
                  << "% coarser or finer. Give sizesAre as middles, lowerEdges "
                     "or upperEdges.";
    }
    return points;
}

UndersizePoints SizeSheet::fromRunningTotal(bool isOversize)
{
    // The total beside a class runs to its far edge.
    const bool hasClasses =
        statedEdges() == "middles" || rows_.count(SizeLabel::Kind::range) > 0;
    if (hasClasses)
    {
        rows_.findEdges(statedEdges());
    }
    const scalar all =
        heading_.isAbsolute
                && matches(table_.heading(columns_.amount), R"(g\b|gram|count)")
            ? max(max(rows_.amounts()), VSMALL)
            : whole();
    const std::vector<SizeRows::Row>& rows = rows_.all();
    UndersizePoints points;
    for (std::size_t i = 0; i + (rows_.endsWithEdge() ? 1 : 0) < rows.size();
         ++i)
    {
        const SizeRows::Row& row = rows[i];
        const scalar size =
            (isOversize ? row.lower : row.upper).value_or(row.size);

        // A pan, or the top stage, may repeat the size beside it.
        const bool repeats =
            !hasClasses
            && ((row.kind == SizeLabel::Kind::below && i + 1 < rows.size()
                 && rows[i + 1].size == size)
                || (i > 0 && row.kind == SizeLabel::Kind::above
                    && rows[i - 1].size == size));
        if (size == 0 || size == GREAT || repeats)
        {
            continue;
        }
        const scalar share =
            isOversize ? 1 - row.amount / all : row.amount / all;
        if (row.amount > 1.005 * all
            || (!points.empty() && share < points.back().undersize))
        {
            refuseLine(path(), row.line,
                       name(row.amount) + " does not fit a running total "
                           + (isOversize ? "over" : "under")
                           + " size. Mend it, or give amounts as classes, "
                             "undersize or oversize");
        }
        points.push_back({size, min(max(share, scalar(0)), scalar(1))});
    }
    return points;
}

UndersizePoints SizeSheet::points()
{
    const word kind = findKind();
    UndersizePoints found = kind == "classes"
                                ? fromClasses()
                                : fromRunningTotal(kind == "oversize");
    if (found.size() < 2 || found.front().undersize == found.back().undersize)
    {
        refuse(
            "the amounts do not show how the sizes are spread. They need two "
            "sizes with different shares under them");
    }
    const word edges = statedEdges();
    Info << "    " << path().c_str() << ": the sizes are in column "
         << label(columns_.size + 1) << ", and column "
         << label(columns_.amount + 1) << " has the " << basis_
         << (columns_.tare ? ", less the tare," : "")
         << (kind == "undersize"     ? " under each"
             : kind == "oversize"    ? " over each"
             : edges == "lowerEdges" ? " in the class above each"
             : edges == "upperEdges" ? " in the class below each"
                                     : " in the class around each")
         << nl;
    return found;
}

void warnOfOpenEnds(const std::string& path, const UndersizePoints& points,
                    const physics::SizeDistribution& sizes)
{
    for (const auto& [side, size, share] :
         {std::tuple("below", points.front().diameter,
                     sizes.undersize(points.front().diameter)),
          std::tuple("above", points.back().diameter,
                     1 - sizes.undersize(points.back().diameter))})
    {
        if (share > 0.25)
        {
            Caution() << word::printf("%.0f", 100 * share)
                      << "% of the mass in " << path.c_str() << " is " << side
                      << ' ' << brief(1e6 * size).c_str()
                      << " um, where the table ends. Those sizes are "
                         "extrapolated as a log-normal dust.";
        }
    }
}

//- A few large particles hold much of the mass, and rounding loses them.
void warnOfFewCounts(const std::string& path, const UndersizePoints& points,
                     const physics::SizeDistribution& sizes)
{
    const auto last =
        std::find_if(points.rbegin(), points.rend(),
                     [](const auto& point) { return point.undersize < 1; });
    if (const scalar share = 1 - sizes.undersize(last->diameter); share > 0.05)
    {
        Caution()
            << "The table " << path.c_str()
            << " is not by mass, and its largest class holds "
            << word::printf("%.0f", 100 * share)
            << "% of the mass. Larger particles may be too few to show in "
               "it. Save the table by volume, or with more digits.";
    }
}

} // namespace

wordList sizeTableKeys()
{
    return {"sizeUnit",   "amounts",      "basis",          "sizesAre",
            "sizeColumn", "amountColumn", "particleDensity"};
}

physics::SizeDistribution measuredSizes(const dictionary& dict,
                                        const wordList& otherKeys)
{
    wordList keys = sizeTableKeys();
    keys.append("file");
    keys.append(otherKeys);
    return measuredSizes(Input(dict, keys),
                         fileName(getEnv("FOAM_CASE")) / "constant");
}

physics::SizeDistribution measuredSizes(const Input& input,
                                        const fileName& folder)
{
    SizeSheet sheet(input, folder);
    UndersizePoints points = sheet.points();
    if (input.has("particleDensity"))
    {
        const scalar density =
            usualNumber(input, "particleDensity", usual::density);
        for (auto& point : points)
        {
            point.diameter = physics::fromAerodynamic(point.diameter, density);
        }
    }
    else if (sheet.seemsAerodynamic())
    {
        Caution() << "The sizes in " << sheet.path().c_str()
                  << " look like an impactor's aerodynamic diameters, and are "
                     "taken as true ones. Give particleDensity beside the file "
                     "to convert them, or 1000 to keep them.";
    }

    physics::SizeDistribution sizes(points);
    if (sheet.basis() != "mass")
    {
        sizes.weighByMass(sheet.basis() == "number" ? 3 : 1);
        warnOfFewCounts(sheet.path(), points, sizes);
    }
    warnOfOpenEnds(sheet.path(), points, sizes);
    warnIfUnusual("The median size in " + sheet.path(), sizes.quantile(0.5),
                  usual::diameter);
    Info << "    10, 50 and 90% of the mass are under";
    for (const scalar share : {0.1, 0.5, 0.9})
    {
        Info << ' ' << word::printf("%.4g", 1e6 * sizes.quantile(share));
    }
    Info << " um" << nl;
    return sizes;
}

} // namespace Foam::fireside
