#!/usr/bin/env python3
# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Run the unit tests and the cases, and count them. ./Alltest calls this."""

import argparse
import json
import multiprocessing
import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

HERE = Path(__file__).resolve().parent
CASES = []  # the workers inherit it


def flattened(suite):
    for item in suite:
        if isinstance(item, unittest.TestSuite):
            yield from flattened(item)
        else:
            yield item


def is_slow(test):
    return hasattr(getattr(test, test.id().rpartition(".")[2]), "is_slow")


def processor_time():
    return sum(os.times()[:4])


def run_case(number, verbose):
    test, result = CASES[number], unittest.TestResult()
    start = processor_time()
    test.run(result)
    passed = result.wasSuccessful() and not result.skipped
    lines = [f"{'ok  ' if passed else 'FAIL'} {test.id()} "
             f"({processor_time() - start:.0f} s)"]
    if verbose:
        lines += ["       " + text for text in getattr(test, "figures", [])]
    lines += [text for _, text in result.failures + result.errors]
    print("\n".join(lines), flush=True)
    return passed


def run_unit_tests(program, patterns):
    """One outcome a test. A crash counts as one failure."""
    with tempfile.TemporaryDirectory() as folder:
        report = Path(folder) / "report.json"
        chosen = ":".join(f"*{pattern}*" for pattern in patterns)
        done = subprocess.run(
            [program, "--gtest_brief=1", f"--gtest_filter={chosen}",
             f"--gtest_output=json:{report}"], cwd=folder, text=True,
            stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        if done.returncode:
            print(done.stdout)
        if not report.exists():
            return [False]
        outcomes = ["failures" not in test
                    for suite in json.loads(report.read_text())["testsuites"]
                    for test in suite["testsuite"]]
    print(f"Unit tests: {sum(outcomes)} of {len(outcomes)} are right")
    return outcomes + [False] * (bool(done.returncode) and all(outcomes))


def main():
    parser = argparse.ArgumentParser("./Alltest")
    parser.add_argument("-v", action="store_true",
                        help="print the figures that the tests measure")
    parser.add_argument("-full", action="store_true",
                        help="also run the tests that are slow by nature")
    parser.add_argument("patterns", nargs="*", default=[""],
                        help="run the tests whose names contain one of these")
    args = parser.parse_args()
    if args.full:
        os.environ.setdefault("FIRESIDE_FUZZ_TRIALS", "100000")
        os.environ["FIRESIDE_FULL_TESTS"] = "yes"

    outcomes = run_unit_tests(
        HERE / "unit" / "Make" / os.environ["FIRESIDE_BUILD"] / "unitTests",
        args.patterns)
    cases = [test for test in flattened(
        unittest.defaultTestLoader.discover(str(HERE / "cases")))
        if any(pattern in test.id() for pattern in args.patterns)]
    if not args.full:
        quick = [test for test in cases if not is_slow(test)]
        if len(quick) < len(cases):
            print(f"{len(cases) - len(quick)} slow tests are left to -full")
        cases = quick
    mark, build = (("NEEDS_OTHER_FOAM", "another")
                   if os.environ.get("FIRESIDE_DEBIAN_FOAM")
                   else ("NEEDS_DEBIAN_FOAM", "Debian's"))
    for test in [t for t in cases if hasattr(t, mark)]:
        print(f"Left out, as it needs {build} OpenFOAM: {test.id()}")
        cases.remove(test)
    # The longest come first, so that no core waits for the other at the end.
    CASES.extend(sorted(cases, key=lambda test: not (
        is_slow(test) or test.id().startswith("test_tutorials"))))
    with multiprocessing.get_context("fork").Pool(
            min(8, len(os.sched_getaffinity(0)))) as pool:
        outcomes += pool.starmap(
            run_case, [(n, args.v) for n in range(len(cases))], chunksize=1)

    print(f"{sum(outcomes)} passed, {outcomes.count(False)} failed")
    sys.exit(not (outcomes and all(outcomes)))


if __name__ == "__main__":
    main()
