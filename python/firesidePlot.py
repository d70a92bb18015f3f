#!/usr/bin/env python3
# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Draw a Fireside case into its folder results/."""

from __future__ import annotations

import argparse
import importlib.util
import os
import sys
from pathlib import Path

from fireside.page import write_page
from fireside.reports import InputError
from fireside.version import add_version

PICTURES = ("history", "profiles", "field", "report")


def draw(picture: str, args: argparse.Namespace) -> None:
    if picture == "report":
        write_page(args.case)
        return

    from fireside import plots

    if picture == "profiles" and not (args.pictures
                                      or plots.has_profiles(args.case)):
        return
    if picture == "field":
        figure = plots.field(args.case, args.field, args.x)
        picture += args.field
    else:
        figure = getattr(plots, picture)(args.case)
    plots.save(figure, args.case,
               picture + (f"_{args.region}" if args.region else ""))


def fault_in(picture: str, args: argparse.Namespace) -> str:
    """Draw it, or else say why not."""
    try:
        draw(picture, args)
    except KeyError as error:
        return f"the case's files lack {error}"
    except (InputError, OSError) as error:
        return str(error)
    except (ArithmeticError, EOFError, IndexError, ValueError) as error:
        return (f"'{picture}' cannot be drawn from the files in {args.case}: "
                f"{error}")
    return ""


def main() -> None:
    parser = argparse.ArgumentParser("firesidePlot", description=__doc__)
    parser.add_argument("pictures", nargs="*", metavar="picture",
                        help=f"any of {', '.join(PICTURES)} (default: the "
                        "first two)")
    parser.add_argument("-case", type=Path, default=Path("."), metavar="DIR")
    parser.add_argument("-field", default="U", metavar="NAME",
                        help="what 'field' shows (default: U)")
    parser.add_argument("-x", type=float, nargs=2, metavar=("FROM", "TO"),
                        help="the part that 'field' shows, in metres")
    parser.add_argument("-region", metavar="NAME",
                        help="where several regions have a deposit")
    add_version(parser)
    args = parser.parse_args()
    if args.region:
        os.environ["FIRESIDE_REGION"] = args.region
    for picture in args.pictures:
        if picture not in PICTURES:
            parser.error(f"'{picture}' is not one of {', '.join(PICTURES)}")
    if args.x and args.x[0] >= args.x[1]:
        parser.error("-x needs FROM below TO")

    asked = args.pictures or PICTURES[:2]

    # A report comes last, and brings along the pictures that the case allows.
    chosen = PICTURES if "report" in asked else asked
    if not importlib.util.find_spec("matplotlib"):
        print("There are no pictures, since Python lacks matplotlib.")
        chosen = [name for name in chosen if name == "report"]

    # One picture that cannot be drawn does not cost the others.
    faults = [fault for picture in chosen
              if (fault := fault_in(picture, args)) and picture in asked]
    if faults:
        sys.exit("\n".join(f"firesidePlot: {fault}" for fault in faults))


if __name__ == "__main__":
    main()
