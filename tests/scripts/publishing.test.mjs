import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

const WORKFLOW = readFileSync(".github/workflows/pages.yml", "utf8");

/** Each action's first major version that needs no Node 20, which GitHub's runners no longer have. */
const FIRST_ON_NODE_24 = { checkout: 5, "setup-node": 5, "upload-pages-artifact": 5, "deploy-pages": 5 };

test("the workflow's actions run on Node 24", () => {
  const uses = [...WORKFLOW.matchAll(/uses: actions\/(\S+)@v(\d+)/g)];
  assert.equal(uses.length, WORKFLOW.match(/uses:/g).length);
  for (const [line, action, major] of uses) assert.ok(major >= FIRST_ON_NODE_24[action], line);
});

test("the workflow's compiler is pinned, as it denies warnings", () => {
  assert.match(WORKFLOW, /container: rust:1\.\d+\.\d+-/);
});
