# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""The option -version, which every command has."""

from __future__ import annotations

import argparse
import re
from pathlib import Path


def add_version(parser: argparse.ArgumentParser) -> None:
    citation = Path(__file__).resolve().parents[2] / "CITATION.cff"
    number, = re.findall(r"^version: (\S+)",
                         citation.read_text(encoding="utf-8"), re.M)
    parser.add_argument("-version", action="version",
                        version=f"Fireside {number}",
                        help="print Fireside's version")
