# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Fireside as a new user gets it, and adds it to a case that is not ours."""

import math
import os
import re
import shutil
import subprocess

import flows
from foamcase import FULL, PROJECT, Case, CaseTest, run, slow

BANK = """
    cp -r "$FIRESIDE_DIR/tutorials/boilerBank" ~/bank && cd ~/bank
    ./Allrun -test -hours 0.1
    firesideAsh -ash vafaCl10 >ash.log
"""


class StockTutorials(CaseTest):
    def follow(self, name):
        """The lines of docs/adding.md that change this tutorial."""
        lines, = (block for block in re.findall(
            r"(?s)```sh\n(.*?)```", (PROJECT / "docs/adding.md").read_text())
            if name in block)
        Case(self.folder).tool("bash", "-ec", lines)
        return Case(self.folder / name)

    def test_fume_in_a_junction(self):
        case = self.follow("TJunction")
        self.assertEqual(case.history("foulingTime")[-1], 7200)
        self.assertGreater(case.history("maxThickness")[-1], 1e-6)
        self.assertLess(case.balance()["error"], 1e-5)
        self.assertNotEqual(case.mesh().points, case.mesh().clean_points)
        self.assertTrue((case.path / "results/history.png").exists())

    @slow
    def test_soot_in_a_coal_explosion(self):
        case = self.follow("simplifiedSiwek")
        self.assertGreater(max(case.cells("sootVolumeFraction")), 1e-10)
        for row in case.rows("sootBalance"):
            self.assertGreater(row.values["made"], 0)
            self.assertLess(row.values["error"], 1e-3)


class InstallingOnDebian(CaseTest):
    NEEDS_DEBIAN_FOAM = True

    def as_a_new_user(self, script):
        """Who is not root, and has none of this shell's settings."""
        home = self.folder / "home"
        home.mkdir(exist_ok=True)
        command = ["env", "-i", f"HOME={home}", "PATH=/usr/bin:/bin",
                   "bash", "-ec", script]
        if os.getuid() == 0:
            subprocess.run(["chown", "-R", "65534:65534", self.folder],
                           check=True)
            command = ["setpriv", "--reuid=65534", "--regid=65534",
                       "--clear-groups", *command]
        code, output = run(command, home)
        self.assertEqual(code, 0, output[-3000:])
        return home

    def check_bank(self, home):
        bank = Case(home / "bank")
        self.assertEqual(bank.history("foulingTime")[-1], 360)
        self.assertLess(bank.balance()["error"], 1e-5)
        self.assertTrue((bank.path / "results/fieldU.png").exists())
        self.assertNotEqual((bank.path / "results").stat().st_uid, 0)

    def test_from_the_package(self):
        """It is unpacked, since a test must not change the system."""
        work = Case(self.folder)
        work.tool(PROJECT / "etc/makeDeb")
        package, = self.folder.glob("fireside_*.deb")
        self.assertRegex(work.tool("dpkg-deb", "-f", package, "Depends"),
                         r"openfoam \(= \d")
        work.tool("dpkg-deb", "-x", package, "root")
        self.check_bank(self.as_a_new_user(
            f". {self.folder}/root/usr/share/fireside/etc/bashrc" + BANK))
        self.check_own_law(self.folder / "root/usr/share/fireside")

    def check_own_law(self, shared):
        """By the lines of docs/extending.md, against the package alone."""
        lines, = re.findall(r"(?s)```sh\n(.*?)```",
                            (PROJECT / "docs/extending.md").read_text())
        case = flows.cooled_channel(self.new_case())
        flows.add_fume(case)
        flows.measure(case, 5)
        case.deposit("initialThickness 1e-4;")
        whole = case.copy().run().history("depositionRate")[0]
        case.add("system/controlDict",
                 'libs ("libfireside.so" "libcoatedWall.so");')
        case.replace("constant/fvOptions", "type constant; efficiency 1;",
                     "type coatedWall; bare 0.2; coated 0.8; depth 2e-4;")
        twin = case.copy()
        shell = ("env", "-i", f"HOME={case.path}", "PATH=/usr/bin:/bin",
                 f"FIRESIDE_CACHE={os.environ['WM_PROJECT_DIR']}/..", "bash",
                 "-ec")
        case.tool(*shell, f". {shared}/etc/bashrc\n{lines}{case.solver}")
        self.assertWithin(case.history("depositionRate")[0] / whole,
                          0.8 - 0.6 * math.exp(-0.5), 1e-6)
        if not FULL:
            return
        self.assertIn("taken as 1", twin.tool(*shell, f"""
            . {shared}/etc/bashrc; cp -r {case.path}/myLaw .
            sed -i 's/return coated_/return 1 + coated_/' myLaw/*.C
            wmake libso myLaw; {case.solver}"""))
        self.assertWithin(twin.history("depositionRate")[0], whole, 1e-6)

    @slow
    def test_from_a_clone(self):
        work = Case(self.folder)
        work.tool("git", "init", "--bare", "origin.git")
        for command in (("add", "-A"), ("commit", "-m", "All")):
            work.tool("git", "-c", "user.name=A", "-c", "user.email=a@b",
                      "--git-dir=origin.git", f"--work-tree={PROJECT}",
                      *command)
        home = self.as_a_new_user(f"git clone file://{self.folder}/origin.git "
                                  "fireside && fireside/etc/setup plots")
        self.as_a_new_user("fireside/Allwmake -j; . fireside/etc/bashrc"
                           + BANK)
        self.check_bank(home)


class Installing(CaseTest):
    def test_a_prefix_that_would_overwrite_the_checkout_is_refused(self):
        clone = self.folder / "share/fireside"
        shutil.copytree(PROJECT / "etc", clone / "etc")
        for prefix in (self.folder, clone):
            code, output = run([clone / "etc/installShared", prefix], clone)
            self.assertEqual(code, 1)
            self.assertIn("would overwrite a checkout", output)
        self.assertTrue((clone / "etc/bashrc").exists())

    def test_a_library_that_would_hide_the_prefixs_is_named(self):
        for name, text in (("conda/conda-meta/a", ""), ("libfireside.so", "a"),
                           ("conda/lib/libfireside.so", "b")):
            (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
            (self.folder / name).write_text(text)
        command = ["bash", "-c", '. "$0"; firesideWarnOfShadow "$1"',
                   PROJECT / "etc/functions"]
        for folder, is_hidden in ((".", True), ("conda/lib", False)):
            output = run([*command, folder], self.folder,
                         WM_PROJECT_DIR="conda")[1]
            self.assertEqual("will load conda/lib" in output, is_hidden)

    def test_the_library_finds_its_materials_without_the_environment(self):
        code, output = run([shutil.which("firesideAsh"), "-ash", "vafaCl10"],
                           self.folder, FIRESIDE_DIR="")
        self.assertEqual(code, 0, output)


class Versions(CaseTest):
    def test_the_library_and_every_command_give_the_one_number(self):
        number, = re.findall(r"(?m)^version: (\S+)",
                             (PROJECT / "CITATION.cff").read_text())
        built = (f"Fireside {number}, built for OpenFOAM "
                 f"v{os.environ['FIRESIDE_FOAM_API']}\n")
        for command in PROJECT.glob("applications/*/*"):
            self.assertEqual(run([command.name, "-version"], self.folder),
                             (0, built))
        for command in PROJECT.glob("bin/*"):
            self.assertEqual(run([command, "-version"], self.folder),
                             (0, f"Fireside {number}\n"))
        self.assertIn(built, flows.cooled_channel(self.new_case()).run(1).log)

    def test_another_openfoam_is_told_so(self):
        """A library that is loaded first stands in for its number."""
        case = flows.cooled_channel(self.new_case())
        (case.path / "other.C").write_text(
            "namespace Foam::foamVersion { extern const int api = 1906; }")
        case.tool("g++", "-std=c++17", "-shared", "other.C", "-o", "other.so")
        self.assertIn(
            f"built for OpenFOAM v{os.environ['FIRESIDE_FOAM_API']}, but has "
            "been loaded into v1906",
            case.fail("env", "LD_PRELOAD=./other.so", case.solver))


class SetUp(CaseTest):
    def test_a_second_call_does_nothing(self):
        self.assertEqual(run([PROJECT / "etc/setup", "tests"], PROJECT),
                         (0, ""))

    def test_another_fork_is_refused(self):
        wmake = self.folder / "wmake" / "wmake"
        wmake.parent.mkdir()
        wmake.touch(mode=0o755)
        code, output = run([PROJECT / "Allwmake"], PROJECT,
                           WM_PROJECT_DIR=str(self.folder), WM_DIR="",
                           FIRESIDE_DEBIAN_FOAM="")
        self.assertEqual(code, 1)
        self.assertIn("another fork", output)

    def test_a_conda_package_is_known_without_its_meta_info(self):
        headers = self.folder / "include/OpenFOAM-2412/src"
        rules = self.folder / "wmake/rules/General"
        for folder in (headers, rules, self.folder / "conda-meta"):
            folder.mkdir(parents=True)
        (self.folder / "wmake/wmake").touch(mode=0o755)
        (rules / "general").write_text("WM_VERSION = OPENFOAM=2412\n")
        self.assertEqual(
            run(["bash", "-eo", "pipefail", "-c",
                 ". etc/bashrc; echo $FIRESIDE_FOAM_API "
                 "$FIRESIDE_FOAM_HEADERS $GXX"], PROJECT, WM_DIR="", GXX="",
                WM_PROJECT_DIR=str(self.folder), FIRESIDE_DEBIAN_FOAM=""),
            (0, f"2412 {headers} g++\n"))

    def test_without_apt_it_says_what_is_missing(self):
        for tool in ("bash", "dirname", "sed", "id"):
            (self.folder / tool).symlink_to(shutil.which(tool))
        code, output = run([PROJECT / "etc/setup"], PROJECT,
                           PATH=str(self.folder), WM_PROJECT_DIR="")
        self.assertEqual(code, 1)
        self.assertRegex(output, r"g\+\+ make .*openfoam")
