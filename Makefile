# "make test" needs Go and nothing else. "make help" lists the rest.

# Folders with a go.mod. All but the root keep heavy requirements away from users.
MODULES = $(patsubst %/go.mod,%,$(shell find . -name go.mod -not -path '*/testdata/*' | sort))
# Of those, bench/peers needs a C compiler and SuiteSparse.
HAVE_SUITESPARSE = echo '\#include <suitesparse/btf.h>' | $$(go env CC) $$(go env CGO_CFLAGS) -E - >/dev/null 2>&1

BENCH ?= .
SIZE ?= 1000
PASSES ?= 8

.PHONY: help test test-modules test-cross test-avx512 test-cluster lint api generate tidy \
	bench bench-peers bench-steps bench-docs reproduce suitesparse

help: ## list the targets
	@awk -F ':.*## ' '/^[a-z0-9-]+:.*## / { printf "  %-13s %s\n", $$1, $$2 }' Makefile

test: ## test the library and the commands
	go test ./...

test-modules: suitesparse ## build and test the other modules (needs SuiteSparse)
	@set -e; for module in $(filter-out .,$(MODULES)); do \
		echo "go build, go test: $$module"; \
		go build -C $$module -o /dev/null ./...; \
		go test -C $$module ./...; \
	done

test-cross: ## test on arm64, an x86 without AVX2 and a 32-bit big-endian CPU (needs qemu-user)
	.ci/cross

test-avx512: ## test the avx512 backend on any x86, in some minutes (needs Bochs, and names its packages)
	.ci/avx512

test-cluster: ## run the census on a private one-node Slurm (needs root)
	cluster/test.sh

lint: bin/staticcheck suitesparse ## gofmt, go vet and staticcheck on every module (needs SuiteSparse)
	@files=$$(gofmt -l .) && test -z "$$files" || { echo "gofmt would change: $$files" >&2; exit 1; }
	@set -e; for module in $(MODULES); do \
		echo "go vet, staticcheck: $$module"; \
		(cd $$module && go vet ./... && "$(CURDIR)/bin/staticcheck" ./...); \
	done
	bin/staticcheck -tags purego,steps ./...
	GOARCH=arm64 bin/staticcheck ./kernels

api: ## compare the exported API with that of the releases
	.ci/api

generate: ## regenerate the assembly with avo
	go generate ./...

tidy: ## go mod tidy in every module
	@set -e; for module in $(MODULES); do go mod tidy -C $$module; done

bench: bin/benchstat ## set the backends side by side; BENCH=regexp and SIZE=n choose
	go test -run '^$$' -bench '$(BENCH)' -benchtime 50ms -count 6 ./bench -size $(SIZE) >bin/bench.txt || { cat bin/bench.txt; exit 1; }
	@bin/benchstat -col /backend bin/bench.txt

bench-peers: suitesparse ## race against SuiteSparse, PF+ and push-relabel; ARGS=-h lists the modes
	go build -C bench/peers -o ../../bin/peers .
	bin/peers $(ARGS)

bench-steps: suitesparse ## what each step of a route gains and loses; MTX=folder adds real matrices, ARGS='-step NAME' chooses
	go build -C bench/peers -tags steps -o ../../bin/steps .
	bin/steps steps $(ARGS) $(MTX)

bench-docs: suitesparse ## measure anew for docs/performance.md and the README; PARTS=names chooses, MTX=folders adds real matrices
	go build -C bench/peers -o ../../bin/ . ./report
	bin/report -passes $(PASSES) $(PARTS)

reproduce: ## repeat the paper's experiments
	go run -C cmd/reproduce . $(ARGS)

bin/staticcheck: tools/go.mod
	go build -C tools -o ../$@ honnef.co/go/tools/cmd/staticcheck

bin/apidiff: tools/go.mod
	go build -C tools -o ../$@ golang.org/x/exp/cmd/apidiff

bin/benchstat: tools/go.mod
	go build -C tools -o ../$@ golang.org/x/perf/cmd/benchstat

suitesparse:
	@$(HAVE_SUITESPARSE) || { \
		echo 'bench/peers needs a C compiler and SuiteSparse:'; \
		echo '  Debian, Ubuntu  apt-get install gcc libsuitesparse-dev'; \
		echo '  Fedora          dnf install gcc suitesparse-devel'; \
		echo '  macOS           brew install suite-sparse'; \
		echo 'If it is not where the compiler looks, add -I to CGO_CFLAGS and -L to CGO_LDFLAGS.'; \
		exit 1; } >&2
