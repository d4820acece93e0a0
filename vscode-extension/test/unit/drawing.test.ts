import assert from "node:assert/strict";
import { test } from "node:test";
import { lengthTrouble } from "../../src/lengths";
import type { Point } from "../../webview/geometry";
import { bow, SPACING } from "../../webview/graph/routes";
import { TreeWalk } from "../../webview/graph/treeWalk";

test("a length is a whole number of 64 bits", () => {
  for (const text of ["0", " 7 ", "-9223372036854775808"])
    assert.equal(lengthTrouble(text), undefined);
  for (const text of ["", "2.5", "1,000", "0x10"]) assert.match(lengthTrouble(text) ?? "", /whole/);
  assert.match(lengthTrouble("9223372036854775808") ?? "", /too large/);
});

test("only an edge that would run through a vertex bows", () => {
  const row = [0, 1, 2].map((i) => ({ x: i * SPACING, y: 0 })) as [Point, Point, Point];
  assert.equal(bow(row[0], row[1], row, 0), 0);
  assert.ok(bow(row[0], row[2], row, 0) > 0);
});

test("a walk through the trees goes both ways, and asks for more until it has all", () => {
  const walk = new TreeWalk({ count: "3", first: [0, 2], changes: [[0, 4]] });
  assert.equal(walk.wanted, 1);
  walk.extend(1, { count: "3", first: [0, 2], changes: [[2, 0]] });
  assert.equal(walk.wanted, undefined);
  for (let i = 0; i < 5; i++) walk.forward();
  assert.deepEqual([walk.atEnd, walk.change, [...walk.tree].sort()], [true, [2, 0], [0, 4]]);
  for (let i = 0; i < 5; i++) walk.back();
  assert.deepEqual([walk.step, walk.change, [...walk.tree].sort()], [0, undefined, [0, 2]]);
});
