import type { Trees } from "../../src/views/protocol";

/** A position in the sequence of spanning trees, which is fetched in batches as needed. */
export class TreeWalk {
  readonly count: bigint;
  /** The edges of the current tree. */
  readonly tree: Set<number>;
  /** How many changes lead from the first tree to the current one. */
  step = 0;
  private readonly changes: Trees["changes"];

  constructor({ count, first, changes }: Trees) {
    this.count = BigInt(count);
    this.tree = new Set(first);
    this.changes = [...changes];
  }

  /** The edge that left and the edge that entered to make the current tree. */
  get change(): [number, number] | undefined {
    return this.changes[this.step - 1];
  }

  get atEnd(): boolean {
    return BigInt(this.step + 1) >= this.count;
  }

  /** The step from which more changes should now be fetched, if any. */
  get wanted(): number | undefined {
    const known = this.changes.length;
    return known - this.step < 50 && BigInt(known + 1) < this.count ? known : undefined;
  }

  extend(from: number, { changes }: Trees): void {
    if (from === this.changes.length) this.changes.push(...changes);
  }

  forward(): void {
    const change = this.changes[this.step];
    if (!change) return;
    this.tree.delete(change[0]);
    this.tree.add(change[1]);
    this.step++;
  }

  back(): void {
    const change = this.change;
    if (!change) return;
    this.tree.delete(change[1]);
    this.tree.add(change[0]);
    this.step--;
  }
}
