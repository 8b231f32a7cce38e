# Each target installs what it needs beyond Go, Node.js and make.

VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo dev)
PREFIX ?= $(if $(filter 0,$(shell id -u)),/usr/local,$(HOME)/.local)
ADDR ?= 127.0.0.1:8080
export VERSION

MODULE := github.com/gsas-playground/gsas
WASM := GOOS=js GOARCH=wasm
BUILD_GSAS := CGO_ENABLED=0 go build -trimpath -tags site -ldflags "-s -w -X main.version=$(VERSION)"
PLATFORMS := linux-amd64 linux-arm64 darwin-amd64 darwin-arm64 windows-amd64 windows-arm64

# Inlining adds a tenth to the WebAssembly's size, so only the solvers' inner loops get it.
INLINED := math/... gonum.org/v1/gonum/floats $(addprefix $(MODULE)/core/,game learn exact solve internal/...)
BUILD_WASM := $(WASM) go build -trimpath -buildvcs=false -ldflags "-s -w" -gcflags=all=-l $(INLINED:%=-gcflags=%=)
export WASM_MODULES := $(patsubst wasm/internal/engine/module_%.go,%,$(wildcard wasm/internal/engine/module_*.go))

LINTER_VERSION := v2.15.0
TOOLS ?= $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/gsas-playground
LINTER := $(TOOLS)/golangci-lint-$(LINTER_VERSION)/golangci-lint
PACKAGES := web/node_modules/.package-lock.json

# Runs web/scripts/$(1).ts, which Node.js 20 cannot do by itself. The bundle goes where it can import the packages.
script = cd web && npx esbuild scripts/$(1).ts --bundle --platform=node --format=esm --packages=external \
	--log-level=warning --outfile=node_modules/.scripts/$(1).mjs && node node_modules/.scripts/$(1).mjs

.PHONY: run dev build site wasm install release test test-go test-wasm test-unit test-page test-firefox test-release lint bench clean
.NOTPARALLEL:

run: build
	bin/gsas serve --addr $(ADDR)

dev: $(PACKAGES)
	export ADDR=$(ADDR); $(call script,dev)

build: site
	$(BUILD_GSAS) -o bin/gsas ./cmd/gsas

site: wasm $(PACKAGES)
	$(call script,build)
	rm -rf cmd/gsas/site && cp -R dist/site cmd/gsas/site

wasm:
	$(foreach name,$(WASM_MODULES),$(BUILD_WASM) -tags module,$(name) -o build/$(name).wasm ./wasm &&) true

install: build
	mkdir -p "$(DESTDIR)$(PREFIX)/bin"
	install -m 755 bin/gsas "$(DESTDIR)$(PREFIX)/bin/gsas"

release: site
	rm -rf build/release
	$(foreach platform,$(PLATFORMS),GOOS=$(word 1,$(subst -, ,$(platform))) GOARCH=$(word 2,$(subst -, ,$(platform))) \
		$(BUILD_GSAS) -o build/release/$(platform)/ ./cmd/gsas &&) true
	$(call script,release)

test: test-go test-wasm test-unit test-page

test-go:
	go test ./...

# Go's WebAssembly has room for only a small environment.
test-wasm:
	$(WASM) go test -exec "env -i 'PATH=$$PATH' '$$(go env GOROOT)/lib/wasm/go_js_wasm_exec'" ./core/...

test-unit: wasm $(PACKAGES)
	cd web && npx vitest run

test-page: build
	cd web && node --test tests/node/*.test.mjs
	cd web && CHROMIUM="$$(scripts/find-browser.sh chromium)" && export CHROMIUM && npx playwright test

test-firefox: build
	cd web && FIREFOX="$$(scripts/find-browser.sh firefox)" && export FIREFOX && node --test tests/firefox/smoke.test.mjs

test-release: release
	.ci/check-release

lint: $(LINTER) site
	"$(LINTER)" run --build-tags site ./...
	$(WASM) "$(LINTER)" run ./core/... ./wasm/...
	cd web && npx biome ci --colors=off --error-on-warnings . && npx tsc -p . && npx tsc -p src/workers

bench: build
	export CHROMIUM="$$(web/scripts/find-browser.sh chromium)"; $(call script,bench)

clean:
	rm -rf bin build dist cmd/gsas/site web/test-results

$(PACKAGES): web/package.json web/package-lock.json
	cd web && npm ci --no-audit --no-fund
	touch $@

$(LINTER):
	GOBIN="$(dir $@)" go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINTER_VERSION)
