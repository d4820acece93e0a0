import assert from "node:assert/strict";
import { test } from "node:test";
import type { Drawing } from "../../src/views/protocol";
import { distance, type Point } from "../../webview/geometry";
import { arrange, bow, layoutsFor, SPACING } from "../../webview/graph/layout";
import { TreeWalk } from "../../webview/graph/treeWalk";

function graph(n: number, pairs: [number, number][]): Drawing {
  return {
    id: "",
    summary: "",
    directed: false,
    whole: true,
    geometric: false,
    vertices: Array.from({ length: n }, (_, index) => ({ index, name: "", more: false })),
    edges: pairs.map(([from, to], arc) => ({ arc, from, to, length: "1" })),
  };
}

const ring = (n: number) =>
  graph(
    n,
    Array.from({ length: n }, (_, i) => [i, (i + 1) % n]),
  );

test("a circuit comes out round, and the same each time", () => {
  const places = arrange(ring(12), "Distances");
  const across = [0, 1, 2, 3, 4, 5].map((i) =>
    distance(places.get(i) as Point, places.get(i + 6) as Point),
  );
  assert.ok(Math.max(...across) / Math.min(...across) < 1.05);
  assert.deepEqual(arrange(ring(12), "Distances"), places);
});

test("components and isolated vertices keep apart", () => {
  const points = [
    ...arrange(
      graph(9, [
        [0, 1],
        [1, 2],
        [3, 4],
        [5, 5],
      ]),
      "Distances",
    ).values(),
  ];
  for (const [i, point] of points.entries()) {
    for (const other of points.slice(0, i)) assert.ok(distance(point, other) > 0.8 * SPACING);
  }
});

test("graphs of no vertex and of one have a layout", () => {
  assert.equal(arrange(graph(0, []), "Distances").size, 0);
  assert.deepEqual([...arrange(graph(1, []), "Distances").values()], [{ x: 0, y: 0 }]);
});

test("a complete graph goes on a circle", () => {
  assert.equal(
    layoutsFor(
      graph(4, [
        [0, 1],
        [0, 2],
        [0, 3],
        [1, 2],
        [1, 3],
        [2, 3],
      ]),
    )[0],
    "Circle",
  );
  assert.equal(layoutsFor(ring(12))[0], "Distances");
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
