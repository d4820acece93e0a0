/**
 * Assigns nodes to grid cells, so that each link points as nearly as possible in its own direction.
 * A greedy start is improved by seeded annealing, so the same diagram always looks the same.
 */
import { distance, moved, ORIGIN, type Point, randomNumbers, relativeTo } from "../geometry";

export interface Tie {
  from: number;
  to: number;
  heading: Point;
  weight: number;
}

/** Above this number of ties, counting crossings would be too slow. */
const FEW_TIES = 60;
/** The cost of moving a node from its previous cell; lower if its ties have little weight. */
const UNREST = 1.2;

class Grid {
  readonly cells = new Map<number, Point>();
  private readonly holders = new Map<string, number>();

  at(node: number): Point {
    return this.cells.get(node) ?? ORIGIN;
  }

  holder({ x, y }: Point): number | undefined {
    return this.holders.get(`${x} ${y}`);
  }

  /** Swaps with the node that is in the cell, if there is one. */
  put(node: number, cell: Point): void {
    const [old, other] = [this.cells.get(node), this.holder(cell)];
    if (old) this.holders.delete(`${old.x} ${old.y}`);
    if (old && other !== undefined) this.set(other, old);
    this.set(node, cell);
  }

  putNear(node: number, wanted: Point): void {
    for (let ring = 0; ; ring++) {
      const offsets = Array.from({ length: 2 * ring + 1 }, (_, i) =>
        i % 2 ? -(i + 1) / 2 : i / 2,
      );
      const cell = offsets
        .flatMap((y) => offsets.map((x) => moved(wanted, { x, y })))
        .find((one) => this.holder(one) === undefined);
      if (cell) {
        this.set(node, cell);
        return;
      }
    }
  }

  private set(node: number, cell: Point): void {
    this.cells.set(node, cell);
    this.holders.set(`${cell.x} ${cell.y}`, node);
  }
}

/** The greedy start: places next the node with the heaviest tie to a placed one. */
function placeGreedily(grid: Grid, nodes: number[], ties: Tie[]): void {
  const heaviestFirst = ties.toSorted((a, b) => b.weight - a.weight);
  const placed = (node: number) => grid.cells.has(node);
  for (const node of [...heaviestFirst.map(({ from }) => from), ...nodes]) {
    if (!placed(node)) grid.putNear(node, ORIGIN);
    for (;;) {
      const tie = heaviestFirst.find(({ from, to }) => placed(from) !== placed(to));
      if (!tie) break;
      if (placed(tie.from)) grid.putNear(tie.to, moved(grid.at(tie.from), tie.heading));
      else grid.putNear(tie.from, moved(grid.at(tie.to), tie.heading, -1));
    }
  }
}

function strain(grid: Grid, { from, to, heading, weight }: Tie): number {
  const [start, end] = [grid.at(from), grid.at(to)];
  const ahead = moved(start, heading);
  const cosine =
    (relativeTo(end, start, ahead).along * distance(start, ahead)) / distance(start, end);
  return weight * (0.7 * distance(ahead, end) + 1 - cosine);
}

function runsOver(grid: Grid, tie: Tie, node: number): boolean {
  const { along, aside } = relativeTo(grid.at(node), grid.at(tie.from), grid.at(tie.to));
  return along > 0.01 && along < 0.99 && Math.abs(aside) < 0.3;
}

function straddles(grid: Grid, tie: Tie, other: Tie): boolean {
  const side = (node: number) =>
    relativeTo(grid.at(node), grid.at(other.from), grid.at(other.to)).aside;
  return side(tie.from) * side(tie.to) < -1e-6;
}

/** The cell of each node. Nodes keep their `previous` cells unless moving is a clear gain. */
export function gridLayout(
  nodes: number[],
  allTies: Tie[],
  previous = new Map<number, Point>(),
): Map<number, Point> {
  const ties = allTies.filter(({ from, to, weight }) => from !== to && weight > 0);
  const grid = new Grid();
  for (const [node, cell] of previous) if (nodes.includes(node)) grid.put(node, cell);
  placeGreedily(grid, nodes, ties);

  const tiesAt = new Map(
    nodes.map((node) => [node, ties.filter(({ from, to }) => from === node || to === node)]),
  );
  const others = ties.length <= FEW_TIES ? { ties, nodes } : { ties: [], nodes: [] };
  const cost = (node: number | undefined): number => {
    if (node === undefined) return 0;
    const hasMoved = distance(previous.get(node) ?? grid.at(node), grid.at(node)) > 0;
    const isLoose = tiesAt.get(node)?.every(({ weight }) => weight < 1);
    let sum = hasMoved ? UNREST / (isLoose ? 4 : 1) : 0;
    for (const tie of tiesAt.get(node) ?? []) {
      sum += strain(grid, tie);
      for (const other of others.ties)
        if (straddles(grid, tie, other) && straddles(grid, other, tie)) sum += 0.4;
      for (const other of others.nodes) if (runsOver(grid, tie, other)) sum += 0.8;
    }
    for (const tie of others.ties) if (runsOver(grid, tie, node)) sum += 0.8;
    return sum;
  };

  const random = randomNumbers();
  const any = <T>(list: T[]) => list[Math.floor(random() * list.length)];
  const tied = nodes.filter((node) => tiesAt.get(node)?.length);
  const rounds = Math.min(5000, (previous.size > 0 ? 120 : 400) * tied.length);
  const firstHeat = previous.size > 0 ? 0.1 : 0.5;
  for (let round = 0; round < rounds; round++) {
    const node = any(tied) ?? 0;
    const tie = any(tiesAt.get(node) ?? []);
    const near = grid.at(tie && random() < 0.5 ? tie.from + tie.to - node : node);
    const cell = moved(near, { x: any([-2, -1, -1, 0, 0, 1, 1, 2]) ?? 0, y: any([-1, 0, 1]) ?? 0 });
    const [old, other] = [grid.at(node), grid.holder(cell)];
    if (other === node) continue;
    const before = cost(node) + cost(other);
    grid.put(node, cell);
    const heat = firstHeat * Math.max(0, 1 - (1.3 * round) / rounds);
    if (cost(node) + cost(other) - before >= -heat * Math.log(random()) - 1e-9) grid.put(node, old);
  }
  return grid.cells;
}
