package dev.kinbo.engine.input;

/** Sizes far above real use, past which a file is refused before it can exhaust time or memory. */
final class Limits {
  static final long FILE_BYTES = 4L << 30;

  /** A gzip stream may expand to this many times its size, plus {@link #GZIP_ALLOWANCE}. */
  static final int GZIP_RATIO = 200;

  static final int GZIP_ALLOWANCE = 8 << 20;

  /** For a workbook, unzipped. Its texts are held in memory. The ratio for gzip holds too. */
  static final long WORKBOOK_BYTES = 256L << 20;

  /** Generous, because JSON and matrices may stand on one line. */
  static final int LINE_CHARS = 64 << 20;

  /** For what is held whole: a word with the blanks before it, a table row, a line read as one. */
  static final int RECORD_CHARS = 4 << 20;

  static final int ROW_CELLS = 100_000;
  static final int NUMBER_CHARS = 100;
  static final int EXPONENT = 400;

  private Limits() {}
}
