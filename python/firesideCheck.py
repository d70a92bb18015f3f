# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Say what Fireside would do with a case, and list its problems.

It solves nothing, and leaves the case as it is. It fails if there is a problem
that would stop the run.
"""

from __future__ import annotations

import argparse
import signal
import sys
from pathlib import Path

from fireside.check import check
from fireside.reports import InputError
from fireside.summary import bullet
from fireside.tools import entry
from fireside.version import add_version


def main() -> None:
    parser = argparse.ArgumentParser("firesideCheck", description=__doc__)
    parser.add_argument("-case", type=Path, default=Path("."), metavar="DIR")
    parser.add_argument("-solver", metavar="NAME",
                        help="in place of controlDict's application")
    add_version(parser)
    args = parser.parse_args()
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    try:
        found = check(args.case, args.solver or entry(
            args.case / "system/controlDict", "application"))
    except (InputError, OSError) as error:
        sys.exit(f"firesideCheck: {error}")

    if found.plan:
        print("What Fireside will do", *("  " + line for line in found.plan),
              sep="\n")
    for heading, texts in (("Warnings", found.summary.warnings.values()),
                           ("Problems", found.problems)):
        if texts:
            print(heading, *map(bullet, texts), sep="\n")
    if found.problems:
        sys.exit(1)
    print("Nothing was found that would stop the run.")


if __name__ == "__main__":
    main()
