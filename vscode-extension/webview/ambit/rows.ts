/** Lays an ordinary graph out as Knuth draws its storage: a row for each vertex and its arcs. */
import type { RunState } from "../../src/views/ambitProtocol";
import type { Point } from "../geometry";

/** The width of the rows for arcs that no link leads to. */
const LOOSE_COLUMNS = 4;

export interface Rows {
  cells: Map<number, Point>;
  /** The arcs that nothing leads to, such as those that the program has deleted. */
  loose: Set<number>;
}

export function rowsOf({ nodes, links }: Pick<RunState, "nodes" | "links">): Rows {
  const ofType = (name: string) => nodes.filter(({ type }) => type === name).map(({ id }) => id);
  const leaving = (node: number) => links.filter(({ from }) => from === node);
  const next = new Map(
    links.filter(({ link }) => link === "next").map((one) => [one.from, one.to]),
  );
  const loose = new Set(ofType("arc"));
  const chainFrom = (first: number): number[] => {
    const chain = new Set<number>();
    for (let arc = first; loose.has(arc) && !chain.has(arc); arc = next.get(arc) ?? -1)
      chain.add(arc);
    return [...chain];
  };
  const extend = (row: number[], first: number) => {
    for (const arc of chainFrom(first)) {
      row.push(arc);
      loose.delete(arc);
    }
  };
  /** The longest chain goes first, so that a link into the middle of a list does not split it. */
  const extendByAll = (row: number[], node: number) => {
    const heads = leaving(node).map(({ to }) => to);
    for (const head of heads.sort((a, b) => chainFrom(b).length - chainFrom(a).length))
      extend(row, head);
  };

  const vertices = ofType("vertex");
  const rows = vertices.map((vertex) => {
    const row: number[] = [];
    extend(row, leaving(vertex).find(({ link }) => link === "arcs")?.to ?? -1);
    return row;
  });
  const cells = new Map(vertices.map((vertex, y) => [vertex, { x: 0, y }]));
  for (const [y, vertex] of vertices.entries()) extendByAll(rows[y] ?? [], vertex);
  const tokens = nodes.filter(({ record }) => !record);
  for (const { id } of tokens) {
    const row: number[] = [];
    extendByAll(row, id);
    if (row.length > 0) rows.push(row);
  }
  for (let at = 0; at < loose.size; at += LOOSE_COLUMNS)
    rows.push([...loose].slice(at, at + LOOSE_COLUMNS));
  for (const [y, row] of rows.entries())
    for (const [x, arc] of row.entries()) cells.set(arc, { x: x + 1, y });

  // G heads the vertices. Any other token has a column of its own, and follows what it points to.
  let column = 0;
  for (const { id, type } of tokens) {
    const target = leaving(id)
      .map(({ to }) => cells.get(to))
      .find(Boolean);
    cells.set(id, type === "graph" ? { x: 0, y: -1 } : { x: --column, y: target?.y ?? -1 });
  }
  return { cells, loose };
}
