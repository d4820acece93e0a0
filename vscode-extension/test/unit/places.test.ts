import assert from "node:assert/strict";
import { test } from "node:test";
import { carryOver, type Places, placesOf } from "../../src/views/places";
import type { Drawing } from "../../src/views/protocol";

/** One letter for each vertex's name, and two digits for each edge. */
function graph(names: string, edges = "", more: Partial<Drawing> = {}): Drawing {
  return {
    id: "graph",
    summary: "",
    directed: false,
    whole: true,
    scale: "small",
    geometric: false,
    vertices: [...names].map((name, index) => ({ index, name, more: false, rank: index })),
    edges: (edges.match(/\d\d/g) ?? []).map(([from, to], at) => {
      return { arc: 2 * at, from: Number(from), to: Number(to), length: "1" };
    }),
    attributes: [],
    legend: [],
    ...more,
  };
}

/** Vertex k is put at x = k. */
function inARow(drawing: Drawing): Places {
  const places = drawing.vertices.map(({ index }) => ({ x: index, y: 0 }));
  return placesOf(drawing, { places: { ...places }, bends: {} });
}

/** Where the vertices of the last version are, with a dash for one that has no place yet. */
function after(first: Drawing, ...versions: Drawing[]): string | undefined {
  let [places, row] = [inARow(first), ""];
  for (const version of versions) {
    const kept = carryOver(places, version, true);
    if (!kept) return undefined;
    places = placesOf(version, kept, kept.departed);
    row = version.vertices.map(({ index }) => kept.places[index]?.x ?? "-").join("");
  }
  return row;
}

test("vertices keep their places when one is added, deleted or renamed", () => {
  assert.equal(after(graph("abcd"), graph("abcde")), "0123-");
  assert.equal(after(graph("abcd"), graph("acd")), "023");
  assert.equal(after(graph("abcd"), graph("axcd")), "0123");
  assert.equal(after(graph("abcd"), graph("dbca")), "3120");
});

test("a deleted vertex comes back to its place", () => {
  assert.equal(
    after(graph("abcd"), graph("acd"), graph("ad"), graph("acd"), graph("abcd")),
    "0123",
  );
});

test("the edges tell which of several namesakes was deleted", () => {
  const [star, rest] = [graph("xxxx", "01 02 03 23"), graph("xxx", "01 02 12")];
  assert.equal(after(star, rest), "023");
  assert.equal(after(star, rest, star), "0123");
});

test("another graph starts afresh, but a new id alone changes nothing", () => {
  assert.equal(after(graph("abcd", "01"), graph("abcd", "12", { id: "other" })), undefined);
  assert.equal(after(graph("abcd"), graph("wxyz")), undefined);
  assert.equal(after(graph("abcd", "01"), graph("abcd", "01", { id: "other" })), "0123");
});

test("vertices added faster than they are drawn go where they were put", () => {
  const added = new Map([1, 2, 3].map((index) => [index, { x: 10 * index, y: 0 }]));
  const kept = carryOver(inARow(graph("a")), graph("abcd"), true, added);
  assert.deepEqual(
    Object.values(kept?.places ?? {}).map(({ x }) => x),
    [0, 10, 20, 30],
  );
  assert.equal(kept?.unchanged, false);
});

test("the file's own positions win when they change, if they are what is shown", () => {
  const at = (...xs: number[]) => {
    const vertices = xs.map((x, index) => ({
      index,
      name: `${index}`,
      more: false,
      rank: 0,
      x,
      y: 0,
    }));
    return graph("", "", { geometric: true, vertices });
  };
  assert.equal(after(at(1, 2, 3), at(1, 2, 3, 0)), "012-");
  assert.equal(after(at(1, 2, 3), at(1, 2, 9)), undefined);
  assert.ok(carryOver(inARow(at(1, 2, 3)), at(1, 2, 9), false)?.unchanged);
});
