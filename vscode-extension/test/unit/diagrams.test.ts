/** The layouts and routes of the AMBIT/G page. */
import assert from "node:assert/strict";
import { test } from "node:test";
import type { NodeType, Rule, RunState, Step } from "../../src/views/ambitProtocol";
import { dataDiagram, graphDiagram, ruleDiagram } from "../../webview/ambit/content";
import { gridLayout, type Tie } from "../../webview/ambit/grid";
import { type Obstacle, Router } from "../../webview/ambit/route";
import { rowsOf } from "../../webview/ambit/rows";
import { boundaryPoint, headingOf, shapeOf } from "../../webview/ambit/shapes";
import { type Point, randomNumbers } from "../../webview/geometry";

const EAST = { x: 1, y: 0 };
const SOUTH = { x: 0, y: 1 };
const CELL: NodeType = {
  name: "cell",
  shape: "square",
  links: [{ name: "next", origin: "e" }, { name: "down" }, { name: "up" }],
};

function tie(from: number, to: number, heading: Point): Tie {
  return { from, to, heading, weight: 2 };
}

/** A run's data from links such as "V0 arcs A1". A node's first letter tells its type. */
function run(written: string[], last?: Partial<Step>, more: string[] = []): RunState {
  const links = written.map((line) => line.split(" ") as [string, string, string]);
  const names = [...new Set([...links.flatMap(([from, , to]) => [from, to]), ...more])].sort();
  const type = (name: string) => ({ V: "vertex", A: "arc", G: "graph" })[name.charAt(0)] ?? "cell";
  return {
    steps: 1,
    finished: false,
    message: "",
    trace: [],
    types: [CELL],
    totalNodes: names.length,
    last: last && { rule: "R", success: true, changed: [], matched: [], dummies: [], ...last },
    nodes: names.map((name, id) => ({
      id,
      name,
      type: type(name),
      record: /^[VA]\d/.exec(name)?.[0],
    })),
    links: links.map(([from, link, to]) => ({
      from: names.indexOf(from),
      link,
      to: names.indexOf(to),
      constant: false,
    })),
  };
}

function cellsByName(state: RunState): Record<string, string> {
  return Object.fromEntries(
    [...rowsOf(state).cells].map(([id, { x, y }]) => [state.nodes[id]?.name, `${x},${y}`]),
  );
}

test("links that can all point their own way do so", () => {
  const cells = gridLayout([0, 1, 2, 3], [tie(0, 1, EAST), tie(1, 2, EAST), tie(1, 3, SOUTH)]);
  const { x, y } = cells.get(0) as Point;
  assert.deepEqual(
    [1, 2, 3].map((node) => cells.get(node)),
    [
      { x: x + 1, y },
      { x: x + 2, y },
      { x: x + 1, y: y + 1 },
    ],
  );
});

test("any diagram gives each node a cell of its own, the same each time", () => {
  const random = randomNumbers();
  for (let size = 1; size <= 12; size++) {
    const nodes = Array.from({ length: size }, (_, node) => node);
    const any = () => Math.floor(random() * size);
    const ties = nodes.map(() => tie(any(), any(), random() < 0.5 ? EAST : SOUTH));
    const cells = gridLayout(nodes, ties);
    assert.equal(new Set([...cells.values()].map(({ x, y }) => `${x} ${y}`)).size, size);
    assert.deepEqual(gridLayout(nodes, ties), cells);
  }
});

test("a new node moves none that is well placed", () => {
  const before = gridLayout([0, 1], [tie(0, 1, EAST)]);
  const after = gridLayout([0, 1, 2], [tie(0, 1, EAST), tie(1, 2, SOUTH)], before);
  assert.deepEqual([after.get(0), after.get(1)], [before.get(0), before.get(1)]);
});

test("a link is straight if it can be, and otherwise goes round the node in its way", () => {
  const [left, middle, right] = [0, 120, 240].map((x) => ({ x, y: 0, width: 40, height: 40 })) as [
    Obstacle,
    Obstacle,
    Obstacle,
  ];
  const route = (target: Obstacle, thorough: boolean) =>
    new Router([left, middle, right], thorough).route(left, { x: 20, y: 0 }, EAST, target);
  const hitsMiddle = (trail: Point[]) =>
    trail.some(({ x, y }) => Math.abs(x - 120) < 20 && Math.abs(y) < 20);
  assert.deepEqual(route(middle, true).bends, []);
  assert.deepEqual(route(middle, true).trail.at(-1), { x: 100, y: 0 });
  assert.equal(hitsMiddle(route(right, true).trail), false);
  assert.equal(hitsMiddle(route(right, false).trail), true);
});

test("links without an origin share out the free points of the compass", () => {
  assert.deepEqual(
    ["next", "down", "up"].map((link) => headingOf(CELL, link)),
    [EAST, SOUTH, { x: -1, y: 0 }],
  );
});

test("a link starts on the outline of its node", () => {
  assert.deepEqual(boundaryPoint(shapeOf(CELL), { x: 1, y: 1 }), { x: 19, y: 19 });
  assert.deepEqual(boundaryPoint(shapeOf({ ...CELL, shape: "diamond" }), { x: 1, y: -1 }), {
    x: 11,
    y: -11,
  });
});

test("each vertex heads a row of its arcs, and arcs that nothing leads to come last", () => {
  const state = run(["G first V0", "V0 arcs A2", "A2 next A0", "V1 arcs A1"], undefined, ["A3"]);
  assert.deepEqual(cellsByName(state), {
    G: "0,-1",
    V0: "0,0",
    A2: "1,0",
    A0: "2,0",
    V1: "0,1",
    A1: "1,1",
    A3: "1,2",
  });
  assert.deepEqual([...rowsOf(state).loose], [3]);
});

test("a list that a program has closed into a circle is still one row", () => {
  assert.deepEqual(cellsByName(run(["V0 arcs A0", "A0 next A1", "A1 next A0"])), {
    V0: "0,0",
    A0: "1,0",
    A1: "2,0",
  });
});

test("an arc's tip is written in it, and drawn only when a step sets it", () => {
  const links = ["V0 arcs A0", "A0 tip V1"];
  const quiet = graphDiagram(run(links));
  assert.deepEqual(quiet.nodes[0]?.lines, ["A0", "→ V1"]);
  assert.deepEqual(
    quiet.links.map(({ name }) => name),
    ["arcs"],
  );
  const stepped = graphDiagram(run(links, { changed: [{ from: 0, link: "tip" }] }));
  assert.deepEqual(
    stepped.links.map(({ name, classes }) => `${name} ${classes[0]}`),
    ["arcs variable", "tip changed"],
  );
});

test("a failed step shows on the data and on the rule, with the dummies found so far", () => {
  const mismatch = { place: 1, from: 1, link: "next", message: "" };
  const state = run(["a next b", "b next c"], {
    mismatch,
    dummies: [{ dummy: "?x", node: 1, name: "b" }],
  });
  const data = dataDiagram(state);
  assert.deepEqual([data.nodes[1]?.tag, data.nodes[1]?.classes], ["?x", ["failed"]]);
  assert.deepEqual(
    data.links.map(({ classes }) => classes[0]),
    ["variable", "failed"],
  );

  const place = { line: 0, character: 0 };
  const rule: Rule = {
    name: "R",
    range: { start: place, end: place },
    nodes: [
      { id: 0, name: "a", label: "a", notNames: [] },
      { id: 1, label: "?x", notNames: ["c"] },
    ],
    links: [
      { from: 0, link: "next", to: 1, set: false },
      { from: 1, link: "next", to: 0, set: false },
    ],
  };
  const drawn = ruleDiagram([CELL], rule, state.last);
  assert.deepEqual([drawn.nodes[1]?.lines, drawn.nodes[1]?.tag], [["?x", "≠ c"], "b"]);
  assert.deepEqual(
    drawn.links.map(({ classes }) => classes.includes("failed")),
    [false, true],
  );
});
