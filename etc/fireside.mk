# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
#
# What Make/options needs to compile against Fireside: docs/extending.md

FOAM_PARTS = OpenFOAM OSspecific/POSIX finiteVolume finiteArea meshTools \
    surfMesh fileFormats sampling dynamicMesh dynamicFvMesh fvOptions \
    transportModels/compressible \
    TurbulenceModels/turbulenceModels TurbulenceModels/compressible \
    thermophysicalModels/basic thermophysicalModels/specie \
    thermophysicalModels/reactionThermo thermophysicalModels/SLGThermo \
    thermophysicalModels/thermophysicalProperties \
    thermophysicalModels/radiation combustionModels \
    lagrangian/basic lagrangian/intermediate lagrangian/distributionModels \
    lagrangian/spray \
    regionModels/regionModel regionModels/surfaceFilmModels \
    regionFaModels faOptions

# OpenFOAM multiplies temporary fields of tensors and vectors in place, through
# pointers that it marks as not overlapping, and GCC 12 then gets wrong
# products. So that mark is defined away.
FIRESIDE_INC = -std=c++17 -g0 -D__restrict__= \
    -Wall -Wextra -Wno-unused-parameter \
    -DFIRESIDE_VERSION=$(FIRESIDE_VERSION) \
    -I$(firstword $(wildcard $(FIRESIDE_DIR)/src $(FIRESIDE_DIR)/include)) \
    $(if $(wildcard $(BOOST_ARCH_PATH)/include/boost),-isystem $(BOOST_ARCH_PATH)/include) \
    $(foreach part,$(FOAM_PARTS),-isystem $(FIRESIDE_FOAM_HEADERS)/$(part)/lnInclude)

# For code that does not run for each cell or parcel in every step. It compiles
# in little over half the time.
FIRESIDE_QUICK = $(if $(filter Opt,$(WM_COMPILE_OPTION)),-O1)

FIRESIDE_LIBS = -L$(FIRESIDE_LIBBIN) -lfireside

# A header that an update has removed must not stop the build.
%.H: ;
