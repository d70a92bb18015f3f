// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "stickyMap.H"

#include "physics/ash/SaltEquilibrium.H"

#include <boost/algorithm/string/replace.hpp>

#include <algorithm>
#include <cmath>
#include <iomanip>
#include <sstream>

namespace Foam::fireside
{

namespace
{

namespace salt = ::fireside::physics;

constexpr double plotLeft = 70, plotTop = 60, plotWidth = 600, plotHeight = 420;
constexpr int bandWidth = 25; // K

//- A place in the picture, with its sticky temperature in °C
struct Node
{
    double x, y, sticky;
};
using Polygon = std::vector<Node>;

double stickyCelsius(const salt::SaltMix& salts)
{
    return salt::SaltEquilibrium(salts)
               .withLiquid(salt::stickyFraction)
               .temperature
           - salt::zeroCelsius;
}

//- The part that is at least so warm. Its new corners have just that level.
Polygon above(const Polygon& whole, double level)
{
    Polygon part;
    for (std::size_t i = 0; i < whole.size(); ++i)
    {
        const Node& a = whole[i];
        const Node& b = whole[(i + 1) % whole.size()];
        if (a.sticky >= level)
        {
            part.push_back(a);
        }
        if ((a.sticky >= level) != (b.sticky >= level))
        {
            const double along = (level - a.sticky) / (b.sticky - a.sticky);
            part.push_back(
                {a.x + along * (b.x - a.x), a.y + along * (b.y - a.y), level});
        }
    }
    return part;
}

class StickyMap
{
    std::ostringstream svg_;

    // The axes' ends, in per cents
    int chloride_ = 15;
    int potassium_ = 20;

    double carbonate_ = 0;
    double sulphide_ = 0;

    void text(double x, double y, std::string words, const char* style = "")
    {
        boost::replace_all(words, "&", "&amp;");
        boost::replace_all(words, "<", "&lt;");
        boost::replace_all(words, ">", "&gt;");
        std::replace_if(
            words.begin(), words.end(), [](unsigned char c) { return c < ' '; },
            ' ');
        svg_ << "<text x='" << x << "' y='" << y << "' " << style << '>'
             << words << "</text>\n";
    }

    Node nodeAt(double chloride, double potassium) const
    {
        // Chloride takes the place of sulphate, and then of the other two.
        const double room = std::min(
            (1 - chloride) / std::max(carbonate_ + sulphide_, 1e-9), 1.0);
        return {plotLeft + plotWidth * 100 * chloride / chloride_,
                plotTop + plotHeight * (1 - 100 * potassium / potassium_),
                stickyCelsius(salt::SaltMix::of(
                    chloride, potassium, room * carbonate_, room * sulphide_))};
    }

    std::vector<Polygon> triangles() const
    {
        constexpr int across = 60, up = 24;
        std::vector<Polygon> all;
        std::vector<Node> below;
        for (int j = 0; j <= up; ++j)
        {
            // The temperature falls steeply at little chloride.
            std::vector<Node> row;
            for (int i = 0; i <= across; ++i)
            {
                row.push_back(
                    nodeAt(0.01 * chloride_ * std::pow(double(i) / across, 1.5),
                           0.01 * potassium_ * j / up));
                if (i > 0 && j > 0)
                {
                    all.push_back({below[i - 1], below[i], row[i]});
                    all.push_back({below[i - 1], row[i], row[i - 1]});
                }
            }
            below = row;
        }
        return all;
    }

    void drawBands()
    {
        const std::vector<Polygon> all = triangles();
        std::vector<Node> labels;
        for (int level = 475; level < 1100; level += bandWidth)
        {
            std::ostringstream area, line;
            area << std::fixed << std::setprecision(1);
            line << std::fixed << std::setprecision(1);
            Polygon isotherm;
            for (const Polygon& triangle : all)
            {
                // Each band is painted over the colder ones.
                const auto isWarmer = [&](const Node& node)
                { return node.sticky > level + bandWidth; };
                if (std::all_of(triangle.begin(), triangle.end(), isWarmer))
                {
                    continue;
                }
                char areaMove = 'M', lineMove = 'M';
                for (const Node& node : above(triangle, level))
                {
                    area << std::exchange(areaMove, 'L') << node.x << ' '
                         << node.y;
                    if (node.sticky == level)
                    {
                        line << std::exchange(lineMove, 'L') << node.x << ' '
                             << node.y;
                        isotherm.push_back(node);
                    }
                }
            }
            // Red where an ash sticks soonest, and blue where it sticks last
            svg_ << "<path shape-rendering='crispEdges' fill='hsl("
                 << std::clamp(0.6 * (level - 500), 0.0, 240.0)
                 << ",70%,80%)' d='" << area.str()
                 << "'/>\n<path fill='none' stroke='#555' d='" << line.str()
                 << "'/>\n";
            if (!isotherm.empty())
            {
                // At two heights, since neighbouring lines lie close
                const int fifths = level % (2 * bandWidth) == 0 ? 4 : 3;
                labels.push_back(isotherm[isotherm.size() * fifths / 5]);
            }
        }
        for (const Node& label : labels)
        {
            text(label.x, label.y + 4, std::to_string(int(label.sticky)),
                 "class='halo' font-size='11' fill='#444'");
        }
    }

    void drawAxes()
    {
        const double bottom = plotTop + plotHeight;
        const double middle = plotLeft + plotWidth / 2;
        svg_ << "<path fill='none' stroke='black' d='M" << plotLeft << ' '
             << plotTop << 'v' << plotHeight << 'h' << plotWidth << 'v'
             << -plotHeight << 'z';
        for (int i = 0; i <= 5; ++i)
        {
            svg_ << 'M' << plotLeft + plotWidth * i / 5 << ' ' << bottom
                 << "v5M" << plotLeft << ' ' << bottom - plotHeight * i / 5
                 << "h-5";
        }
        svg_ << "'/>\n";
        for (int i = 0; i <= 5; ++i)
        {
            text(plotLeft + plotWidth * i / 5, bottom + 20,
                 std::to_string(chloride_ * i / 5));
            text(plotLeft - 18, bottom - plotHeight * i / 5 + 4,
                 std::to_string(potassium_ * i / 5));
        }
        text(middle, bottom + 42, "Cl/(Na + K), mole %");
        text(-plotTop - plotHeight / 2, 26, "K/(Na + K), mole %",
             "transform='rotate(-90)'");
        text(middle, 24, "Sticky temperature (15% liquid), °C",
             "font-size='16'");
        std::ostringstream basis;
        basis << std::fixed << std::setprecision(1)
              << "The lines are for 2 CO₃/(Na + K) = " << 100 * carbonate_
              << "% and 2 S/(Na + K) = " << 100 * sulphide_
              << "%. Each sample shows its own value.";
        text(middle, 45, basis.str(), "font-size='12'");
    }

    void drawSample(const NamedSalts& ash, bool withName)
    {
        const Node at = nodeAt(ash.salts.ratios[salt::ion::Cl],
                               ash.salts.ratios[salt::ion::K]);
        svg_ << "<circle cx='" << at.x << "' cy='" << at.y
             << "' r='4.5' stroke='white'/>\n";
        const bool isRight = at.x > plotLeft + 0.75 * plotWidth;
        text(at.x + (isRight ? -8 : 8), at.y - 5,
             (withName ? ash.name + ": " : "")
                 + std::to_string(std::lround(stickyCelsius(ash.salts))),
             isRight ? "class='halo' font-weight='bold' text-anchor='end'"
                     : "class='halo' font-weight='bold' text-anchor='start'");
    }

public:
    explicit StickyMap(const std::vector<NamedSalts>& ashes)
    {
        const auto roomFor = [](double ratio)
        { return std::min(5 * int(22 * ratio + 1), 100); };
        for (const auto& [name, salts] : ashes)
        {
            chloride_ =
                std::max(chloride_, roomFor(salts.ratios[salt::ion::Cl]));
            potassium_ =
                std::max(potassium_, roomFor(salts.ratios[salt::ion::K]));
            carbonate_ += salts.ratios[salt::ion::CO3] / double(ashes.size());
            sulphide_ += salts.ratios[salt::ion::S] / double(ashes.size());
        }
        svg_ << std::fixed << std::setprecision(1)
             << "<svg xmlns='http://www.w3.org/2000/svg' width='700' "
                "height='540' font-family='sans-serif' font-size='13' "
                "text-anchor='middle'>\n<style>.halo{paint-order:stroke;"
                "stroke:white;stroke-width:3}</style>\n"
                "<rect width='700' height='540' fill='white'/>\n";
        drawBands();
        drawAxes();
        constexpr std::size_t mostNames = 20;
        for (const NamedSalts& ash : ashes)
        {
            drawSample(ash, ashes.size() <= mostNames);
        }
        svg_ << "</svg>\n";
    }

    std::string picture() const { return svg_.str(); }
};

} // namespace

std::string stickyMap(const std::vector<NamedSalts>& ashes)
{
    return StickyMap(ashes).picture();
}

} // namespace Foam::fireside
