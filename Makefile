# Short cuts around CMake that first install any missing Debian packages.
JOBS ?= $(shell nproc 2>/dev/null || echo 2)
CMAKE_FLAGS ?=
FUZZ_SECONDS ?= 300
SANITIZE := -fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS
MAKEFLAGS += --no-print-directory

.PHONY: crayon configure verify test test-slow sanitize fuzz lint bench results deb clean
.NOTPARALLEL:

crayon: configure
	cmake --build build --parallel $(JOBS) --target crayon

configure:
	@scripts/install-packages.sh build
	cmake -S . -B build $(CMAKE_FLAGS)

verify: crayon
	build/crayon check gen6 --max-nodes 8
	build/crayon check tf5 --max-nodes 10
	build/crayon check pf5 --max-nodes 11

test: configure
	@scripts/install-packages.sh test
	cmake --build build --parallel $(JOBS)
	ctest --test-dir build --parallel $(JOBS) --output-on-failure --no-tests=error

test-slow: configure
	cmake --build build --parallel $(JOBS) --target crayon_tests
	build/tests/crayon_tests '[slow]'

sanitize:
	@scripts/install-packages.sh build test
	cmake -S . -B build-sanitize -DCMAKE_BUILD_TYPE=None -DCMAKE_CXX_FLAGS='-O1 $(SANITIZE)' -DCMAKE_C_FLAGS='-O1 $(SANITIZE)'
	cmake --build build-sanitize --parallel $(JOBS) --target crayon_tests
	ctest --test-dir build-sanitize --parallel $(JOBS) --output-on-failure --no-tests=error

fuzz:
	@scripts/install-packages.sh build fuzz
	CC=clang CXX=clang++ cmake -S . -B build-fuzz -DCMAKE_BUILD_TYPE=None -DCMAKE_CXX_FLAGS='-O1 $(SANITIZE) -fsanitize=fuzzer-no-link'
	cmake --build build-fuzz --parallel $(JOBS) --target crayon_fuzz
	mkdir -p build-fuzz/corpus && cp algorithms/*.rules tests/stored/trace-* build-fuzz/corpus
	build-fuzz/tests/crayon_fuzz -max_total_time=$(FUZZ_SECONDS) -timeout=10 -max_len=4096 \
	  -artifact_prefix=tests/cases/fuzz/ build-fuzz/corpus tests/cases/graphs tests/cases/readings tests/cases/fuzz

lint: configure
	@scripts/install-packages.sh lint
	scripts/lint.sh

bench: configure
	@scripts/install-packages.sh bench
	cmake --build build --parallel $(JOBS) --target crayon_bench
	build/tests/crayon_bench $(SECTIONS)

results: crayon
	scripts/quick-results.sh

deb: configure
	@scripts/install-packages.sh package
	cmake --build build --parallel $(JOBS) --target crayon_installables
	cd build && cpack -G DEB

clean:
	rm -rf build build-sanitize build-fuzz
