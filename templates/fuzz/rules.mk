# Builds and runs the fuzz targets. The suite's top Makefile includes it. Part of the askeleton runtime.
#
#   FUZZ_TIME=10       seconds for each target; with 0, each only runs its seeds and corpus
#   FUZZ_ONLY=parse    only the targets whose path holds one of these words
#   FUZZ_ARGS=...      more options for libFuzzer
#   FUZZ_CC, FUZZ_CXX, FUZZ_FLAGS

FUZZ_TIME ?= 10
FUZZ_CC ?= clang
FUZZ_CXX ?= clang++
# Arithmetic that overflows on extreme numbers is left unchecked: nearly every function has some.
FUZZ_FLAGS ?= -g -O1 -fsanitize=address,undefined -fno-sanitize-recover=undefined \
  -fno-sanitize=signed-integer-overflow,shift-base,float-cast-overflow,pointer-overflow

# Each group is a folder of targets, with the objects and libraries that they share.
# One whose tests are gone is passed over.
fuzz_groups :=
find_fuzz_groups = find -H $1 -name '.?*' -prune -o -path '*/fuzz/targets.mk' \
  -exec sh -c 'test -f "$${0%/*}/../Makefile"' {} \; -print
include $(shell $(call find_fuzz_groups,$(call shell_word,./$(value ASKELETON_ONLY))) | LC_ALL=C sort | sed 's/[][ *?]/\\&/g')

all_fuzzers := $(foreach group,$(fuzz_groups),$(addprefix $(group)/,$($(group).fuzzers)))
is_wanted = $(strip $(foreach part,$(or $(FUZZ_ONLY),/),$(findstring $(part),$1)))
fuzzers := $(strip $(foreach fuzzer,$(all_fuzzers),$(if $(call is_wanted,$(fuzzer)),$(fuzzer))))
fuzz_runs := $(addprefix fuzz/,$(fuzzers))

fuzz_build := $(ASKELETON_BUILD)/fuzz
fuzz_programs := $(addprefix $(fuzz_build)/programs/,$(fuzzers))
# It holds what the fuzzers find, and outlives `make clean`.
fuzz_work := .fuzz

askeleton_fuzz_support.c.o.arguments = -std=gnu11 -I.askeleton .askeleton/fuzz/askeleton_fuzz_support.c
group_of = $(patsubst %/,%,$(dir $1))
fuzz_objects_of = $(addprefix $(fuzz_build)/objects/,$($1.object) $($(call group_of,$1).objects) askeleton_fuzz_support.c.o)
fuzz_objects := $(sort $(foreach fuzzer,$(fuzzers),$(call fuzz_objects_of,$(fuzzer))))

fuzz_flags = -I.askeleton/fuzz -w -fsanitize=fuzzer-no-link $(FUZZ_FLAGS) $(EXTRA_CPPFLAGS)
fuzz_compile.c = $(FUZZ_CC) $($1.arguments) $(fuzz_flags) $(EXTRA_CFLAGS)
fuzz_compile.cpp = $(FUZZ_CXX) $($1.arguments) $(fuzz_flags) $(EXTRA_CXXFLAGS)
fuzz_link = $(FUZZ_CXX) -fsanitize=fuzzer $(FUZZ_FLAGS) $(EXTRA_CXXFLAGS) $(EXTRA_LDFLAGS)
fuzz_limit = $(if $(filter 0,$(FUZZ_TIME)),-runs=0,-max_total_time=$(FUZZ_TIME))

.PHONY: $(fuzz_runs)

fuzz-build: $(fuzz_programs)
	@$(if $(fuzzers),:,echo 'There is no fuzz target here. Each fuzz/targets.mk says what was left out.')

fuzz: $(fuzz_runs) $(if $(fuzzers),,fuzz-build)

# A target runs in a folder of its own, where libFuzzer also leaves the inputs that fail.
$(fuzz_runs): fuzz/%: $(fuzz_build)/programs/%
	@echo 'Fuzzing $*'; mkdir -p $(fuzz_work)/$*/corpus
	$(quiet)suite=$$PWD; seeds="$$suite"/$($(call group_of,$*).folder)/seeds/$(notdir $*); cd $(fuzz_work)/$*; \
	[ -d "$$seeds" ] || seeds=corpus; \
	if "$$suite/$<" $(fuzz_limit) -max_len=4096 -timeout=10 -close_fd_mask=3 $(FUZZ_ARGS) corpus "$$seeds" >log 2>&1; \
	then tail -n 1 log; \
	else sed -e '/^#[0-9]/d; /^INFO:/d; /NEW_FUNC/d; / in fuzzer::/d; /^Shadow bytes/,/ABORTING/d' log; \
	  echo "The log and the input are in $$PWD"; exit 1; fi

$(foreach fuzzer,$(fuzzers),$(eval $(fuzz_build)/programs/$(fuzzer): $(call fuzz_objects_of,$(fuzzer))))
$(fuzz_programs): $(fuzz_build)/programs/%:
	@mkdir -p $(@D); echo 'Linking $*'
	$(quiet)$(fuzz_link) $(call fuzz_objects_of,$*) $(EXTRA_LIBS) $($(call group_of,$*).libraries) -o $@

$(fuzz_objects): $(fuzz_build)/objects/%: $(fuzz_build)/command | $(fuzz_build)/probe
	@rm -f $@; mkdir -p $(@D); echo 'Compiling $*'
	$(quiet)$(call fuzz_compile$(suffix $(basename $*)),$*) -MD -MP $(list_inputs) -c -o $@
	@$(write_dependencies)

$(fuzz_build)/command: always
	@$(call remember,$(call fuzz_compile.c,any) $(call fuzz_compile.cpp,any) $(fuzz_link) $(EXTRA_LIBS) $(absolute_root))

$(fuzz_build)/probe: $(fuzz_build)/command
	@echo 'extern "C" int LLVMFuzzerTestOneInput(const unsigned char*, unsigned long) { return 0; }' | \
	$(fuzz_link) -x c++ - -o $@ || { \
	  echo 'Fuzzing needs Clang with its libFuzzer and sanitizer runtimes.'; \
	  echo 'On Debian or Ubuntu: apt-get install clang libclang-rt-dev'; \
	  echo 'For a Clang of another name, set FUZZ_CC and FUZZ_CXX.'; exit 1; } >&2

-include $(wildcard $(fuzz_objects:.o=.d))
