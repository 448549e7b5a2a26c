#!/usr/bin/env bash
# Every linter and test. Run it through `make test`, which installs the tools and builds dist/ first.
set -euxo pipefail

cargo fmt --check
node scripts/imports.mjs
node scripts/wildcards.mjs
cargo clippy --locked --all-targets --no-default-features -- -D warnings
cargo clippy --locked --all-targets --all-features -- -D warnings
cargo clippy --locked --all-targets --all-features --target wasm32-unknown-unknown -- -D warnings
RUSTDOCFLAGS="-D warnings" cargo doc --locked --no-deps

prettier --check --log-level warn "**/*.{mjs,js,ts,css}" --ignore-path .gitignore
eslint --max-warnings 0
tsc
stylelint "static/**/*.css"
shellcheck --external-sources scripts/*.sh scripts/tools/*.sh .ci/run
ruff check bench examples
ruff format --check bench examples
mypy --strict bench examples
check-jsonschema --builtin-schema github-workflows .github/workflows/*.yml
check-jsonschema --builtin-schema citation-file-format CITATION.cff

node --test tests/scripts/*.test.mjs
cargo test --locked
playwright test
