import assert from "node:assert/strict";
import { test } from "node:test";
import { lengthTrouble } from "../../src/lengths";
import type { Scene } from "../../src/views/protocol";
import type { Point } from "../../webview/geometry";
import { bow, routesOf, SPACING } from "../../webview/graph/routes";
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

test("parallel edges bow apart round a vertex, and a layout's bends are kept", () => {
  const ends: [number, number][] = [
    [0, 1],
    [0, 2],
    [0, 2],
    [1, 1],
    [1, 2],
  ];
  const [straight, first, second, loop, bent] = routesOf({
    drawing: { edges: ends.map(([from, to], arc) => ({ arc, from, to, length: "1" })) },
    places: { 0: { x: 0, y: 0 }, 1: { x: 1, y: 0 }, 2: { x: 2, y: 0 } },
    bends: { 4: [{ x: 1.25, y: 0.5 }] },
  } as unknown as Scene);
  assert.deepEqual([straight?.curved, loop?.curved], [false, false]);
  assert.ok(0 < Number(first?.aside[0]) && Number(first?.aside[0]) < Number(second?.aside[0]));
  assert.deepEqual([bent?.along, bent?.aside], [[0.25], [SPACING / 2]]);
});

test("a late batch of trees, or one that comes twice, is ignored", () => {
  const walk = new TreeWalk({ count: "9", first: [0], changes: [[0, 2]] });
  walk.extend(0, { count: "9", first: [0], changes: [[0, 2]] });
  walk.extend(5, { count: "9", first: [0], changes: [[4, 6]] });
  assert.equal(walk.wanted, 1);
});
