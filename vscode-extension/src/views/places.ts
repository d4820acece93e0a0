/** Keeps each vertex where it is while the text changes. Its number may change, and so may its name. */
import type { Arrangement, Drawing, Edge, Place, Vertex } from "./protocol";

/** How many deleted vertices are remembered, so that Undo puts them back in their places. */
const MOST_DEPARTED = 100;

type Ends = Pick<Edge, "arc" | "from" | "to">;

interface Placed extends Pick<Vertex, "index" | "name" | "x" | "y"> {
  place: Place;
}

/** The last arrangement of a graph. It is plain data, so that it can be stored. */
export interface Places {
  id: string;
  vertices: Placed[];
  edges: Ends[];
  bends: Arrangement["bends"];
  departed: Placed[];
}

/** What is left of an arrangement in a changed graph. */
export interface Kept extends Pick<Places, "bends" | "departed"> {
  places: Arrangement["places"];
  /** Whether the graph still has the same vertices and edges. */
  unchanged: boolean;
}

export function placesOf(
  { id, vertices, edges }: Drawing,
  { places, bends }: Pick<Arrangement, "places" | "bends">,
  departed: Placed[] = [],
): Places {
  return {
    id,
    vertices: vertices.map(({ index, name, x, y }) => {
      return { index, name, x, y, place: places[index] ?? { x: 0, y: 0 } };
    }),
    edges: edges.map(({ arc, from, to }) => ({ arc, from, to })),
    bends,
    departed,
  };
}

/** The edges at a vertex that has moved become straight. */
export function move(places: Places, index: number, place: Place): void {
  const vertex = places.vertices.find((one) => one.index === index);
  if (vertex) vertex.place = place;
  for (const { arc, from, to } of places.edges) {
    if (from === index || to === index) delete places.bends[arc];
  }
}

/** Whether the edges of the smaller graph are those of the larger without one vertex. */
function lacksOnly(vertex: number, smaller: Ends[], larger: Ends[]): boolean {
  const lowered = (end: number) => (end > vertex ? end - 1 : end);
  let next = 0;
  return (
    larger.every(({ from, to }) => {
      if (from === vertex || to === vertex) return true;
      const edge = smaller[next++];
      return edge?.from === lowered(from) && edge.to === lowered(to);
    }) && next === smaller.length
  );
}

/** How many vertices at the start, and how many at the end, are the same in both. */
function commonEnds(before: Places, after: Drawing): [number, number] {
  const [old, now] = [before.vertices, after.vertices];
  const least = Math.min(old.length, now.length);
  let [head, tail] = [0, 0];
  while (head < least && old[head]?.name === now[head]?.name) head++;
  while (tail < least && old.at(-1 - tail)?.name === now.at(-1 - tail)?.name) tail++;
  if (Math.abs(old.length - now.length) === 1 && after.whole) {
    // Among vertices of one name, only the edges tell which has come or gone.
    const [smaller, larger] = old.length < now.length ? [before, after] : [after, before];
    for (let at = head; at >= least - tail; at--) {
      if (lacksOnly(at, smaller.edges, larger.edges)) return [at, least - at];
    }
  }
  return [head, Math.min(tail, least - head)];
}

/** What each vertex was before, if anything, and the vertices that are no longer there. */
function match(before: Places, after: Drawing): [(Placed | undefined)[], Placed[]] {
  const [old, now] = [before.vertices, after.vertices];
  const [head, tail] = commonEnds(before, after);
  const left = new Set(old.slice(head, old.length - tail));
  const byName = new Map<string, Placed[]>();
  for (const one of [...left].reverse()) {
    const namesakes = byName.get(one.name) ?? [];
    namesakes.push(one);
    byName.set(one.name, namesakes);
  }
  const matches = now.map(({ name }, at) => {
    if (at < head) return old[at];
    return at >= now.length - tail ? old.at(at - now.length) : byName.get(name)?.pop();
  });
  for (const one of matches) if (one) left.delete(one);

  const renamed = matches.indexOf(undefined);
  const [only] = left;
  if (left.size === 1 && old.length === now.length && only?.index === now[renamed]?.index) {
    matches[renamed] = only;
    left.clear();
  }
  const departed = [...left, ...before.departed].slice(0, MOST_DEPARTED);
  const returned = matches.map((found, at) => {
    const earlier = found ? -1 : departed.findIndex(({ name }) => name === now[at]?.name);
    return earlier < 0 ? found : departed.splice(earlier, 1)[0];
  });
  return [returned, departed];
}

/**
 * The places that carry over to a new version of the graph. None do if it is another graph, or if
 * the file's own positions have changed and `followsFile` says that those are shown. The vertices
 * in `added` go where the user put them, and are no sign of another graph.
 */
export function carryOver(
  before: Places,
  after: Drawing,
  followsFile: boolean,
  added: ReadonlyMap<number, Place> = new Map(),
): Kept | undefined {
  const ends = ({ arc, from, to }: Ends) => `${arc} ${from} ${to}`;
  const oldEdges = new Set(before.edges.map(ends));
  const sameEdges = after.edges.filter((edge) => oldEdges.has(ends(edge)));
  const unchanged =
    before.vertices.length === after.vertices.length &&
    sameEdges.length === oldEdges.size &&
    sameEdges.length === after.edges.length;
  if (before.id !== after.id && !unchanged) return undefined;

  const [matches, departed] = match(before, after);
  const places: Kept["places"] = {};
  let strangers = 0;
  for (const [at, { index, x, y }] of after.vertices.entries()) {
    const old = matches[at];
    const moved = old?.x !== undefined && x !== undefined && (old.x !== x || old.y !== y);
    if (moved && followsFile && after.geometric) return undefined;
    const place = added.get(index) ?? old?.place;
    if (place) places[index] = place;
    else strangers++;
  }
  if (strangers > 1 && 2 * strangers > after.vertices.length) return undefined;

  const stayed = new Set(
    matches.filter((old, at) => old?.index === after.vertices[at]?.index).map((old) => old?.index),
  );
  const bends: Kept["bends"] = {};
  for (const { arc, from, to } of sameEdges) {
    const bend = before.bends[arc];
    if (bend && stayed.has(from) && stayed.has(to)) bends[arc] = bend;
  }
  return { places, bends, departed, unchanged: unchanged && strangers + added.size === 0 };
}
