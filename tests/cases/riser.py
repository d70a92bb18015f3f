# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Small circulating beds for cfbFoam."""

import meshes
from foamcase import CaseTest, vector

R = 8314.462618
PRESSURE = 101325
NITROGEN = "composition { N2 1; }"

# Pure carbon but for a trace of volatiles, with the heat of graphite
COKE = """analysis { proximate { basis daf; fixedCarbon 99.999;
    volatiles 0.001; }
    ultimate { basis daf; C 100; } heatingValue { basis daf; lower 32.762e6; }
    }
    waterGas 0; boudouard 0; attrition 0; charCO 0; sizeShares (0 1);"""


def density(T, molar_mass=28.014):
    return PRESSURE * molar_mass / (R * T)


def mesh(cells, size=(1, 1, 10), sides=None):
    """Its outlet is the roof. The sides across y are walls unless given."""
    across = [(0, 1, 5, 4), (3, 7, 6, 2)]
    corners = [(x * size[0], y * size[1], z * size[2]) for z in (0, 1)
               for x, y in ((0, 0), (1, 0), (1, 1), (0, 1))]
    return (f"vertices {vector(map(vector, corners))};"
            "blocks (hex (0 1 2 3 4 5 6 7) "
            f"{vector(cells)} simpleGrading (1 1 1));"
            + meshes.boundary({
                "grid": ("wall", [(0, 3, 2, 1)]),
                "roof": ("patch", [(4, 5, 6, 7)]),
                "left": ("wall", [(0, 4, 7, 3)]),
                "walls": ("wall", [(1, 2, 6, 5)] + across * (not sides)),
                **(meshes.two_sides(sides, *across) if sides else {})}))


def riser(case, cells=(1, 1, 100), entries="", size=(1, 1, 10)):
    """Nitrogen at 1100 K lifts a nearly even 5 kg/m3, with no wall layer."""
    case.solver = "cfbFoam"
    case.write("system/blockMeshDict", mesh(cells, size))
    case.write("system/controlDict", """startFrom latestTime; stopAt endTime;
        endTime 600; deltaT 1; writeControl timeStep; writeInterval 1000;
        writePrecision 12;""")
    case.write("system/fvSchemes", " ".join(
        name + "Schemes {}" for name in
        ("ddt", "grad", "div", "laplacian", "interpolation", "snGrad")))
    case.write("system/fvSolution", "")
    case.write("constant/boilerProperties", f"""
        sizes (1e-4 2e-4);
        gases {{ primary {{ flow 1.5; temperature 1100; patches (grid);
            {NITROGEN} }} }}
        inerts {{ sand {{ flow 1e-4; temperature 1100; sizeShares (0 1);
            attrition 0; patches (grid); }} }}
        bed {{ mass {50.6 * size[0] * size[1] * size[2] / 10}; topDensity 5;
        diluteDecay 0;
            transitionDecay 0.05; netFlux 2; }}
        bottomAsh {{ patches (grid); }}
        separators {{ one {{ outlet roof; efficiencies 1;
            returnLeg {{ patches (grid); }} }} }}
        wallLayer {{ inflowVelocity 0; }}
        tolerances {{ elements 1e-6; energy 1e-6; temperature 1e-4; }}
        {entries}""")
    case.tool("blockMesh")
    return case


def change(case, entries):
    case.add("constant/boilerProperties", entries)
    return case


def balance(case):
    return case.rows("boilerBalance")[0].values


# Two fuels, two separators, a panel, and everything recirculated
BOILER = """
    #remove (sizes inerts gases bed wallLayer tolerances separators)
    gases {
        primary { flow 10; temperature 500; patches (grid); }
        secondary { flow 6; temperature 500; points { one {
            position (0 1.5 2); direction (1 0 0); penetration 2; } } }
        recycled { flow 2; temperature 420; composition wetFlueGas;
            patches (grid); } }
    fuels {
        coal { analysis subbituminousAHighSulphur; flow 1.1;
            sizeShares (5 5 10 20 30 30); fragmentation 1e-3;
            ash { sizeShares (20 20 20 20 10 10); } points { one {
            position (4 1.5 1); direction (-1 0 0); penetration 1; } } }
        bark { $coal; analysis bark; flow 1.5; convection (1 0.5 0 0 0 0);
            points { one { position (1 1 1); } } } }
    inerts { sand { flow 0.1; sizeShares (0 10 40 50 0 0); attrition 1e-5;
        patches (grid); } }
    bed { mass 6000; topDensity 3; }
    bottomAsh { returned (0.8 0.8 0.5 0 0 0); }
    flyAsh { recirculated 0.4; temperature 400; patches (grid); }
    heatSources { burner { power 1e5; patches (grid); } }
    separators {
        first { outlet roof; returnLeg { patches (grid); }
            cooling { conductance 2e3; coolantTemperature 600; } }
        second { outlet side; cutSize 3e-5; returnLeg { patches (grid); }
            heatExchanger { conductance 8e3; coolantTemperature 700;
                share 0.7; intake { area 0.3;
                    points { one { position (3 2 0.5); } } } } } }
    walls {
        water { patches (left walls); heights (0 16);
            coolantTemperature (560 620);
            refractory { thickness 0.05; conductivity 2; upTo 3; } }
        panel { patches ("panel.*"); coolantTemperature 750; } }"""


def boiler(case, entries=""):
    riser(case, (8, 4, 16), BOILER + entries, (4, 3, 16))
    case.write("system/topoSetDict", """actions (
        { name panel; type faceSet; action new; source boxToFace;
          box (1.99 0 8) (2.01 1.5 16); }
        { name panel; type faceZoneSet; action new; source setToFaceZone;
          faceSet panel; }
        { name side; type faceSet; action new; source boxToFace;
          box (3.99 0 14) (4.01 3 16); });""")
    case.write("system/createPatchDict", """pointSync no;
        patches ({ name side;
        patchInfo { type patch; } constructFrom set; set side; });""")
    case.write("system/createBafflesDict", """internalFacesOnly yes;
        noFields yes;
        baffles { panel { type faceZone; zoneName panel; patches {
            master { name panelLeft; type wall; }
            slave { name panelRight; type wall; } } } }""")
    case.tool("topoSet")
    case.tool("createPatch", "-overwrite")
    case.tool("createBaffles", "-overwrite")
    return case


class BoilerTest(CaseTest):
    def boiler(self, entries=""):
        return boiler(self.new_case(), entries)

    def assertAlike(self, case, other, share):
        for key, value in balance(case).items():
            if key != "time" and "Error" not in key:
                self.assertWithin(balance(other)[key], value, share)
