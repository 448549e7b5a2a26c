import assert from "node:assert/strict";
import { renameSync, rmSync } from "node:fs";
import { test } from "node:test";
import { TRUNK, machine } from "./machine.mjs";

/** A checkout that has been built once, by a Trunk that first runs the shell in `DURING`. */
function built(context) {
  const pc = machine(context);
  pc.mock(
    "trunk",
    `if [ "$1" = --version ]; then echo trunk ${TRUNK}; exit; fi
     eval "$DURING"
     mkdir -p dist && echo release >dist/index.html`,
  );
  pc.write("src/lib.rs", 'const TABLE: &str = include_str!(\n    "../data/table.csv"\n);');
  pc.write("src/proofs.rs", 'include_str!(concat!("../lean/", stringify!($name), ".lean"))');
  for (const file of ["src/ui/mod.rs", "data/table.csv", "lean/Bound.lean", "static/theme.css", "index.html"])
    pc.write(file, "");
  const rebuilds = (variables) => pc.run("make site", variables).calls.includes("trunk build --release");
  assert.ok(rebuilds());
  return { pc, rebuilds };
}

test("nothing is rebuilt until a source changes", (context) => {
  const { pc, rebuilds } = built(context);
  pc.write("README.md", "new");
  pc.write("lean/.lake/Bound.olean", "built");
  pc.write("dist/coupled-tasks.html", "the single file");
  pc.run("touch src/lib.rs");
  assert.ok(!rebuilds());
});

test("any change to a source brings one rebuild", (context) => {
  const { pc, rebuilds } = built(context);
  const edited =
    "src/ui/mod.rs src/new.rs data/table.csv lean/Bound.lean static/theme.css index.html Trunk.toml";
  const changes = [
    ...edited.split(" ").map((file) => () => pc.write(file, "changed")),
    () => pc.run("echo >>Cargo.toml"),
    () => pc.run("echo >>Cargo.lock"),
    () => renameSync(pc.path("src/new.rs"), pc.path("src/newer.rs")),
    () => rmSync(pc.path("static/theme.css")),
    () => pc.mock("rustc", 'if [ "$1" = --version ]; then echo newer; else echo "$HOME"; fi'),
    () => pc.write("dist/index.html", "a debug build"),
    () => rmSync(pc.path("dist"), { recursive: true }),
  ];
  for (const [i, change] of changes.entries()) {
    change();
    assert.ok(rebuilds(), `change ${i}`);
  }
  assert.ok(!rebuilds());
  assert.ok(rebuilds({ CARGO_PROFILE_RELEASE_OPT_LEVEL: "z" }));
});

test("a build that fails, or that an edit overtakes, is made again", (context) => {
  const { pc, rebuilds } = built(context);
  pc.write("src/lib.rs", "changed");
  assert.notEqual(pc.run("make site", { DURING: "exit 1" }).status, 0);
  assert.ok(rebuilds({ DURING: "echo >>src/lib.rs" }));
  assert.ok(rebuilds());
});

test("make bench runs every benchmark, or the one named, with its files", (context) => {
  const pc = machine(context);
  const planned = (settings) => pc.run(`make -n bench ${settings}`).output.match(/(?<=node bench\/).*\S/g);
  assert.deepEqual(
    planned("").join(" "),
    "page.mjs loading.mjs search.mjs families.mjs cycles.mjs sliders.mjs extremes.mjs marking.mjs heuristic.mjs",
  );
  assert.deepEqual(planned("ONLY=cycles IDENTICAL='my file.csv'"), ['cycles.mjs "my file.csv"']);
  assert.equal(planned("INSTANCES=some").at(-1), 'folder.mjs "some"');
});
