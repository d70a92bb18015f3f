// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Ends a program of another OpenFOAM that loads Fireside, and says why.
//
// The loader gives up on libfireside.so at the first symbol that it cannot
// find, before any constructor has run, and the solver then goes on without it.
// So this is a library of its own, which libfireside.so needs. The loader comes
// to it first, and calls the resolver of an indirect function as it binds it.

#include <cstdio>

#include <unistd.h>

namespace Foam::foamVersion
{
extern const int api;
}

extern "C"
{
    using Action = void (*)();

    static void doNothing() {}

    [[gnu::used]] static Action compareVersions()
    {
        // A program's own copy of the number is still zero at this stage.
        if (const int running = Foam::foamVersion::api;
            running != 0 && running != OPENFOAM)
        {
            dprintf(STDERR_FILENO,
                    "This Fireside was built for OpenFOAM v%d, but has been "
                    "loaded into v%d.\nRun its ./Allwmake in this OpenFOAM's "
                    "environment, and source its etc/bashrc there.\n",
                    OPENFOAM, running);
            _exit(1);
        }
        return doNothing;
    }

    [[gnu::ifunc("compareVersions"), gnu::visibility("hidden")]] void
    checkVersion();

    Action firesideVersionGuard = checkVersion;
}
