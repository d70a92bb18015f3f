// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "lagrangian/melting/MeltingSettings.H"

#include "common/input/properties.H"
#include "lagrangian/melting/film.H"
#include "physics/deposit/surfaceBalance.H"

#include <physicoChemicalConstants.H>

namespace Foam::fireside
{

namespace
{

//- From the file, as a solver may make its cloud before its radiation
bool hasFieldG(const fvMesh& mesh)
{
    IOobject file("radiationProperties", mesh.time().constant(), mesh,
                  IOobject::MUST_READ, IOobject::NO_WRITE, false);
    if (!file.typeHeaderOk<IOdictionary>(false))
    {
        return false;
    }
    const word model =
        IOdictionary(file).lookupOrDefault<word>("radiationModel", "none");
    return !wordList({"none", "viewFactor", "solarLoad"}).found(model);
}

} // namespace

word reactionIn(const dictionary& subModels)
{
    for (const char* key :
         {"phaseChangeModel", "devolatilisationModel", "surfaceReactionModel"})
    {
        if (subModels.lookupOrDefault<word>(key, "none") != "none")
        {
            return key;
        }
    }
    return word::null;
}

void requireInert(const Input& subModels, const string& reason)
{
    if (const word key = reactionIn(subModels.dict()); !key.empty())
    {
        subModels.refuse(key, "must be none " + reason);
    }
}

MeltingSettings::MeltingSettings(const fvMesh& mesh,
                                 const dictionary& cloudProperties,
                                 const Input& input, SharedAsh melting)
    : ash(std::move(melting))
{
    const Input cloud(cloudProperties);
    const Input models(cloud.subDict("subModels"));
    film = usesFilm(input);

    caseRadiation = models.flag("radiation", false);
    if (input.has("radiationTemperature"))
    {
        irradiation =
            physics::stefanBoltzmann
            * pow4(input.number("radiationTemperature", range::kelvin));
    }
    if (caseRadiation && irradiation)
    {
        input.refuse("radiationTemperature",
                     "cannot be given along with 'radiation on', which takes "
                     "the radiation from the case");
    }
    if (caseRadiation && !hasFieldG(mesh))
    {
        models.refuse("radiation",
                      "is on, but the case has no field G. Choose P1 or fvDOM "
                      "in constant/radiationProperties, or turn it off and "
                      "give a radiationTemperature");
    }
    if (caseRadiation)
    {
        Input(Input(cloud.subDict("solution")).subDict("interpolationSchemes"))
            .tokens("G", "a scheme, such as cell");
    }
    const Input constants(cloud.subDict("constantProperties"));
    if (constants.has("T0"))
    {
        constants.number("T0", range::kelvin);
    }
    if (caseRadiation || irradiation)
    {
        emissivity = constants.number("epsilon0", range::fraction);
    }
}

bool fillUnsolvedG(const volScalarField& T)
{
    const fvMesh& mesh = T.mesh();
    auto& G = mesh.lookupObjectRef<volScalarField>("G");
    if (gMax(G.primitiveField()) > 0)
    {
        return false;
    }
    IOobject stored("G", startName(mesh), mesh, IOobject::MUST_READ,
                    IOobject::NO_WRITE, false);
    if (stored.typeHeaderOk<volScalarField>(true))
    {
        G == volScalarField(stored, mesh);
    }
    if (gMax(G.primitiveField()) <= 0)
    {
        G == 4 * constant::physicoChemical::sigma* pow4(T);
    }
    return true;
}

} // namespace Foam::fireside
