# Each target installs what it needs: see scripts/with-tools.sh.
TOOLS := scripts/with-tools.sh

.PHONY: serve site dist test bench screenshot

serve: site
	$(TOOLS) build node scripts/serve.mjs

site:
	$(TOOLS) build trunk build --release --offline

dist: site
	$(TOOLS) build node scripts/single-file.mjs

test: dist
	$(TOOLS) test scripts/check.sh

# INSTANCES=folder adds a folder of instance files.
bench: dist
	$(TOOLS) bench node bench/page.mjs
	$(TOOLS) bench node bench/search.mjs
	$(if $(INSTANCES),$(TOOLS) bench node bench/folder.mjs "$(INSTANCES)")

screenshot: dist
	$(TOOLS) test node scripts/screenshot.mjs
