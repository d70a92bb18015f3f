// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "common/output/CsvFile.H"

#include "common/input/properties.H"

#include <OSspecific.H>
#include <polyMesh.H>

#include <iomanip>
#include <sstream>
#include <utility>

namespace Foam::fireside
{

CsvFile::CsvFile(const objectRegistry& region, const word& name,
                 std::string header)
    : header_(std::move(header))
{
    const Time& time = region.time();
    stem_ = time.globalPath() / "postProcessing";
    if (region.name() != polyMesh::defaultRegion)
    {
        stem_ = stem_ / region.name();
    }
    stem_ = stem_ / "fireside" / startName(region) / name;
}

std::string CsvFile::cell(scalar value)
{
    std::ostringstream text;
    text << std::setprecision(10) << value;
    return text.str();
}

std::string CsvFile::cell(const Cells& values)
{
    std::string text;
    for (const auto& value : values)
    {
        text += (&value == values.data() ? "" : ",") + cell(value);
    }
    return text;
}

std::string CsvFile::cell(const std::string& text)
{
    std::string safe = (text.find_first_of("=+-@") == 0 ? "'" : "") + text;
    if (safe.find_first_of(",\"\n") == std::string::npos)
    {
        return safe;
    }
    std::ostringstream quoted;
    quoted << std::quoted(safe, '"', '"');
    return quoted.str();
}

void CsvFile::writeLine(const std::string& line)
{
    if (!Pstream::master())
    {
        return;
    }
    if (!file_)
    {
        fileName path = stem_ + ".csv";
        for (label attempt = 1; isFile(path); ++attempt)
        {
            path = stem_ + '_' + name(attempt) + ".csv";
        }
        mkDir(path.path());
        file_ = std::make_unique<OFstream>(path);
        if (!file_->good())
        {
            FatalIOErrorInFunction(*file_)
                << "Cannot write the report " << path << exit(FatalIOError);
        }
        file_->stdStream() << header_ << '\n';
    }
    file_->stdStream() << line << '\n';
}

void CsvFile::flush()
{
    if (file_)
    {
        file_->flush();
    }
}

} // namespace Foam::fireside
