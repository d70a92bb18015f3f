// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "common/input/textFile.H"

#include "common/foamVersion.H"

#include <boost/algorithm/string.hpp>
#include <boost/locale/encoding_utf.hpp>

#include <array>
#include <fstream>

namespace Foam::fireside
{

namespace
{

using boost::locale::conv::utf_to_utf;

constexpr std::size_t mostBytes = 10'000'000;
constexpr std::size_t mostLines = 100'000;
constexpr std::size_t longestLine = 10'000;

std::string fromUtf16(const std::string& bytes, bool bigEndian)
{
    std::u16string units;
    for (std::size_t i = 0; i + 1 < bytes.size(); i += 2)
    {
        const auto first = static_cast<unsigned char>(bytes[i]);
        const auto second = static_cast<unsigned char>(bytes[i + 1]);
        units +=
            char16_t(bigEndian ? 256 * first + second : 256 * second + first);
    }
    return utf_to_utf<char>(units);
}

std::string decoded(const std::string& bytes)
{
    // Without a byte-order mark, UTF-16 shows in the zeros of its digits.
    const std::size_t zero = bytes.find('\0');
    if (boost::starts_with(bytes, "\xFF\xFE"))
    {
        return fromUtf16(bytes, false);
    }
    if (zero != std::string::npos)
    {
        return fromUtf16(bytes, boost::starts_with(bytes, "\xFE\xFF")
                                    || zero % 2 == 0);
    }
    try
    {
        return utf_to_utf<char>(bytes, boost::locale::conv::stop);
    }
    catch (const boost::locale::conv::conversion_error&)
    {
        // The code pages agree with Latin-1 on the degree sign, and no other
        // letter of theirs is needed.
        std::u16string units;
        for (const char byte : bytes)
        {
            units += static_cast<unsigned char>(byte);
        }
        return utf_to_utf<char>(units);
    }
}

} // namespace

void refuseLine(const std::string& path, int line, const std::string& problem)
{
    const std::string place = line > 0 ? ", line " + std::to_string(line) : "";
    FatalIOError(FUNCTION_NAME, __FILE__, __LINE__, string(path),
                 line > 0 ? line : -1)
        << (path + place + ": " + problem + '.').c_str() << exit(FatalIOError);
    std::abort();
}

std::vector<std::string> readLines(const std::string& path)
{
    std::ifstream file(path, std::ios::binary);
    std::string bytes;
    std::array<char, 4096> block{};
    while (bytes.size() <= mostBytes
           && file.read(block.data(), block.size()).gcount() > 0)
    {
        bytes.append(block.data(), file.gcount());
    }
    if (bytes.empty())
    {
        refuseLine(path, 0, "the file is empty, or cannot be read");
    }
    if (bytes.size() > mostBytes)
    {
        refuseLine(path, 0, "a table may have 10 MB at most");
    }
    if (boost::starts_with(bytes, "PK\x03\x04")
        || boost::starts_with(bytes, "\xD0\xCF\x11\xE0"))
    {
        refuseLine(path, 0, "this is a workbook. Save its sheet as CSV");
    }

    std::string text = decoded(bytes);
    for (const auto& [fancy, plain] :
         {std::pair("\r\n", "\n"), std::pair("\r", "\n"),
          std::pair("\uFEFF", ""), std::pair("\u200B", ""),
          std::pair("\x1A", ""), std::pair("\u00A0", " "),
          std::pair("\u202F", " "), std::pair("\u2009", " "),
          std::pair("\u2212", "-"), std::pair("\u00BA", "°"),
          std::pair("\u02DA", "°"), std::pair("\u2103", "°C"),
          std::pair("\u212A", "K")})
    {
        boost::replace_all(text, fancy, plain);
    }
    std::vector<std::string> lines;
    boost::split(lines, text, [](char c) { return c == '\n'; });
    if (lines.size() > mostLines + lines.back().empty())
    {
        refuseLine(path, 0, "a table may have 100000 lines at most");
    }
    for (std::size_t i = 0; i < lines.size(); ++i)
    {
        if (lines[i].size() > longestLine)
        {
            refuseLine(path, int(i + 1),
                       "a line may have 10000 characters at most");
        }
    }
    return lines;
}

} // namespace Foam::fireside
