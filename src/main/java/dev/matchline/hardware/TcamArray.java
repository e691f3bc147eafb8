package dev.matchline.hardware;

import org.jspecify.annotations.Nullable;

/**
 * The contents of a TCAM and the function that it computes, without time.
 *
 * <p>A write can change a key's result only if the key matches the word that was overwritten or the
 * one that was written. A journal keeps those words for the latest writes, bit-sliced like the
 * array itself, so a remembered result is checked against 32 writes in a few instructions.
 */
final class TcamArray {
  private static final int JOURNAL_WORDS = 64;
  private static final int JOURNAL_ROWS = 64 * JOURNAL_WORDS;

  private final BitSlicedRows rows;
  private final BitSlicedRows journal;

  /** The number of words that were ever put in the journal. */
  private long version;

  private int validRows;

  TcamArray(int rowCount, int width) {
    this.rows = new BitSlicedRows(rowCount, width);
    this.journal = new BitSlicedRows(JOURNAL_ROWS, width);
  }

  /** Stores a word in a row, or makes the row invalid. */
  void write(int row, @Nullable TernaryWord word) {
    journal.set((int) (version++ % JOURNAL_ROWS), rows.get(row));
    journal.set((int) (version++ % JOURNAL_ROWS), word);
    store(row, word);
  }

  /** Stores a word without the cost of the journal, and so forgets every remembered result. */
  void load(int row, TernaryWord word) {
    version += JOURNAL_ROWS + 1;
    store(row, word);
  }

  private void store(int row, @Nullable TernaryWord word) {
    validRows += (word == null ? 0 : 1) - (rows.get(row) == null ? 0 : 1);
    rows.set(row, word);
  }

  int validRows() {
    return validRows;
  }

  /** Brings the query's result up to date. */
  void search(TcamQuery query) {
    if (query.searchedIn == this && query.searchedAtVersion == version) {
      return;
    }
    if (query.searchedIn != this || mayHaveChanged(query)) {
      encode(query);
    }
    query.searchedIn = this;
    query.searchedAtVersion = version;
  }

  long[] matchLines(TernaryWord key) {
    return rows.matchLines(key);
  }

  private boolean mayHaveChanged(TcamQuery query) {
    long firstWord = query.searchedAtVersion / 64;
    long words = (version - 1) / 64 - firstWord + 1;
    return words > JOURNAL_WORDS
        || journal.matchesWithin(query.key, (int) (firstWord % JOURNAL_WORDS), (int) words);
  }

  private void encode(TcamQuery query) {
    query.row = TcamQuery.NO_ROW;
    query.matches = 0;
    rows.search(
        query.key,
        (word, lines) -> {
          if (query.matches == 0) {
            query.row = 64 * word + Long.numberOfTrailingZeros(lines);
          }
          query.matches += Long.bitCount(lines);
        });
  }
}
