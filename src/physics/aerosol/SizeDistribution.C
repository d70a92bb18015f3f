// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "physics/aerosol/SizeDistribution.H"

#include "physics/aerosol/aerosol.H"

#include <boost/math/special_functions/erf.hpp>

#include <algorithm>
#include <cmath>

namespace fireside::physics
{

namespace
{

//- On log-probability paper
struct PaperPoint
{
    double logSize, probit, share;
};
using Paper = std::vector<PaperPoint>;

//- A share of 0 or 1 is drawn so many standard deviations out, or further
constexpr double paperEdge = 3.3;

double shareAtProbit(double probit)
{
    return std::erfc(-probit / std::sqrt(2.0)) / 2;
}

bool isInner(const PaperPoint& point)
{
    return point.share > 0 && point.share < 1;
}

double secant(const PaperPoint& from, const PaperPoint& to)
{
    return (to.probit - from.probit) / (to.logSize - from.logSize);
}

//- With at most one point at 0 and one at 1
Paper onPaper(const std::vector<SizeDistribution::Point>& measured)
{
    Paper paper;
    for (const auto& [diameter, share] : measured)
    {
        if (share <= 0)
        {
            paper.clear();
        }
        PaperPoint& point = paper.emplace_back(
            PaperPoint{std::log(diameter), 0, std::clamp(share, 0.0, 1.0)});
        if (isInner(point))
        {
            point.probit = -std::sqrt(2.0) * boost::math::erfc_inv(2 * share);
        }
        else if (share >= 1)
        {
            break;
        }
    }
    if (!isInner(paper.front()))
    {
        paper.front().probit = std::min(-paperEdge, paper[1].probit - 0.5);
    }
    if (!isInner(paper.back()))
    {
        paper.back().probit =
            std::max(paperEdge, paper[paper.size() - 2].probit + 0.5);
    }
    return paper;
}

//- Where the line from the first of these points, through the next that has
//  another share, meets the paper's edge on that side: -1 or 1
template<class Iterator>
PaperPoint closingPoint(Iterator first, Iterator last, double side)
{
    const double longest = std::log(30.0);
    const auto next = std::find_if(first, last,
                                   [&](const PaperPoint& point)
                                   { return point.share != first->share; });
    const double rise = std::max(paperEdge - side * first->probit, 0.5);
    const double length = std::min(rise / secant(*first, *next), longest);
    return {first->logSize + side * length, first->probit + side * rise,
            (1 + side) / 2};
}

//- Fritsch and Butland's, which keep a cubic monotone. The probit of an end is
//  made up, so it bends no other part.
double slopeAt(const Paper& paper, std::size_t i, double own)
{
    if (i < 2 || i + 2 >= paper.size())
    {
        return own;
    }
    const double before = secant(paper[i - 1], paper[i]);
    const double after = secant(paper[i], paper[i + 1]);
    const double weight =
        (1
         + (paper[i + 1].logSize - paper[i].logSize)
               / (paper[i + 1].logSize - paper[i - 1].logSize))
        / 3;
    return before * after > 0
               ? before * after / (weight * after + (1 - weight) * before)
               : 0;
}

double alongLines(const std::vector<double>& from,
                  const std::vector<double>& to, double value)
{
    const auto i = std::clamp<std::size_t>(
        std::upper_bound(from.begin(), from.end(), value) - from.begin(), 1,
        from.size() - 1);
    const double width = from[i] - from[i - 1];
    const double part =
        width > 0 ? std::clamp((value - from[i - 1]) / width, 0.0, 1.0) : 1;
    return to[i - 1] + part * (to[i] - to[i - 1]);
}

} // namespace

SizeDistribution::SizeDistribution(const std::vector<Point>& measured)
{
    Paper paper = onPaper(measured);
    if (isInner(paper.front()))
    {
        paper.insert(paper.begin(),
                     closingPoint(paper.begin(), paper.end(), -1));
    }
    if (isInner(paper.back()))
    {
        paper.push_back(closingPoint(paper.rbegin(), paper.rend(), 1));
    }

    constexpr int parts = 32;
    for (std::size_t i = 0; i + 1 < paper.size(); ++i)
    {
        const PaperPoint& from = paper[i];
        const PaperPoint& to = paper[i + 1];
        const double own = secant(from, to);
        const double width = to.logSize - from.logSize;
        const double early = slopeAt(paper, i, own) - own;
        const double late = slopeAt(paper, i + 1, own) - own;
        const double start = shareAtProbit(from.probit);
        const double span = shareAtProbit(to.probit) - start;
        for (int k = 0; k < parts; ++k)
        {
            const double t = double(k) / parts;
            const double probit =
                from.probit
                + width * t * (own + (1 - t) * ((1 - t) * early - t * late));
            const double part =
                span > 0 ? std::clamp((shareAtProbit(probit) - start) / span,
                                      0.0, 1.0)
                         : t;
            logSizes_.push_back(from.logSize + t * width);
            shares_.push_back(from.share + part * (to.share - from.share));
        }
    }
    logSizes_.push_back(paper.back().logSize);
    shares_.push_back(1);
}

void SizeDistribution::weighByMass(int power)
{
    std::vector<double> mass(shares_.size());
    for (std::size_t i = 1; i < mass.size(); ++i)
    {
        const double middle = (logSizes_[i] + logSizes_[i - 1]) / 2;
        mass[i] = mass[i - 1]
                  + (shares_[i] - shares_[i - 1])
                        * std::exp(power * (middle - logSizes_.back()));
    }
    std::transform(mass.begin(), mass.end(), shares_.begin(),
                   [&](double soFar) { return soFar / mass.back(); });
}

double SizeDistribution::undersize(double diameter) const
{
    return alongLines(logSizes_, shares_, std::log(diameter));
}

double SizeDistribution::quantile(double share) const
{
    return std::exp(alongLines(shares_, logSizes_, share));
}

double SizeDistribution::meanBetween(double from, double to) const
{
    constexpr int samples = 1000;
    double sum = 0;
    for (int i = 0; i < samples; ++i)
    {
        sum += alongLines(shares_, logSizes_,
                          from + (to - from) * (i + 0.5) / samples);
    }
    return std::exp(sum / samples);
}

double fromAerodynamic(double diameter, double density)
{
    constexpr double freePath = 66e-9; // m, of air at 20 °C and 1 atm
    const auto slip = [](double size)
    { return slipCorrection(2 * freePath / size); };
    double size = diameter;
    for (int i = 0; i < 50; ++i)
    {
        size = diameter
               * std::sqrt(1000 * slip(diameter) / (density * slip(size)));
    }
    return size;
}

} // namespace fireside::physics
