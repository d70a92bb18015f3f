# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""A user's copies of the released tutorials still run."""

from foamcase import PROJECT, Case, CaseTest, slow

RELEASE = "ff2ce941387cd2f598fcc15dd5f90a6a5c68c266"
TUTORIALS = ("boilerBank", "pluggingBank", "unevenTube", "pitchStudy",
             "entrainedFlowReactor", "upperFurnace", "gridTurbulence",
             "shearDispersion", "flatFlameBurner", "coalFurnaces/FPTF",
             "coalFurnaces/CPR", "coalFurnaces/IFRF", "cfb/wood15MWe",
             "cfb/flexiBurn", "cfb/lagisza")


class ReleasedTutorials(CaseTest):
    def check(self, name):
        work = Case(self.folder)
        work.tool("git", "-C", PROJECT, "archive", RELEASE, "tutorials", "-o",
                  self.folder / "release.tar")
        work.tool("tar", "-xf", "release.tar")
        case = Case(self.folder / "tutorials" / name)
        case.tool("./Allrun", "-test")
        summaries = list(case.path.rglob("results/summary.csv"))
        self.assertTrue(summaries)
        for summary in summaries:
            self.assertGreater(len(summary.read_text().splitlines()), 1)
        self.assertTrue(any(case.path.rglob("results/*.png")))


for each in TUTORIALS:
    setattr(ReleasedTutorials, "test_" + each.rpartition("/")[2],
            slow(lambda self, name=each: self.check(name)))
