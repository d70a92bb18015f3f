// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "common/input/UserTable.H"

#include "common/input/tableAcross.H"
#include "common/input/textFile.H"

#include <boost/algorithm/string.hpp>

#include <algorithm>
#include <regex>
#include <set>
#include <utility>

namespace Foam::fireside
{

namespace
{

using Cells = std::vector<std::string>;

//- Longer text is no heading, and would exhaust std::regex's stack
constexpr std::size_t longestHeading = 200;

bool isNumber(const std::string& cell)
{
    return TypedNumber::read(cell).has_value();
}

std::ptrdiff_t numbersIn(const Cells& cells)
{
    return std::count_if(cells.begin(), cells.end(), isNumber);
}

Cells filled(Cells cells)
{
    cells.erase(std::remove(cells.begin(), cells.end(), ""), cells.end());
    return cells;
}

bool isUnit(const std::string& cell)
{
    static const std::regex form(
        R"([(\[].*|%|-|/.*|(°|deg\.? ?)?[CFK]|celsius|kelvin|in|deg|°)"
        R"(|(wt|mass|mole?)\.?-? ?%|fraction|percent|content|phase)"
        R"(|[km]?g|grams?|bars?|atm|m?s|min|h|hours?|(µ|μ|[umn])m|microns?)",
        std::regex::icase);
    return cell.size() < longestHeading && std::regex_match(cell, form);
}

//- Among the names of elements, C and K are no units.
bool isUnitOfAmount(const std::string& cell)
{
    return cell.find_first_of("([") == 0 || (cell.size() > 1 && isUnit(cell))
           || cell == "%";
}

//- A space stands for any run of spaces and tabs
Cells split(const std::string& line, char separator,
            bool (*joinsLast)(const std::string&) = isUnit)
{
    Cells cells(1);
    bool quoted = false;
    for (const char c : line)
    {
        if (c == '"')
        {
            quoted = !quoted;
        }
        else if (!quoted && (c == separator || (separator == ' ' && c == '\t')))
        {
            cells.emplace_back();
        }
        else
        {
            cells.back() += c;
        }
    }
    for (std::string& cell : cells)
    {
        boost::trim(cell);
    }
    if (separator != ' ')
    {
        return cells;
    }

    Cells words;
    for (const std::string& word : filled(cells))
    {
        if (!words.empty() && joinsLast(word) && !joinsLast(words.back()))
        {
            words.back() += ' ' + word;
        }
        else
        {
            words.push_back(word);
        }
    }
    return words;
}

//- Between spaces, by the first way to split that gives each column one
Cells headings(const std::string& line, char separator, std::size_t width)
{
    Cells cells = split(line, separator);
    for (const char* gap : {R"(()\s\s)", R"(([)\]])\s)", R"(()\s)"})
    {
        if (separator == ' ' && cells.size() != width)
        {
            cells = filled(
                split(std::regex_replace(line, std::regex(gap), "$1\t"), '\t'));
        }
    }
    return cells;
}

//- Whether a line shows a unit or a temperature, which remarks seldom do
bool looksLikeHeader(const std::string& line)
{
    static const std::regex sign(R"(°|%|[(\[]|\btemp|\bT(\b|_)|\bdeg)",
                                 std::regex::icase);
    return std::regex_search(line, sign);
}

//- A spreadsheet keeps the line breaks of a heading, within its quotes
void unwrap(std::vector<std::string>& lines)
{
    const auto isOpen = [](const std::string& line)
    { return std::count(line.begin(), line.end(), '"') % 2 == 1; };
    for (auto line = lines.begin(); line != lines.end(); ++line)
    {
        for (auto next = line + 1;
             line->size() < longestHeading * 10 && isOpen(*line)
             && next != lines.end() && next->find('"') != std::string::npos;
             ++next)
        {
            *line += ' ' + std::exchange(*next, "");
        }
    }
}

//- Where a comment starts, or the line's length
std::size_t commentStart(const std::string& line)
{
    // #N/A and its like are a spreadsheet's errors, and must not pass unseen.
    static const std::regex mark(R"((^|\s)(//|#(?![A-Z/]{3})))");
    const std::string head = line.substr(0, longestHeading);
    std::smatch found;
    return std::regex_search(head, found, mark) ? found.position()
                                                : line.size();
}

UserTable::Row rowOf(const std::string& line, char separator,
                     const UserTable::Translate& translate)
{
    // A sieve's number, such as #200, starts no comment.
    static const std::regex sieveNumber(R"(^\s*"?# ?\d+ *"?[,;\t|])");
    const bool hasSieveNumber =
        translate
        && std::regex_search(line.substr(0, longestHeading), sieveNumber);
    const Cells typed = split(
        hasSieveNumber ? line : line.substr(0, commentStart(line)), separator);
    UserTable::Row row{0, typed, typed};
    for (std::size_t i = 0; translate && i < typed.size(); ++i)
    {
        const std::optional<std::string> meant = translate(typed[i]);
        if (!meant && (numbersIn(typed) > 0 || typed[i] == filled(typed)[0]))
        {
            return {};
        }
        row.cells[i] = meant.value_or(typed[i]);
    }
    return row;
}

//- The separator that makes the most of the lines into rows of numbers
char findSeparator(const std::vector<std::string>& lines,
                   const UserTable::Translate& translate)
{
    char best = ' ';
    int bestScore = 0;
    for (const char separator : {'\t', ';', '|', ',', ' '})
    {
        int score = 0;
        for (const std::string& line : lines)
        {
            const Cells cells = filled(rowOf(line, separator, translate).cells);
            const std::size_t numbers = numbersIn(cells);
            score += numbers < 2 ? 0 : numbers < cells.size() ? 1 : 2;
        }
        if (score > bestScore)
        {
            best = separator;
            bestScore = score;
        }
    }
    return best;
}

bool startsWithNumber(const UserTable::Row& row)
{
    return isNumber(filled(row.cells).front());
}

//- A row with a fault in it, which must not pass for a title or a note
bool isSpoiltRow(const std::string& line, const Cells& cells, std::size_t width)
{
    Cells words;
    boost::split(words, line, boost::is_any_of(" \t,;|\""));
    words = filled(words);
    const bool startsWithDigit =
        !words.empty() && words[0].find_first_of("0123456789") <= 1;
    return startsWithDigit
           || (numbersIn(words) >= 2 && words.size() <= width + 2)
           || (numbersIn(cells) > 0 && filled(cells).size() <= width);
}

} // namespace

UserTable::UserTable(std::string path) : UserTable(std::move(path), Translate())
{
}

UserTable::UserTable(std::string path, const Translate& translate)
    : path_(std::move(path))
{
    std::vector<std::string> lines = readLines(path_);
    unwrap(lines);
    const char separator = findSeparator(lines, translate);
    showsEmptyCells_ = separator != ' ';

    std::vector<Row> all;
    for (std::size_t i = 0; i < lines.size(); ++i)
    {
        Row row = rowOf(lines[i], separator, translate);
        row.line = int(i + 1);
        if (!filled(row.cells).empty())
        {
            all.push_back(row);
        }
    }
    if (translate && showsEmptyCells_)
    {
        rows_ = turnedIfAcross(all, header_);
    }
    if (rows_.empty())
    {
        findRows(all, lines, separator, bool(translate));
    }
    findDecimalMarks();
}

UserTable::UserTable(std::string path, const Names& names)
    : path_(std::move(path))
{
    std::vector<std::string> lines = readLines(path_);
    unwrap(lines);

    // The right separator frees the most names, and then the most numbers. A
    // space also cuts names out of longer cells, so it is the last resort.
    constexpr std::ptrdiff_t enoughNames = 3;
    std::pair<std::ptrdiff_t, std::ptrdiff_t> best{-1, 0};
    for (const char separator : {'\t', ';', '|', ',', ' '})
    {
        if (separator == ' ' && best.first == enoughNames
            && best.second >= enoughNames)
        {
            break;
        }
        std::vector<Row> rows;
        std::pair<std::ptrdiff_t, std::ptrdiff_t> score{0, 0};
        for (std::size_t i = 0; i < lines.size(); ++i)
        {
            // A header may start with #, and a sample's name may hold one.
            const Cells cells = split(lines[i], separator, isUnitOfAmount);
            const bool isComment =
                commentStart(lines[i]) == 0 && numbersIn(cells) < enoughNames
                && std::count_if(cells.begin(), cells.end(), names.include)
                       < enoughNames;
            if (!filled(cells).empty() && !isComment)
            {
                rows.push_back({int(i + 1), cells, cells});
                score.first +=
                    std::count_if(cells.begin(), cells.end(), names.include);
                score.second += numbersIn(cells);
            }
        }
        score.first = std::min(score.first, enoughNames);
        if (score > best)
        {
            best = score;
            rows_ = std::move(rows);
            showsEmptyCells_ = separator != ' ';
        }
    }
    findDecimalMarks();
}

void UserTable::findDecimalMarks()
{
    for (const Row& row : rows_)
    {
        for (const std::string& cell : row.cells)
        {
            const auto number = TypedNumber::read(cell);
            if (number && number->decimalMark())
            {
                decimalMarks_ += number->decimalMark();
            }
        }
    }
}

void UserTable::findRows(const std::vector<Row>& all,
                         const std::vector<std::string>& lines, char separator,
                         bool isOfSizes)
{
    int numbersLead = 0;
    for (const Row& row : all)
    {
        if (numbersIn(row.cells) >= 2)
        {
            numbersLead += startsWithNumber(row) ? 1 : -1;
        }
    }

    // A title, too, can hold two numbers, but it starts with a word.
    std::vector<Row> text;
    for (const Row& row : all)
    {
        const bool isRow = numbersIn(row.cells) >= 2
                           && (numbersLead < 0 || startsWithNumber(row));

        // The last edge of the classes stands alone.
        const bool closes = isOfSizes && &row == &all.back() && !rows_.empty()
                            && filled(row.cells).size() == 1
                            && startsWithNumber(row)
                            && row.cells == row.originals;
        (isRow || closes ? rows_ : text).push_back(row);
    }
    if (rows_.empty())
    {
        refuseLine(path_, 0,
                   "no line has two numbers. Separate the columns "
                   "by commas, semicolons, tabs or spaces");
    }

    findHeader(lines, separator);
    for (int line = 1; line < headerLine(); ++line)
    {
        preamble_ +=
            boost::to_lower_copy(lines[line - 1].substr(0, longestHeading))
            + '\n';
    }
    for (const Row& row : text)
    {
        const bool within =
            row.line > rows_.front().line && row.line < rows_.back().line;
        if (within
            || (row.line > header_.line
                && isSpoiltRow(lines[row.line - 1], row.cells,
                               rows_.front().cells.size())))
        {
            refuseLine(
                path_, row.line,
                "'" + boost::trim_copy(lines[row.line - 1])
                    + "' is not a row of numbers. Mend it, or start it with # "
                      "if it is a comment"
                    + (isOfSizes ? ". Call the finest fraction Pan" : ""));
        }
    }
    dropPadding();
}

void UserTable::findHeader(const std::vector<std::string>& lines,
                           char separator)
{
    const std::size_t width = filled(rows_.front().cells).size();

    // The lines above the first row that could be one, from the nearest up
    std::vector<Row> units;
    std::optional<Row> best;
    int bestRank = -1;
    for (int line = rows_.front().line - 1; line > 0; --line)
    {
        const std::string& whole = lines[line - 1];
        const std::string text =
            boost::trim_left_copy_if(whole, boost::is_any_of("#/"));
        const Row row{line, headings(text, separator, width), {}};
        const Cells words = filled(row.cells);
        if (words.empty() || numbersIn(words) > 0
            || (separator == ' ' && words.size() != width))
        {
            continue;
        }

        const int rank = looksLikeHeader(text) ? 1 + int(text == whole) : 0;
        if (!best && std::all_of(words.begin(), words.end(), isUnit))
        {
            units.push_back(row);
        }
        else if (words.size() > 1 && rank > bestRank)
        {
            best = row;
            bestRank = rank;
        }
    }

    if (best)
    {
        header_ = *best;
    }
    for (const Row& row : units)
    {
        header_.line = std::max(header_.line, row.line);
        header_.cells.resize(std::max(header_.cells.size(), row.cells.size()));
        for (std::size_t i = 0; i < row.cells.size(); ++i)
        {
            header_.cells[i] =
                boost::trim_copy(header_.cells[i] + ' ' + row.cells[i]);
        }
    }
}

void UserTable::dropPadding()
{
    // Empty cells that only line the columns up leave rows of equal length.
    const std::size_t width = filled(rows_.front().cells).size();
    const auto isEven = [&](const Row& row)
    { return filled(row.cells).size() == width; };
    if (std::all_of(rows_.begin(), rows_.end(), isEven)
        && (header_.line == 0 || isEven(header_)))
    {
        header_.cells = filled(header_.cells);
        for (Row& row : rows_)
        {
            row.cells = filled(row.cells);
            row.originals = filled(row.originals);
        }
    }

    const std::size_t columns =
        header_.line > 0 ? header_.cells.size() : rows_.front().cells.size();
    for (const Row& row : rows_)
    {
        if (row.cells.size() > columns
            && numbersIn({row.cells.begin() + columns, row.cells.end()}) > 0)
        {
            refuseLine(path_, row.line,
                       "there are " + std::to_string(row.cells.size())
                           + " cells, but " + std::to_string(columns)
                           + " columns. With decimal commas, separate the "
                             "columns by semicolons");
        }
    }
}

std::vector<std::size_t> UserTable::numberColumns() const
{
    std::set<std::size_t> columns;
    for (const Row& row : rows_)
    {
        for (std::size_t i = 0; i < row.cells.size(); ++i)
        {
            if (isNumber(row.cells[i]))
            {
                columns.insert(i);
            }
        }
    }
    return {columns.begin(), columns.end()};
}

std::string UserTable::heading(std::size_t column) const
{
    return column < header_.cells.size() ? boost::to_lower_copy(
               header_.cells[column].substr(0, longestHeading))
                                         : "";
}

int UserTable::headerLine() const
{
    return header_.line > 0 ? header_.line : rows_.front().line;
}

bool UserTable::isBlank(const Row& row, std::size_t column) const
{
    if (column >= row.cells.size())
    {
        return showsEmptyCells_;
    }
    const std::string& cell = row.cells[column];
    return cell.find_first_not_of('-') == std::string::npos
           || boost::iequals(cell, "nan");
}

TypedNumber UserTable::typed(const Row& row, std::size_t column) const
{
    const std::string cell = column < row.cells.size() ? row.cells[column] : "";
    if (const auto number = TypedNumber::read(cell))
    {
        return *number;
    }
    refuseLine(path_, row.line,
               "'" + cell + "' in column " + std::to_string(column + 1)
                   + " is not a number");
}

double UserTable::value(const Row& row, const TypedNumber& number,
                        const std::string& text) const
{
    if (const auto meant = number.value(decimalMarks_))
    {
        return *meant;
    }
    refuseLine(path_, row.line,
               "the comma in '" + text
                   + "' could mark decimals or thousands. Write the number "
                     "with a decimal point, or with no mark");
}

double UserTable::number(const Row& row, std::size_t column) const
{
    const TypedNumber number = typed(row, column);
    return value(row, number, row.cells[column]);
}

double UserTable::number(const Row& row, const std::string& part) const
{
    if (const auto number = TypedNumber::read(part))
    {
        return value(row, *number, part);
    }
    refuseLine(path_, row.line, "'" + part + "' is not a number");
}

std::string UserTable::unit(const Row& row, std::size_t column) const
{
    return boost::to_lower_copy(typed(row, column).unit());
}

} // namespace Foam::fireside
