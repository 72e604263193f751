# Builds the three native libraries. Maven runs this through ./build.
#
#   liblocus-shim.so   takes OCCT's symbols; needs only libc, so it is safe in any process
#   liblocus-hooks.so  the hooks, loaded by the shim once it has checked the host's OCCT
#   liblocus-jni.so    shapes, files and Booleans for Java

OUT ?= ../../../target/native
OBJ ?= ../../../target/objects
OCCT_INCLUDE ?= /usr/include/opencascade
OCCT_LIB ?= $(dir $(realpath $(shell $(CXX) -print-file-name=libTKBO.so)))
JDK ?= $(patsubst %/bin/javac,%,$(realpath $(shell command -v javac)))

SONAME = $(shell objdump -p $(OCCT_LIB)/libTKBO.so | awk '$$1 == "SONAME" { print $$2 }')
FLAGS := -std=c++17 -O1 -fPIC -Wall -Wextra -Werror -MMD -MP -I. -DOCC_CONVERT_SIGNALS \
  -DOCCT_NO_DEPRECATED \
  -isystem $(OCCT_INCLUDE) -isystem "$(JDK)/include" -isystem "$(JDK)/include/linux"
LINK := -shared -s -Wl,-z,defs -Wl,-z,nodelete -Wl,-rpath,'$$ORIGIN' -L$(OUT) -L$(OCCT_LIB) \
  $(if $(filter environment,$(origin OCCT_LIB)),-Xlinker -rpath=$(OCCT_LIB))
MODELING := -lTKBO -lTKTopAlgo -lTKGeomAlgo -lTKBRep -lTKGeomBase -lTKG3d -lTKG2d -lTKMath -lTKernel
# OCCT 7.8 renamed the libraries for STEP and IGES.
EXCHANGE := $(if $(wildcard $(OCCT_LIB)/libTKDESTEP.so),-lTKDESTEP -lTKDEIGES,-lTKSTEP -lTKIGES) \
  -lTKXSBase -lTKShHealing -lTKMesh

objects = $(patsubst %.cpp,$(OBJ)/%.o,$(wildcard $(addsuffix /*.cpp,$(1))))

all: $(OUT)/liblocus-jni.so

$(OUT)/liblocus-shim.so: $(call objects,shim) | $(OUT)
	$(CC) $(LINK) -Wl,-soname,$(@F) -o $@ $^ -ldl -pthread

$(OUT)/liblocus-hooks.so: $(call objects,wire hooks whole) | $(OUT)
	$(CXX) $(LINK) -Wl,-soname,$(@F) -o $@ $^ $(MODELING) -ldl -pthread

# The shim comes first, so that the dynamic linker finds its symbols before OCCT's.
$(OUT)/liblocus-jni.so: $(call objects,jni) $(OUT)/liblocus-shim.so $(OUT)/liblocus-hooks.so
	$(CXX) $(LINK) -o $@ $(filter %.o,$^) -Wl,--no-as-needed -llocus-shim -Wl,--as-needed \
	  -llocus-hooks $(EXCHANGE) $(MODELING) -pthread

$(OBJ)/shim/%.o: FLAGS += -fno-exceptions -fasynchronous-unwind-tables -DOCCT_SONAME='"$(SONAME)"'
# A hook stands in for a member function, so it sets that class's private fields.
$(OBJ)/%Hook.o: FLAGS += -fno-access-control

$(OBJ)/%.o: %.cpp Makefile
	@mkdir -p $(@D)
	$(CXX) $(FLAGS) $(CXXFLAGS) -c -o $@ $<

$(OUT):
	mkdir -p $@

format:
	@clang-format -i $(wildcard */*.cpp */*.hpp)

.PHONY: all format
-include $(wildcard $(OBJ)/*/*.d)
