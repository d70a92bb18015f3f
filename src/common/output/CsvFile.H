// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include <OFstream.H>
#include <Time.H>

#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace Foam::fireside
{

//- A report under postProcessing/fireside/<start time>, written by the master.
//  The file is made with its first row, and never replaces an older one.
class CsvFile
{
public:
    using Cells = std::vector<std::optional<scalar>>;

private:
    fileName stem_;
    std::string header_;
    std::unique_ptr<OFstream> file_;

    static std::string cell(scalar value);
    static std::string cell(label value) { return std::to_string(value); }

    //- Empty where there is no value
    static std::string cell(const std::optional<scalar>& value)
    {
        return value ? cell(*value) : "";
    }

    static std::string cell(const Cells& values);

    void writeLine(const std::string& line);

public:
    CsvFile(const objectRegistry& region, const word& name, std::string header);

    //- Quoted where needed, and never taken for a formula by a spreadsheet
    static std::string cell(const std::string& text);

    template<class First, class... Rest>
    void row(const First& first, const Rest&... rest)
    {
        writeLine((cell(first) + ... + (',' + cell(rest))));
    }

    void flush();
};

} // namespace Foam::fireside
