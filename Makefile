# Short cuts around CMake that first install any missing Debian packages.
JOBS ?= $(shell getconf _NPROCESSORS_ONLN 2>/dev/null || echo 2)
BUILD ?= build
CMAKE_FLAGS ?=
WEB_FLAGS ?=
FUZZ_SECONDS ?= 300
SANITIZE := -fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS
CTEST_FLAGS = --parallel $(JOBS) --output-on-failure --no-tests=error
MAKEFLAGS += --no-print-directory

.PHONY: crayon configure verify web lean lean-library test test-long test-web test-lean test-slow faults debian13 conda clang libcxx arm64 sanitize fuzz lint bench results deb clean
.NOTPARALLEL:

crayon: configure
	cmake --build $(BUILD) --parallel $(JOBS) --target crayon

configure:
	@scripts/install-packages.sh build
	cmake -S . -B $(BUILD) $(CMAKE_FLAGS)

verify:
	@scripts/install-packages.sh build
	@echo 'Building crayon; $(BUILD)/build.log has the details.'
	@mkdir -p $(BUILD) && $(MAKE) crayon >$(BUILD)/build.log 2>&1 || { cat $(BUILD)/build.log >&2; exit 1; }
	$(BUILD)/crayon check gen6 --max-nodes 8
	$(BUILD)/crayon check tf5 --max-nodes 10
	$(BUILD)/crayon check pf5 --max-nodes 11
	@for name in gen6 tf5 pf5; do $(BUILD)/crayon prove $$name --certificate $(BUILD)/$$name.proof --brief || exit; done

web:
	@scripts/install-packages.sh web
	JOBS=$(JOBS) CMAKE_FLAGS='$(WEB_FLAGS)' scripts/build-web.sh crayon_page
	mkdir -p $(BUILD) && cp build-web/crayon.html $(BUILD)/crayon.html

lean-library:
	@scripts/conda-install.sh build-lean/toolchain lean4=4.33
	cd lean && ../build-lean/toolchain/bin/lake build

lean: crayon lean-library
	for name in gen6 tf5 pf5; do $(BUILD)/crayon certify results/claims/proofs/$$name.proof --lean build-lean/$$name.lean >/dev/null || exit; done
	printf 'build-lean/%s.lean\n' tf5 gen6 pf5 | xargs -t -n 1 -P $(JOBS) build-lean/toolchain/bin/lean -DwarningAsError=true

test: configure
	cmake --build $(BUILD) --parallel $(JOBS) --target crayon_tests
	ctest --test-dir $(BUILD) $(CTEST_FLAGS) -L quick

test-long: configure
	@scripts/install-packages.sh test
	cmake --build $(BUILD) --parallel $(JOBS)
	ctest --test-dir $(BUILD) $(CTEST_FLAGS) -L long

test-web: configure web
	@scripts/install-packages.sh test firefox
	@scripts/conda-install.sh build-web/geckodriver geckodriver
	JOBS=$(JOBS) scripts/build-web.sh crayon_web_tests
	ctest --test-dir build-web $(CTEST_FLAGS)
	cmake --build $(BUILD) --parallel $(JOBS) --target crayon_browser_tests
	PATH="$$PATH:$(CURDIR)/build-web/geckodriver/bin" ctest --test-dir $(BUILD) $(CTEST_FLAGS) -L web

test-lean: configure lean-library
	cmake --build $(BUILD) --parallel $(JOBS) --target crayon_tests
	ctest --test-dir $(BUILD) $(CTEST_FLAGS) -L lean

test-slow: configure lean-library
	cmake --build $(BUILD) --parallel $(JOBS) --target crayon_tests
	$(BUILD)/tests/crayon_tests '[slow]'

faults:
	@scripts/install-packages.sh build test
	scripts/inject-faults.sh

debian13:
	@scripts/install-packages.sh debian13
	scripts/in-debian13.sh make verify test CMAKE_FLAGS='$(CMAKE_FLAGS)'

conda:
	CMAKE_FLAGS='$(CMAKE_FLAGS)' scripts/in-conda.sh verify test

clang:
	@scripts/install-packages.sh build clang
	CC=clang-22 CXX=clang++-22 cmake -S . -B build-clang -DCRAYON_WARNINGS_AS_ERRORS=ON
	cmake --build build-clang --parallel $(JOBS) --target crayon_tests
	ctest --test-dir build-clang $(CTEST_FLAGS) -L quick

# Debian's C++ libraries are built for libstdc++, so this compiles our sources, each alone, and links nothing.
libcxx:
	@scripts/install-packages.sh build clang
	CC=clang-22 CXX=clang++-22 cmake -S . -B build-libcxx -DCRAYON_UNITY=OFF -DCRAYON_WARNINGS_AS_ERRORS=ON -DCMAKE_BUILD_TYPE=None -DCMAKE_CXX_FLAGS=-stdlib=libc++
	cmake --build build-libcxx --parallel $(JOBS) --target crayon_units crayon_core

arm64:
	@scripts/install-packages.sh arm64
	scripts/arm64-sysroot.sh build-arm64/sysroot
	cmake -S . -B build-arm64 --toolchain cmake/Arm64.cmake -DCRAYON_WORKBENCH=OFF -DCRAYON_WARNINGS_AS_ERRORS=ON
	cmake --build build-arm64 --parallel $(JOBS) --target crayon_tests
	aarch64-linux-gnu-objdump -d $$(find build-arm64 -name 'kernel_portable.cpp.o') | grep -Ec '(and|orr|bic).*v[0-9]+\.16b'
	qemu-aarch64 -L build-arm64/sysroot build-arm64/tests/crayon_tests '[agreement]'

sanitize:
	@scripts/install-packages.sh build test
	cmake -S . -B build-sanitize -DCMAKE_BUILD_TYPE=None -DCMAKE_CXX_FLAGS='-O1 $(SANITIZE)' -DCMAKE_C_FLAGS='-O1 $(SANITIZE)'
	cmake --build build-sanitize --parallel $(JOBS)
	ctest --test-dir build-sanitize $(CTEST_FLAGS)

fuzz:
	@scripts/install-packages.sh build fuzz
	CC=clang CXX=clang++ cmake -S . -B build-fuzz -DCMAKE_BUILD_TYPE=None -DCMAKE_CXX_FLAGS='-O1 $(SANITIZE) -fsanitize=fuzzer-no-link'
	cmake --build build-fuzz --parallel $(JOBS) --target crayon_fuzz
	mkdir -p build-fuzz/corpus && cp algorithms/*.rules tests/stored/trace-* tests/cases/forged/* build-fuzz/corpus
	build-fuzz/tests/crayon_fuzz -max_total_time=$(FUZZ_SECONDS) -timeout=10 -max_len=4096 \
	  -artifact_prefix=tests/cases/fuzz/ build-fuzz/corpus tests/cases/graphs tests/cases/readings tests/cases/fuzz

lint:
	@scripts/install-packages.sh build lint
	scripts/lint.sh

ifdef BASELINE
BASELINE_FOLDER := $(CURDIR)/build-baseline/$(shell git rev-parse --short '$(BASELINE)^{commit}')
SECTIONS ?= baseline baseline-untuned baseline-proofs
endif

bench: configure
	@scripts/install-packages.sh bench
ifdef BASELINE
	mkdir -p '$(BASELINE_FOLDER)' && git archive '$(BASELINE)' | tar -xC '$(BASELINE_FOLDER)'
	$(MAKE) -C '$(BASELINE_FOLDER)' crayon BUILD=build
endif
ifneq ($(filter web,$(or $(SECTIONS),web)),)
	$(MAKE) web
endif
ifneq ($(filter lean,$(or $(SECTIONS),lean)),)
	$(MAKE) lean-library
endif
	cmake --build $(BUILD) --parallel $(JOBS) --target crayon_bench
	CRAYON_TABLES='$(TABLES)' CRAYON_BASELINE='$(BASELINE_FOLDER)/build/crayon' $(BUILD)/tests/crayon_bench $(SECTIONS)

results: crayon
	scripts/quick-results.sh

deb: configure
	@scripts/install-packages.sh package
	cmake --build build --parallel $(JOBS) --target crayon_installables
	cd build && cpack -G DEB

clean:
	rm -rf build build-*
