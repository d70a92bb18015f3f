# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Numbers as spreadsheets save them: 2000.5, 2000,5, 2,000.5 or 2 000."""

from __future__ import annotations

import re
from typing import Iterable

# With marks between the thousands, and then another before any decimals
GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}(?P<group>[.,'’\s])\d{3}"
                     r"(?:(?P=group)\d{3})*"
                     r"(?:(?!(?P=group))(?P<decimal>[.,])\d+)?")
PLAIN = re.compile(r"[-+]?(?=[.,]?\d)\d*(?P<decimal>[.,])?\d*"
                   r"(?:[eE][-+]?\d+)?")
TWO_WAYS = re.compile(r"[-+]?[1-9]\d{0,2}(?P<mark>[.,])\d{3}")


def bare(cell: str) -> str:
    """A spreadsheet marks a number that it keeps as text by an apostrophe."""
    return cell.lstrip("'").replace("\N{MINUS SIGN}", "-")


def decimal_marks(cells: Iterable[str]) -> set[str]:
    """The decimal marks of those cells that can be read in one way only."""
    marks = set()
    for text in map(bare, cells):
        found = GROUPED.fullmatch(text) or PLAIN.fullmatch(text)
        if not found or TWO_WAYS.fullmatch(text):
            continue
        if found["decimal"]:
            marks.add(found["decimal"])
        elif group := found.groupdict().get("group"):
            marks.update({",": ".", ".": ","}.get(group, ""))
    return marks


def typed_number(cell: str, marks: set[str]) -> float:
    """A cell among others with these decimal marks. An empty one is NaN.

    The text of a ValueError says what is wrong with the cell.
    """
    text = bare(cell)
    if found := TWO_WAYS.fullmatch(text):
        mark = found["mark"]
        if len(marks) > 1 or (not marks and mark == ","):
            raise ValueError("could have decimals or thousands after its "
                             "mark. Save the file with decimal points and "
                             "no marks for thousands")
        if marks and mark not in marks:
            text = text.replace(mark, "")
    elif found := GROUPED.fullmatch(text):
        text = text.replace(found["group"], "")
    try:
        return float(text.replace(",", ".") or "nan")
    except ValueError:
        raise ValueError("is not a number") from None
