// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "common/output/runSummary.H"

#include "common/output/checking.H"

#include <OSspecific.H>

#include <algorithm>
#include <iostream>
#include <sstream>
#include <utility>
#include <vector>

namespace Foam::fireside
{

namespace
{

class Summary
{
    const bool isDue_ = programIsSolver() && Pstream::master();
    bool isPrinted_ = false;

public:
    std::string reason = "it met an error";
    std::string progress;
    std::vector<std::string> warnings;

    // OpenFOAM's own streams may be gone by now.
    void print()
    {
        if (!isDue_ || (progress.empty() && warnings.empty())
            || std::exchange(isPrinted_, true))
        {
            return;
        }
        std::cout << "\nFireside's summary\n";
        if (!progress.empty())
        {
            std::cout << "    The run stopped because " << reason << ".\n"
                      << "    It came to " << progress << ".\n";
        }
        std::cout << (warnings.empty() ? "    It gave no warning.\n"
                                       : "    It gave these warnings:\n");
        for (const std::string& warning : warnings)
        {
            std::cout << "    - " << warning << '\n';
        }
        std::cout << std::endl;
    }

    ~Summary() { print(); }
};

Summary& summary()
{
    static Summary only;
    return only;
}

std::string onOneLine(const std::string& text)
{
    std::istringstream words(text);
    std::string line;
    for (std::string next; words >> next;)
    {
        line += (line.empty() ? "" : " ") + next;
    }
    return line;
}

//- A warning that comes again with other numbers is the same one.
bool areAlike(std::string first, std::string second)
{
    for (std::string* text : {&first, &second})
    {
        std::istringstream words(std::exchange(*text, ""));
        for (std::string next; words >> next;)
        {
            *text += next.find_first_of("+-0123456789") == 0 ? "" : next;
        }
    }
    return first == second;
}

} // namespace

Caution::~Caution()
{
    const std::string line = onOneLine(text_.str());
    if (concernsFaultyEntry(line))
    {
        return;
    }
    Warning << nl << "    " << text_.str().c_str() << nl << endl;

    std::vector<std::string>& all = summary().warnings;
    if (std::none_of(all.begin(), all.end(),
                     [&](const std::string& old)
                     { return areAlike(old, line); }))
    {
        all.push_back(line);
    }
}

void noteEnding(const std::string& reason)
{
    summary().reason = reason;
}

void noteProgress(const std::string& progress)
{
    summary().progress = progress;
}

void printSummary()
{
    summary().print();
}

bool programIsSolver()
{
    const string program = getEnv("FOAM_EXECUTABLE");
    const std::string ending = "Foam";
    return program != "potentialFoam" && program.size() > ending.size()
           && program.rfind(ending) == program.size() - ending.size()
           && program.find("ToFoam") == std::string::npos;
}

} // namespace Foam::fireside
