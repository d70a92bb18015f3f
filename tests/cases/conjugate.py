# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Cases of a gas and a steel, for the two chtMultiRegion solvers."""

import shutil

import flows
from fireside import foamfiles
from foamcase import unwrap

KAPPA = 2
COUPLED = ("type compressible::turbulentTemperatureCoupledBaffleMixed; "
           "Tnbr T; kappaMethod {}; value uniform {}; {}")


def split(case, steel, steam, gas_temperature, contact="", **walls):
    """Make a one-region case into two. The steel is a source of topoSet, and
    steam gives T's conditions there. The wall between them fouls."""
    is_steady = case.solver == "rhoSimpleFoam"
    case.solver = "chtMultiRegion" + "Simple" * is_steady + "Foam"
    flows.set_temperature(
        case, gas_temperature, **walls,
        gas_to_steel=COUPLED.format("fluidThermo", 400, contact))
    case.replace("0/U", '"wall.*"', '"(wall.*|gas_to_steel)"')
    flows.field(case, "p_rgh", "1 -1 -2 0", flows.PRESSURE,
                outlet=flows.fixed(flows.PRESSURE))
    case.deposit("patches (gas_to_steel);")
    (case.path / "0").rename(case.path / "gas")
    case.write("system/topoSetDict", f"""actions (
        {{ name c; type cellSet; action new; {steel} }}
        {{ name steel; type cellZoneSet; action new; source setToCellZone;
            set c; }} {{ name c; type cellSet; action invert; }}
        {{ name gas; type cellZoneSet; action new; source setToCellZone;
            set c; }});""")
    case.tool("topoSet")
    case.tool("splitMeshRegions", "-cellZones", "-overwrite")
    shutil.rmtree(case.path / "0", ignore_errors=True)

    flows.field(case, "T", "0 0 0 1", 400, **steam,
                steel_to_gas=COUPLED.format("solidThermo", 400, contact))
    flows.field(case, "p", "1 -1 -2 0", flows.PRESSURE)
    (case.path / "0").rename(case.path / "steel")
    (case.path / "0").mkdir()
    for path in list((case.path / "constant").iterdir()):
        if path.is_file() and path.name != "cellToRegion":
            path.rename(case.path / "constant/gas" / path.name)
    for region in ("gas", "steel"):
        (case.path / region).rename(case.path / "0" / region)
        for name in ("fvSchemes", "fvSolution"):
            shutil.copy(case.path / "system" / name,
                        case.path / "system" / region)
    flows.set_gravity(case, "(0 0 0)")
    case.add("system/steel/fvSolution", """solvers { "h.*" { solver PCG;
        preconditioner DIC; tolerance 1e-12; relTol 0; } }""")
    case.write("constant/regionProperties",
               "regions (fluid (gas) solid (steel));")
    case.write("constant/steel/thermophysicalProperties", f"""thermoType {{
        type heSolidThermo; mixture pureMixture; transport constIso;
        thermo hConst; equationOfState rhoConst; specie specie;
        energy sensibleEnthalpy; }} mixture {{ specie {{ molWeight 50; }}
        transport {{ kappa {KAPPA}; }} thermodynamics {{ Hf 0; Cp 450; }}
        equationOfState {{ rho 20; }} }}""")
    return case


def decompose_as(case, gas, steel):
    """Each region is cut in its own way."""
    for region, cuts in (("gas", gas), ("steel", steel)):
        case.decompose_as(cuts)
        shutil.copy(case.path / "system/decomposeParDict",
                    case.path / "system" / region)


def run_on_ranks(case, end, gas, steel):
    case.add("system/controlDict", f"endTime {end};")
    decompose_as(case, gas, steel)
    for rank in case.path.glob("processor*"):
        shutil.rmtree(rank)
    case.tool("decomposePar", "-latestTime", "-allRegions")
    case.tool("mpirun", "-np", "2", case.solver, "-parallel")
    case.tool("reconstructPar", "-allRegions")
    return case


def steel_temperatures(case):
    mesh = foamfiles.Mesh(case.path, region="steel")
    return mesh, unwrap(foamfiles.FoamFile(case.last() / "steel/T").values(
        "internalField", max(mesh.owners) + 1))
