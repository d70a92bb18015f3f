# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
#
# The unit tests and all that they call, under the address and undefined-behaviour
# sanitizers. From the project's folder: make -f tests/unit/sanitized.mk

folder := tests/unit/Make/sanitized$(FIRESIDE_BUILD)
sources := $(wildcard src/physics/*.C src/physics/*/*.C tests/unit/*.C) \
    $(addprefix src/common/input/,TypedNumber.C UserTable.C tableAcross.C textFile.C)
objects := $(sources:%.C=$(folder)/%.o)

flags := -std=c++17 -O1 -g1 -fsanitize=address,undefined -fno-sanitize-recover=all \
    -D_GLIBCXX_ASSERTIONS -Isrc $(if $(BOOST_ARCH_PATH),-isystem $(BOOST_ARCH_PATH)/include) \
    -DNoRepository -DWM_$(WM_PRECISION_OPTION) -DWM_LABEL_SIZE=$(WM_LABEL_SIZE) \
    -DOPENFOAM=$(FIRESIDE_FOAM_API) \
    $(patsubst %,-isystem $(FIRESIDE_FOAM_HEADERS)/%/lnInclude,OpenFOAM OSspecific/POSIX)

$(folder)/unitTests: $(objects)
	$(CXX) $(flags) $^ -L$(FOAM_LIBBIN) -Wl,-rpath,$(FOAM_LIBBIN) -lOpenFOAM \
	    -lgtest -lgtest_main -lpthread -o $@

$(folder)/%.o: %.C
	mkdir -p $(@D)
	$(CXX) $(flags) -MMD -MP -c $< -o $@

-include $(objects:.o=.d)
