import assert from "node:assert/strict";
import { test } from "node:test";
import { faults } from "../../scripts/imports.mjs";

const faultsOf = (sources) => faults(new Map(Object.entries(sources)));

test("imports may run down the layers, and between a folder and its files", () => {
  const sources = {
    "chart/mod.rs": "use crate::{model::Time, study::{verdict, proof as p}};\nuse self::axis::Axis;",
    "chart/axis.rs":
      "// See crate::ui.\nuse super::Rows;\n#[cfg(test)]\nmod tests {\n use crate::state::State;\n}",
  };
  assert.deepEqual(faultsOf(sources), []);
});

test("an import that runs up is named, however it is written", () => {
  for (const code of [
    "use crate::text::words;",
    "use crate::{\n  model::Time,\n  text::{a, b},\n};",
    "use super::super::text::words;",
    "fn f() { crate::text::words::g() }",
  ])
    assert.deepEqual(faultsOf({ "study/verdict.rs": code }), ["study/verdict.rs imports text"], code);
});

test("the browser outside ui, a new top folder and a cycle are named", () => {
  assert.deepEqual(faultsOf({ "chart/svg.rs": "use web_sys::Node;" }), ["chart/svg.rs knows the browser"]);
  assert.deepEqual(faultsOf({ "utils/mod.rs": "" }), ["utils/mod.rs is in no layer"]);
  const ring = {
    "chart/a.rs": "use super::b::B;",
    "chart/b.rs": "use super::{c, Scene};",
    "chart/c.rs": "use crate::chart::a::A;",
  };
  assert.deepEqual(faultsOf(ring), ["a cycle among chart/a, chart/b, chart/c"]);
});

test("the page formats numbers only through text::number, and an error's message as it likes", () => {
  for (const call of ["time.pretty()", "times.map(Time::pretty)", "grouped(n)", 'counted(n, "task")']) {
    const code = `fn label() { ${call} }`;
    assert.deepEqual(faultsOf({ "chart/axis.rs": code }), [
      "chart/axis.rs formats a number without text::number",
    ]);
    assert.deepEqual(faultsOf({ "text/number.rs": code, "formats/write.rs": code }), []);
    assert.deepEqual(faultsOf({ "ui/api.rs": `fn refuse() { Error::limit(${call}) }` }), []);
  }
});
