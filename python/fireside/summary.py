# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""The summary that a solver prints last, joined over all of a run's meshes."""

from __future__ import annotations

import re
import textwrap
from pathlib import Path

HEADING = "Fireside's summary"


def bullet(text: str) -> str:
    if "\n" in text:  # it quotes a program's log
        return "  - " + text.replace("\n", "\n    ")
    return textwrap.fill(text, 79, initial_indent="  - ",
                         subsequent_indent="    ", break_long_words=False,
                         break_on_hyphens=False)


def largest_percentage(text: str) -> float:
    return max(map(float, re.findall(r"(\d+\.?\d*)%", text)), default=0)


class Summary:
    def __init__(self) -> None:
        self.reason = self.progress = ""
        self.warnings: dict[str, str] = {}
        self.is_reading = False

    def warn(self, text: str) -> None:
        """Of those that differ only in their numbers, the worst is kept."""
        key = re.sub(r"(?<!\S)[-+\d]\S*", "", text)
        self.warnings[key] = max(self.warnings.get(key, text), text,
                                 key=largest_percentage)

    def read(self, line: str) -> bool:
        """Take a line of the solver's, and tell if it is of a summary."""
        self.is_reading = line == HEADING or (
            self.is_reading and line.startswith("    "))
        if self.is_reading:
            text = line.strip()
            if text.startswith("The run stopped"):
                self.reason = text
            elif text.startswith("It came to"):
                self.progress = text
            elif text.startswith("- "):
                self.warn(text[2:])
        return self.is_reading

    def add_to(self, log: Path) -> None:
        """In the solver's form, which a report reads back."""
        lines = (self.reason, self.progress, *(
            "- " + " ".join(text.split()) for text in self.warnings.values()))
        with open(log, "a", encoding="utf-8") as file:
            print(HEADING, *filter(None, lines), sep="\n    ", file=file)

    def show(self) -> None:
        if not (self.reason or self.warnings):
            return
        print(HEADING)
        for text in filter(None, (self.reason, self.progress)):
            print("  " + text)
        print("  It gave these warnings:" if self.warnings
              else "  It gave no warning.",
              *map(bullet, self.warnings.values()), sep="\n", flush=True)
