package org.graphbase.draw.geometry;

import java.util.Arrays;
import java.util.function.IntConsumer;

/** Finds the numbered things near a place, by hashing the square cells that they touch. */
public final class CellIndex {
  private final double cell;

  /** Entries are numbered from 1, so that 0 ends a chain. */
  private final int[] heads;

  private int[] nexts = new int[16];
  private int[] things = new int[16];
  private long[] keys = new long[16];
  private int count;

  public CellIndex(double cell, int expected) {
    this.cell = cell;
    heads = new int[Integer.highestOneBit(Math.max(16, expected)) * 4];
  }

  public void add(int thing, double x, double y) {
    link(thing, key(cellOf(x), cellOf(y)));
  }

  public void add(int thing, Box box) {
    for (long column = cellOf(box.left()); column <= cellOf(box.right()); column++) {
      for (long row = cellOf(box.top()); row <= cellOf(box.bottom()); row++) {
        link(thing, key(column, row));
      }
    }
  }

  /** Visits each thing once for every cell that it shares with a box. */
  public void forEachNear(Box box, IntConsumer action) {
    for (long column = cellOf(box.left()); column <= cellOf(box.right()); column++) {
      for (long row = cellOf(box.top()); row <= cellOf(box.bottom()); row++) {
        long key = key(column, row);
        for (int entry = heads[bucket(key)]; entry != 0; entry = nexts[entry]) {
          if (keys[entry] == key) {
            action.accept(things[entry]);
          }
        }
      }
    }
  }

  private void link(int thing, long key) {
    if (++count == things.length) {
      nexts = Arrays.copyOf(nexts, 2 * count);
      things = Arrays.copyOf(things, 2 * count);
      keys = Arrays.copyOf(keys, 2 * count);
    }
    things[count] = thing;
    keys[count] = key;
    nexts[count] = heads[bucket(key)];
    heads[bucket(key)] = count;
  }

  private int cellOf(double coordinate) {
    return (int) Math.floor(coordinate / cell);
  }

  private static long key(long column, long row) {
    return (column << 32) + row;
  }

  private int bucket(long key) {
    return (int) ((key * 0x9E3779B97F4A7C15L) >>> 32) & (heads.length - 1);
  }
}
