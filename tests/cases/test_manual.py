# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""The manual's links lead somewhere, it has every keyword, and it runs."""

import re
from html.parser import HTMLParser

import flows
from foamcase import PROJECT, Case, CaseTest

PAGES = [PROJECT / "README.md", *PROJECT.glob("docs/*.md"),
         *(page for page in PROJECT.glob("tutorials/**/README.md")
           if "runs" not in page.parts)]

BIBLIOGRAPHY = PROJECT / "docs/bibliography.md"

# As in "Brown (1997)" or "(Walsh et al. 1990)", or else with no author at all
CITATION = (r"(?P<name>\b[A-ZÅŁ]\w*[a-z]|et al\.)(?:'s)?,? \(?"
            r"(?P<year>(?:19|20)\d\d)[),;]"
            r"|\b[Tt]h(?:e|at) (?:paper|thesis)\b")

# How Input is asked for an entry, and how a dictionary's keys are listed
READS = (r"\b(?:number|count|flag|choice|text|numbers|shares|position|"
         r"direction|optionalDict|group|walls|optionalPositive|usualNumber|"
         r'oneOrEach|bySize)\(\s*(?:\w+,\s*)?"(\w+)"')
LISTS = r'\b(?:Input\s*\w*|input_)\([^;{}]*\{((?:\s*"\w+",?)+)\s*\}'

CODE = r"(?s)```.*?```|`[^`]+`|\n    [^\n]*"

# OpenFOAM's own, which it writes or reads beside ours
STOCK = {"refValue", "refGradient", "valueFraction", "patchType",
         "useImplicit", "dynamicFvMeshLibs", "dynamicMotionSolverFvMesh",
         "motionSolverLibs", "writeToFile"}


def prose(page):
    return re.sub(r"(?s)```.*?```", "", page.read_text())


def anchors(page):
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")
            for heading in re.findall(r"(?m)^#+ (.*)", prose(page))}


class Pages(CaseTest):
    def test_every_link_resolves_and_every_page_is_linked(self):
        reached, broken = {PAGES[0]}, []
        for page in PAGES:
            for link in re.findall(r"\]\((?!https?:)([^)]+)\)", prose(page)):
                path, _, anchor = link.partition("#")
                target = (page.parent / path).resolve() if path else page
                reached.add(target)
                if not target.exists() or (
                        anchor and anchor not in anchors(target)):
                    broken.append(f"{page.relative_to(PROJECT)}: {link}")
        self.assertEqual(broken, [])
        self.assertEqual(set(PAGES) - reached, set())

    def test_every_citation_is_in_the_bibliography(self):
        listed = re.findall(r"(?m)^- \*\*(.+?)(?: \((\d{4})\))?\*\*",
                            BIBLIOGRAPHY.read_text())
        texts = {page: " ".join(prose(page).split()) for page in PAGES}
        unlisted = [
            f"{page.relative_to(PROJECT)}: {cited[0]}"
            for page, text in texts.items()
            for cited in re.finditer(CITATION, text)
            if not cited["year"] or not any(
                year == cited["year"]
                and text.endswith(authors, 0, cited.end("name"))
                for authors, year in listed)]
        self.assertEqual(unlisted, [])

        del texts[BIBLIOGRAPHY]
        self.assertEqual([authors for authors, _ in listed if not any(
            authors in text for text in texts.values())], [])

    def test_every_tutorial_opens_with_its_aim_a_sketch_and_the_result(self):
        for page in PAGES:
            if PROJECT / "tutorials" in page.parents:
                self.assertRegex(
                    page.read_text().partition("\n## ")[0],
                    r"(?s)You will learn.*sketch\.svg.*The result", page)

    def test_every_keyword_is_on_a_page(self):
        keys = set()
        for source in (*PROJECT.glob("src/**/*.[CH]"),
                       *PROJECT.glob("applications/**/*.[CH]")):
            text = source.read_text() if source.exists() else ""
            keys.update(re.findall(READS, text), *(
                re.findall(r"\w+", listed)
                for listed in re.findall(LISTS, text)))
        self.assertGreater(len(keys), 250)
        shown = {word for page in PROJECT.glob("docs/*.md")
                 for code in re.findall(CODE, page.read_text())
                 for word in re.findall(r"\w+", code)}
        self.assertEqual(sorted(keys - shown - STOCK), [])


class Walkthrough(CaseTest):
    def test_its_commands_give_what_it_says(self):
        page = (PROJECT / "docs/walkthrough.md").read_text()
        output = Case(self.folder).tool(
            "bash", "-ec", "".join(re.findall(r"(?s)```sh\n(.*?)```", page)))
        for line in ("brings 20 g/Nm3", "the bank has plugged"):
            self.assertIn(f"`{line}`", page)
            self.assertIn(line, output)

        case = Case(self.folder / "bank")
        hours, factor = map(float, re.search(
            r"(?s)after about (\S+) hours.*factor of about (\S+)",
            page).groups())
        self.assertWithin(case.report("plugging", "timeToPlugging")[0] / 3600,
                          hours, 0.05, "hours")
        self.assertWithin(case.history("foulingFactor")[-1], factor, 0.05,
                          "fouling factor")
        self.assertIn("Time to plugging",
                      (case.path / "results/report.html").read_text())


class Content(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.text, self.tags, self.sources = "", set(), []
        self.feed(path.read_text())

    def handle_starttag(self, tag, attrs):
        self.tags.add(tag)
        self.sources += [value for key, value in attrs
                         if key in ("src", "href")]

    def handle_data(self, data):
        self.text += data


class Report(CaseTest):
    def test_it_stands_alone_and_keeps_names_as_text(self):
        case = flows.cooled_channel(self.new_case())
        flows.add_fume(case, "inlets { inlet 5; }")
        case.replace("constant/fvOptions", "fume {", "a<b>c {")
        case.add("constant/fvOptions", "// </pre><script>1</script> & é")
        flows.measure(case, 5)
        self.assertIn("Has it run?", case.fail("firesidePlot", "report"))
        case.run().tool("firesidePlot", "report")
        report = case.path / "results/report.html"
        self.assertIn("warnings are not known", Content(report).text)

        (case.path / "log").write_text(
            case.log + "Fireside's summary" + case.summary)
        case.tool("firesidePlot", "report")
        page = Content(report)
        self.assertFalse(page.tags & {"b", "script"})
        self.assertEqual([source[:15] for source in page.sources],
                         ["data:image/png;"] * 3)
        for part in ("The fume 'a<b>c' at its inlet", "</pre><script>1</sc",
                     "& é", "built for OpenFOAM", "reached its endTime",
                     f"{case.balance()['deposited']:.5g}",
                     f"{case.history('foulingFactor')[-1]:.4g} m² K/W"):
            self.assertIn(part, page.text)
