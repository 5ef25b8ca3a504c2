# Without make, as on Windows: "go generate ./...", then "go run ./gen/cmd/fitbook build" and "go test -timeout 40m ./...".

SHELL := bash
.SHELLFLAGS := -eu -o pipefail -c

FUZZTIME ?= 30s
# For dist: a list such as "linux/amd64 windows/amd64". Empty means all.
PLATFORMS ?=
# For dist. Empty means what "git describe" says.
VERSION ?=

LINTER_VERSION := v2.15.0
LINTER := .tools/$(LINTER_VERSION)/golangci-lint
APIDIFF_VERSION := v0.0.0-20261121134650-e1094eeca1b5
APIDIFF := .tools/$(APIDIFF_VERSION)/apidiff
NODE_MODULES := site/node_modules/.package-lock.json
BROWSER_TESTS := gen/browsertest
NPM := $(shell command -v npm)
# A test is slow if its name starts so.
SLOW := TestSlow

# The packages that have a Go file with a line that matches $(1), but for the browser's. $(2) is more flags for grep.
packages_with = $$(grep -rlE --include '*.go' $(2) '$(1)' calc gen internal site | sed 's|\(.*\)/.*|./\1|' | sort -u | \
	grep -v '^./$(BROWSER_TESTS)$$')

# The browser tests run apart and verbosely, since "go test" is otherwise silent about a skip.
test_in_browser = go test -v -timeout 40m $(1) ./$(BROWSER_TESTS) | \
	awk '/^=== / { next } { print; fflush() } /--- SKIP/ { skipped = 1 } \
	END { if (skipped) print "SKIPPED: some browser tests; the lines above say what each one needs" }'

.PHONY: book engine install test test-slow lint promises race fuzz bench temml dist clean

book: engine
	go run ./gen/cmd/fitbook build lessons -o public

# The engine of live books and the packed fonts, which the program embeds. Go knows best whether they are up to date.
engine:
	go generate ./...

install: engine
	go install ./gen/cmd/fitbook

test: engine $(if $(NPM),$(NODE_MODULES))
	go test -skip '^$(SLOW)' $$(go list ./... | grep -v '^fitbook/$(BROWSER_TESTS)$$')
	@$(if $(NPM),npm --prefix site test,echo "SKIPPED: the tests of the theme's scripts; they need npm")
	@$(call test_in_browser,-skip '^$(SLOW)')

test-slow: engine $(if $(NPM),$(NODE_MODULES))
	go test -run '^$(SLOW)' $(call packages_with,^func $(SLOW))
	@$(call test_in_browser,-run '^$(SLOW)')

# The linter includes "go vet" for this system. What is compiled for Windows is never run, so it is not optimised.
lint: $(LINTER) $(NODE_MODULES)
	$(LINTER) run ./...
	GOOS=windows go vet -gcflags='all=-N -l -dwarf=false' ./...
	GOOS=js GOARCH=wasm go vet ./gen/cmd/engine
	npm --prefix site run lint

# It needs the git history, from which it builds each release.
promises: $(APIDIFF)
	APIDIFF='$(CURDIR)/$(APIDIFF)' go test -count 1 -tags promises ./gen/promisetest

# A race needs goroutines, so this tests the packages that start them. The stories and the textbook take the rest
# of the program through those. Left to itself, the detector would sleep for a second after each command of a story.
STARTS_GOROUTINES := ^[[:space:]]*go [a-zA-Z]|errgroup|parallel\.[A-Z]|WaitGroup
race: export GORACE := atexit_sleep_ms=0
race: engine
	go test -race -timeout 30m -skip '^$(SLOW)' ./gen/cmd/fitbook \
		$(call packages_with,$(STARTS_GOROUTINES),--exclude-dir calc)
	go test -race -run Simulation ./calc
	go run -race ./gen/cmd/fitbook build lessons -o public

# "go test" fuzzes one target at a time. Its list gives a package's targets, and then the package.
fuzz:
	@go test -list '^Fuzz' ./... | awk '/^Fuzz/ { names[n++] = $$1 } /^ok/ { for (i = 0; i < n; i++) print $$2, names[i]; n = 0 }' | \
	while read -r package target; do \
		echo "$$target in $$package for $(FUZZTIME)"; \
		go test -run '^$$' -fuzz "^$$target\$$" -fuzztime $(FUZZTIME) "$$package" </dev/null; \
	done

bench: engine
	go test -p 1 -run '^$$' -bench . -benchmem ./...

temml:
	go test -count 1 -tags temml -run Temml -v ./gen/internal/tex

dist:
	go run ./gen/cmd/dist -o dist -version '$(VERSION)' $(PLATFORMS)

clean:
	rm -rf gen/internal/live/wasm/built/engine.* site/internal/fonts/built/*.woff2 public dist .tools site/node_modules gen/internal/tex/temmlcheck/node_modules

# Installed by version, the tools stay out of go.mod.
$(LINTER):
	GOBIN='$(CURDIR)/$(@D)' go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINTER_VERSION)

$(APIDIFF):
	GOBIN='$(CURDIR)/$(@D)' go install golang.org/x/exp/cmd/apidiff@$(APIDIFF_VERSION)

$(NODE_MODULES): site/package.json site/package-lock.json
	cd site && npm ci --no-audit --no-fund
	@touch $@
