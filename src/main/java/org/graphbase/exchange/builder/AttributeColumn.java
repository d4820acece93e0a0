package org.graphbase.exchange.builder;

import java.math.BigDecimal;
import java.util.Arrays;
import org.graphbase.exchange.common.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The values that a file gives one attribute. They are kept as a list of entries, so that a file of
 * many rare attributes takes no more memory than its size, and a plain number needs no object.
 */
public final class AttributeColumn {
  /** The entry of a record that has no value. */
  static final int ABSENT = -1;

  /** What {@link #asNumber} gives for a value that must be kept as text. */
  public static final long TEXT = -1;

  final String name;

  /**
   * Whether the file has any value for this attribute that is not blank, even if the values are not
   * kept.
   */
  boolean used;

  /** Whether the values have gone into the graph. */
  boolean taken;

  private int[] records = {};

  /** For each entry, a natural number, {@link #TEXT}, or the complement of a packed decimal. */
  private long[] numbers = {};

  private @Nullable String[] texts = {};
  private int size;
  private int fallback = ABSENT;

  AttributeColumn(String name) {
    this.name = name;
  }

  /** Gives a record its value, in place of any earlier one. */
  public void put(int record, String value) {
    long number = asNumber(value, 0, value.length());
    put(record, number);
    if (number == TEXT) {
      if (texts.length < size) {
        texts = Arrays.copyOf(texts, records.length);
      }
      texts[size - 1] = value;
      used = used || !value.isBlank();
    }
  }

  /** A part of a text in the form that an entry keeps, if it is a number such as 12 or 0.25. */
  public static long asNumber(String text, int from, int to) {
    long natural = Numbers.natural(text, from, to);
    long packed = natural < 0 ? Numbers.packedDecimal(text, from, to) : -1;
    return packed < 0 ? natural : ~packed;
  }

  /** Gives a record a natural number, or what {@link #asNumber} made of its value. */
  public void put(int record, long number) {
    if (size == records.length) {
      records = Arrays.copyOf(records, 2 * size + 2);
      numbers = Arrays.copyOf(numbers, records.length);
    }
    records[size] = record;
    numbers[size++] = number;
    used |= number != TEXT;
  }

  /** Gives a value to every record that gets no other. */
  public void putDefault(String value) {
    put(ABSENT, value);
    fallback = size - 1;
  }

  /** Notes that the file has a value here, without keeping it. */
  public void skip() {
    used = true;
  }

  int size() {
    return size;
  }

  /** The entry of each record, or {@link #ABSENT}. */
  int[] entries(int count) {
    int[] entries = new int[count];
    Arrays.fill(entries, fallback);
    for (int entry = 0; entry < size; entry++) {
      if (records[entry] != ABSENT) {
        entries[records[entry]] = entry;
      }
    }
    return entries;
  }

  /** An entry's value if that is a natural number, and otherwise -1. */
  long natural(int entry) {
    return Math.max(numbers[entry], -1);
  }

  /** An entry's value as {@link Numbers#packedDecimal} gives it, or -1. */
  long packedDecimal(int entry) {
    return numbers[entry] < TEXT ? ~numbers[entry] : -1;
  }

  /** An entry's value if that is digits with a point among them, and otherwise null. */
  private @Nullable BigDecimal decimal(int entry) {
    return numbers[entry] < TEXT ? Numbers.unpacked(~numbers[entry]) : null;
  }

  String text(int entry) {
    BigDecimal decimal = decimal(entry);
    if (decimal != null) {
      return decimal.toPlainString();
    }
    return numbers[entry] >= 0 ? Long.toString(numbers[entry]) : String.valueOf(texts[entry]);
  }

  /** Whether an entry is absent, or stands for a missing number. */
  boolean isMissing(int entry) {
    return entry == ABSENT || (numbers[entry] == TEXT && Numbers.isMissing(text(entry).strip()));
  }
}
