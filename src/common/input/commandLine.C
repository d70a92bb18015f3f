// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "common/input/commandLine.H"

#include "common/Catalogue.H"

#include <IFstream.H>
#include <OSspecific.H>

#include <fstream>
#include <iostream>
#include <regex>

namespace Foam::fireside
{

namespace
{

//- In a list, a laboratory's "<0.01" counts as 0.
entry* entryFrom(const argList& args, const word& option)
{
    static const std::regex belowLimit(R"(([( ])<=? *[\d.]+)");
    const std::string& text = args[option];
    if (text.find('(') != 0 || !std::regex_search(text, belowLimit))
    {
        return new primitiveEntry(option, args.lookup(option));
    }
    IStringStream list(std::regex_replace(text, belowLimit, "$01 0") + ';');
    return new primitiveEntry(option, static_cast<Istream&>(list));
}

} // namespace

void needNoCase()
{
    fileName::allowSpaceInFileName = 1;
    argList::noBanner();
    argList::noParallel();
    argList::noFunctionObjects();
    argList::noCheckProcessorDirectories();
    argList::addOption("dict", "file",
                       "Where your own materials are (default: "
                       "constant/firesideProperties)");
}

void fail(const std::string& message)
{
    std::cerr << getEnv("FOAM_EXECUTABLE").c_str() << ": " << message << '\n';
    std::exit(1);
}

dictionary entriesFrom(const argList& args, const wordList& options)
{
    dictionary entries("commandLine");
    for (const word& option : options)
    {
        if (args.found(option))
        {
            entries.add(entryFrom(args, option));
        }
    }
    return entries;
}

dictionary namedNumbers(const Input& options, const word& option,
                        const wordList& keys)
{
    const scalarList values = options.numbers(option, range::any);
    if (values.size() != keys.size())
    {
        fail('-' + option + " needs " + name(keys.size())
             + " numbers: " + joined(keys));
    }
    dictionary entries;
    forAll(keys, i)
    {
        entries.add(new primitiveEntry(keys[i], token(values[i])));
    }
    return entries;
}

fileName propertiesPath(const argList& args)
{
    return args.found("dict") ? fileName(args["dict"])
                              : args.path() / "constant/firesideProperties";
}

dictionary commandProperties(const argList& args)
{
    const fileName path = propertiesPath(args);
    if (isFile(path))
    {
        IFstream file(path);
        return dictionary(file);
    }
    if (args.found("dict"))
    {
        fail("there is no file " + args["dict"]);
    }
    return {};
}

void listMaterials(const argList& args, const word& kind)
{
    for (const word& name : Catalogue(commandProperties(args), kind).names())
    {
        std::cout << name << '\n';
    }
}

void writeNewFile(const std::string& path, const std::string& text)
{
    if (std::ifstream(path))
    {
        fail(path + " exists. Remove it, or give another name");
    }
    std::ofstream file(path);
    if (!(file << text).flush())
    {
        fail("cannot write " + path);
    }
}

} // namespace Foam::fireside
