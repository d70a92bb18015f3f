// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/heat/coolantSideInput.H"

#include <StringStream.H>

namespace Foam::fireside
{

namespace
{

//- A field, or one number. The stock condition's Ta says 'constant'.
scalarField readOnFaces(const Input& input, const word& key, label size,
                        const Range& range, const string& allowed)
{
    scalarField standIn(size, 500);
    if (!input.has(key))
    {
        input.complain(key, "is missing. It " + allowed);
        return standIn;
    }
    const ITstream& given = input.tokens(key, "a field");
    const label start =
        given.size() == 2
        && (given[0] == word("uniform") || given[0] == word("constant"));
    const bool isEven = given.size() == start + 1 && given[start].isNumber();
    if (!isEven && (given.empty() || given[0] != word("nonuniform")))
    {
        input.complain(key, allowed);
        return standIn;
    }
    scalarField values = isEven ? scalarField(size, given[start].number())
                                : scalarField(key, input.dict(), size);
    for (const scalar value : values)
    {
        if (!range.contains(value)
            && !(value == unmappedValue && input.has("lastQr")))
        {
            input.complain(key, allowed);
            return standIn;
        }
    }
    return values;
}

} // namespace

word coolantKey(const Input& input)
{
    return input.has("Ta") && input.either("Ta", "tubeTemperature")
               ? "Ta"
               : "tubeTemperature";
}

scalarField readCoolantTemperature(const Input& input, label size)
{
    return readOnFaces(
        input, coolantKey(input), size, range::kelvin,
        "must be a field from 250 to 5000, in K, such as 'uniform 578'");
}

std::optional<scalarField> readFilmCoefficient(const Input& input, label size)
{
    if (!input.has("h"))
    {
        return std::nullopt;
    }
    return readOnFaces(
        input, "h", size, range::positive,
        "must be a field above 0, in W/(m2 K), such as 'uniform 2000'");
}

physics::TubeWall readTubeWall(const Input& input)
{
    physics::TubeWall wall;
    if (!input.has("thicknessLayers") && !input.has("kappaLayers"))
    {
        return wall;
    }
    const scalarList thicknesses = input.numbers(
        "thicknessLayers",
        {0, false, 1, false, "a thickness in metres, above 0 and below 1"});
    const scalarList conductivities =
        input.numbers("kappaLayers", range::positive);
    if (conductivities.size() != thicknesses.size())
    {
        input.complain("kappaLayers", "must have a number for each of the "
                                          + name(thicknesses.size())
                                          + " in thicknessLayers");
        return wall;
    }
    forAll(thicknesses, i)
    {
        wall.layers.push_back({thicknesses[i], conductivities[i]});
    }
    return wall;
}

void writeTubeWall(const physics::TubeWall& wall, Ostream& os)
{
    if (wall.layers.empty())
    {
        return;
    }
    // As text, whatever the file's format
    OStringStream thicknesses, conductivities;
    thicknesses.precision(17);
    conductivities.precision(17);
    for (const auto& layer : wall.layers)
    {
        thicknesses << ' ' << layer.thickness;
        conductivities << ' ' << layer.conductivity;
    }
    os.writeKeyword("thicknessLayers")
        << '(' << thicknesses.str().c_str() << " );" << nl;
    os.writeKeyword("kappaLayers")
        << '(' << conductivities.str().c_str() << " );" << nl;
}

} // namespace Foam::fireside
