// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "common/gas/IsothermalGas.H"

#include "common/input/properties.H"
#include "common/output/runSummary.H"
#include "physics/constants.H"

#include <StringStream.H>
#include <thermodynamicConstants.H>
#include <zeroGradientFvPatchFields.H>

namespace Foam::fireside
{

namespace
{

//- The group of the gas's fields, as in T.isothermalGas
constexpr const char* isothermalGroup = "isothermalGas";

IOobject unregistered(const fvMesh& mesh, const word& name)
{
    return {name,
            mesh.time().timeName(),
            mesh,
            IOobject::NO_READ,
            IOobject::NO_WRITE,
            false};
}

dictionary givenGas(const fvMesh& mesh)
{
    const dictionary all = caseProperties(mesh);
    if (!all.isDict("gas"))
    {
        FatalIOError(FUNCTION_NAME, __FILE__, __LINE__,
                     propertiesFile(mesh).objectPath())
            << "An incompressible solver knows neither the gas's density nor"
            << " its temperature." << nl << "Give them in this file, in kg/m3"
            << " and K: gas { density 1.2; temperature 293; }"
            << exit(FatalIOError);
    }
    return all.subDict("gas");
}

void requireOneIsothermalPhase(const fvMesh& mesh, const dictionary& asker)
{
    const auto* p = mesh.findObject<volScalarField>("p");
    if (!p || p->dimensions() != dimPressure / dimDensity
        || mesh.foundObject<volScalarField>("rhok"))
    {
        FatalIOErrorInFunction(asker)
            << "This solver is incompressible, but its gas is not one phase at"
            << " one temperature." << nl << "Use simpleFoam or pimpleFoam, or"
            << " a compressible solver such as buoyantSimpleFoam."
            << exit(FatalIOError);
    }
}

//- While it lasts, a file is in the case
class PassingFile
{
    fileName path_;

public:
    explicit PassingFile(const regIOobject& object)
    {
        const unsigned precision = IOstream::defaultPrecision(17);
        object.write();
        IOstream::defaultPrecision(precision);
        fileHandler().flush();
        returnReduce(true, andOp<bool>()); // until all ranks have written
        path_ = fileHandler().objectPath(object, object.type());
    }

    PassingFile(const PassingFile&) = delete;
    PassingFile& operator=(const PassingFile&) = delete;

    ~PassingFile()
    {
        returnReduce(true, andOp<bool>());
        rm(path_);
    }
};

} // namespace

const IsothermalGas& IsothermalGas::of(const turbulenceModel& turbulence,
                                       const dictionary& asker)
{
    const fvMesh& mesh = turbulence.mesh();
    auto* gas = mesh.getObjectPtr<IsothermalGas>(isothermalGroup);
    if (!gas)
    {
        requireOneIsothermalPhase(mesh, asker);
        Info << "Fireside isothermal gas:" << nl;
        gas = new IsothermalGas(turbulence);
        gas->store();
    }
    gas->follow(turbulence);
    return *gas;
}

IsothermalGas::IsothermalGas(const turbulenceModel& turbulence)
    : regIOobject(IOobject(isothermalGroup, turbulence.time().constant(),
                           turbulence.mesh())),
      mesh_(turbulence.mesh()),
      given_(givenGas(mesh_)),
      input_(given_, {"density", "temperature", "pressure", "Cp", "Pr"}),
      density_(input_.number("density", range::positive)),
      temperature_(input_.number("temperature", range::kelvin)),
      pressure_(
          input_.number("pressure", range::positive, physics::atmosphere)),
      p_(unregistered(mesh_, "p"), mesh_,
         dimensionedScalar("p", dimPressure, pressure_)),
      T_(unregistered(mesh_, IOobject::groupName(word("T"), isothermalGroup)),
         mesh_, dimensionedScalar("T", dimTemperature, temperature_),
         zeroGradientFvPatchScalarField::typeName),
      rho_(unregistered(mesh_, "rho"), mesh_,
           dimensionedScalar("rho", dimDensity, density_)),
      phi_(unregistered(mesh_, "phi"), mesh_,
           dimensionedScalar(dimMass / dimTime, Zero))
{
    makeThermo(turbulence);

    // Older than any of the solver's fields, so that both are found anew
    p_.eventNo() = phi_.eventNo() = 0;

    if (IOobject("T", mesh_.time().timeName(), mesh_)
            .typeHeaderOk<volScalarField>(true))
    {
        Caution() << "The case has a field T, but in an incompressible solver "
                     "Fireside takes the gas to be at "
                  << temperature_
                  << " K everywhere. So there is no thermophoresis. For cooled "
                     "walls use rhoSimpleFoam or rhoPimpleFoam.";
    }
}

dictionary IsothermalGas::thermoEntries(const turbulenceModel& turbulence) const
{
    const scalarField nu(turbulence.nu()().primitiveField());
    const dictionary* transport =
        mesh_.findObject<IOdictionary>("transportProperties");
    if (transport
        && transport->getOrDefault<word>("transportModel", "Newtonian")
               != "Newtonian")
    {
        Input(*transport)
            .refuse("transportModel", "must be Newtonian, for a gas");
    }

    // The mean free path, and loadings per Nm3, rest on the ideal gas's law.
    const scalar molarMass =
        constant::thermodynamic::RR * density_ * temperature_ / pressure_;
    const scalar viscosity = density_ * gMax(nu);
    if (molarMass < 17 || molarMass > 45)
    {
        Caution() << "gas.density, temperature and pressure mean a molar mass "
                     "of "
                  << molarMass
                  << " kg/kmol, where air and flue gas have about 29. Check "
                     "that they are in kg/m3, K and Pa, and belong together.";
    }

    // Sutherland's law for air, which flue gas follows within some 10%
    const scalar ofAir = 1.458e-6 * temperature_ * std::sqrt(temperature_)
                         / (temperature_ + 110.4);
    if (viscosity < 0.5 * ofAir || viscosity > 2 * ofAir)
    {
        Caution() << "The solver's nu and gas.density mean a viscosity of "
                  << viscosity << " Pa s, where air at that temperature has "
                  << ofAir << ". The particles' drag goes by the former.";
    }

    OStringStream text;
    text.precision(17);
    text << "thermoType { type heRhoThermo; mixture pureMixture; specie specie;"
         << " transport const; thermo hConst; equationOfState rhoConst;"
         << " energy sensibleEnthalpy; } mixture { specie { molWeight "
         << molarMass << "; } equationOfState { rho " << density_
         << "; } thermodynamics { Hf 0; Cp "
         << input_.number("Cp", range::positive, 1005) << "; } transport { mu "
         << viscosity << "; Pr " << input_.number("Pr", range::positive, 0.7)
         << "; } }";
    return dictionary(IStringStream(text.str())());
}

void IsothermalGas::makeThermo(const turbulenceModel& turbulence)
{
    // A stock cloud needs a stock thermo, and that can only be read from a
    // file.
    IOobject properties = unregistered(
        mesh_, IOobject::groupName(basicThermo::dictName, isothermalGroup));
    properties.instance() = mesh_.time().constant();
    const PassingFile entries(
        IOdictionary(properties, thermoEntries(turbulence)));

    // It takes the registered fields T.isothermalGas and p for its own.
    auto& kinematic = mesh_.lookupObjectRef<volScalarField>("p");
    kinematic.checkOut();
    p_.checkIn();
    T_.checkIn();
    thermo_ = fluidThermo::New(mesh_, isothermalGroup);
    p_.checkOut();
    kinematic.checkIn();
    thermo_->checkOut();

    // A cloud finds its interpolation schemes by the stock names.
    for (auto* field : {&T_, &const_cast<volScalarField&>(thermo_->mu()())})
    {
        field->registerObject() = false;
        field->rename(field->member());
    }
}

void IsothermalGas::follow(const turbulenceModel& turbulence)
{
    const dimensionedScalar density("rho", dimDensity, density_);
    if (const auto& flux = turbulence.alphaRhoPhi(); !phi_.upToDate(flux))
    {
        phi_ = density * flux;
    }
    const auto& kinematic = mesh_.lookupObject<volScalarField>("p");
    if (!p_.upToDate(kinematic))
    {
        p_
            == dimensionedScalar("p", dimPressure, pressure_)
                   + density* kinematic;
    }
}

} // namespace Foam::fireside
