# Each target installs what it needs: see scripts/with-tools.sh.
TOOLS := scripts/with-tools.sh

.PHONY: serve site dist check test proofs monkey bench screenshot

serve: site
	$(TOOLS) build node scripts/serve.mjs

site:
	$(TOOLS) build node scripts/site.mjs

dist: site
	$(TOOLS) build node scripts/single-file.mjs

# The quick loop: no wasm build, no browser, and only the unit tests.
check:
	cargo fmt --check
	node scripts/imports.mjs
	cargo clippy --locked --all-targets -- -D warnings
	cargo test --locked --lib

test: dist
	$(TOOLS) test scripts/check.sh

proofs:
	$(TOOLS) proofs scripts/proofs.sh

# SEED=n takes other events, and EVENTS=n another number of them.
monkey: site
	MONKEY_SEED=$(or $(SEED),1) MONKEY_EVENTS=$(or $(EVENTS),100000) $(TOOLS) browser playwright test monkey.spec

# ONLY=name runs one of bench/*.mjs, such as the slow ablation. INSTANCES=folder adds a folder of instance files,
# and IDENTICAL=file gives cycles.mjs a file of identical tasks.
BENCHMARKS := $(or $(ONLY),page loading search families cycles sliders extremes marking heuristic $(if $(INSTANCES),folder))
folder_ARGUMENT := $(INSTANCES)
rival_ARGUMENT := $(INSTANCES)
cycles_ARGUMENT := $(IDENTICAL)

define run_benchmark
$(TOOLS) bench node bench/$1.mjs $(if $($1_ARGUMENT),"$($1_ARGUMENT)")

endef

bench: dist
	$(foreach name,$(BENCHMARKS),$(call run_benchmark,$(name)))

screenshot: dist
	$(TOOLS) browser node scripts/screenshot.mjs
