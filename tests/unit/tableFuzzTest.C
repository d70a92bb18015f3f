// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "common/foamVersion.H"
#include "common/input/UserTable.H"
#include "physics/numerics/keyedRandom.H"

#include <gtest/gtest.h>

#include <cstdlib>
#include <fstream>

namespace
{

using fireside::physics::KeyedRandom;
using namespace std::string_literals;

const std::vector<std::string> samples{
    "T (°C),liquid (%)\n605,9.4\n606,26\n750,70\n785,100\n",
    "Ash 12\r\n\"T\r\n[K]\";melt;note\r\n1.073,5;0,5;a\r\n1.100,0;1,0;\r\nEnd",
    "# time   T_K\n  0 ms   300 K // cold\n  1e1 ms   1'800 K\n",
    "\xFF\xFE"
    "1\0\t\0"
    "2\0\n\0"
    "3\0\t\0"
    "4\0"s};

const std::vector<std::string> pieces{",",
                                      ";",
                                      "\t",
                                      " ",
                                      "|",
                                      "\"",
                                      "\n",
                                      "\r",
                                      "#",
                                      "//",
                                      "'",
                                      "%",
                                      "°",
                                      "(",
                                      "-",
                                      ".",
                                      "e99",
                                      "1,000",
                                      "K",
                                      "\xFF\xFE",
                                      "\xEF\xBB\xBF",
                                      "\0"s,
                                      "#N/A",
                                      std::string(300, '1'),
                                      std::string(300, ' ')};

std::string mutated(KeyedRandom& random)
{
    const auto below = [&](std::size_t count)
    { return std::size_t(random.uniform() * double(count)); };
    std::string text = samples[below(samples.size())];
    for (std::size_t left = 1 + below(6); left > 0; --left)
    {
        const std::vector<std::string> choices{
            "", pieces[below(pieces.size())], pieces[below(pieces.size())],
            std::string(1, char(below(256))),
            text.substr(below(text.size()), below(40))};
        text.replace(below(text.size()), below(2) * below(12),
                     choices[below(choices.size())]);
    }
    return text;
}

void readAll(const std::string& path)
{
    const Foam::fireside::UserTable table(path);
    for (const std::size_t column : table.numberColumns())
    {
        table.heading(column);
        for (const auto& row : table.rows())
        {
            ASSERT_TRUE(std::isfinite(table.number(row, column)));
            table.unit(row, column);
        }
    }
}

} // namespace

// FIRESIDE_FUZZ_TRIALS asks for a longer search.
TEST(UserTable, ASpoiltFileIsReadOrIsRefusedByName)
{
    const char* asked = std::getenv("FIRESIDE_FUZZ_TRIALS");
    const int trials = asked ? std::stoi(asked) : 3000;
    const std::string path = "fuzzed.csv";
    const bool threw = Foam::FatalIOError.throwExceptions(true);
    int refused = 0;
    for (int trial = 0; trial < trials; ++trial)
    {
        KeyedRandom random{trial};
        std::ofstream(path, std::ios::binary) << mutated(random);
        try
        {
            readAll(path);
        }
        catch (const Foam::IOerror& error)
        {
            ASSERT_NE(error.message().find(path), std::string::npos) << trial;
            ++refused;
        }
    }
    Foam::FatalIOError.throwExceptions(threw);
    std::remove(path.c_str());
    EXPECT_GT(refused, trials / 10);
    EXPECT_LT(refused, trials - trials / 10);
}
