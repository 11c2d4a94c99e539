package dev.kinbo.engine.input;

import com.google.common.base.Suppliers;
import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.api.Parameter;
import dev.kinbo.api.Settings;
import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Header;
import dev.kinbo.api.io.Names;
import dev.kinbo.api.io.Row;
import dev.kinbo.api.io.Source;
import dev.kinbo.api.io.Tokens;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A file or pipe as formats read it: text in any usual encoding, gzipped or not, or a workbook. For
 * one thread at a time.
 */
public final class SourceFile implements Source, AutoCloseable {
  private static final Parameter<String> WORKSHEET =
      Parameter.text("worksheet", "", "A workbook's sheet, by name or number (default: the first)");

  /** The options that settle ambiguous files. */
  public static final List<Parameter<?>> PARAMETERS =
      List.of(Text.ENCODING, Delimiter.PARAMETER, DecimalMark.PARAMETER, WORKSHEET);

  private static final String GZIP_ENDING = ".gz";

  private final Path file;
  private final Context context;
  private final ColumnChoices choices;

  /** The file that this one is a sibling of, or else itself. It keeps the log for both. */
  private final SourceFile main;

  private final Bytes bytes;
  private final Workbook.@Nullable Copy sheet;
  private final Text text;
  private final String head;
  private final Supplier<Tables> tables;
  private final Supplier<DecimalMark> markOfWords = Suppliers.memoize(this::markShownByWords);
  private final List<SourceFile> siblings = new ArrayList<>();
  private ReadingLog log;
  private boolean byWords;

  private SourceFile(
      Path file,
      String name,
      Bytes bytes,
      Context context,
      ColumnChoices choices,
      @Nullable SourceFile main)
      throws IOException {
    this.file = file;
    this.context = context;
    this.choices = choices;
    this.main = main == null ? this : main;
    this.bytes = bytes;
    log = new ReadingLog(name, choices);
    String wanted = main == null ? context.settings().get(WORKSHEET) : "";
    boolean zipped = bytes.signature().startsWith(Workbook.SIGNATURE);
    sheet = zipped ? Workbook.copy(name, bytes.open(), wanted) : null;
    text = sheet == null ? Text.decode(name, bytes, context) : Text.ofSheet(name, sheet);
    head = text.head();
    tables = Suppliers.memoize(() -> new Tables(text, head, context, choices));
    tellOfSheet(wanted);
  }

  /** Opens a file that Kinbo wrote, and that so needs no options and earns no warnings. */
  public static SourceFile open(Path file) {
    return open(
        file,
        new Context() {
          @Override
          public Settings settings() {
            return Settings.DEFAULTS;
          }

          @Override
          public void warn(String message) {}

          @Override
          public void note(String message) {}
        });
  }

  /**
   * Opens a file and settles its encoding.
   *
   * @throws InputException if it is missing, unreadable, not text, or over a limit of size
   */
  public static SourceFile open(Path file, Context context) {
    return open(file, context, ColumnChoices.NONE);
  }

  /** Opens a file whose headings the user may have explained. */
  public static SourceFile open(Path file, Context context, ColumnChoices choices) {
    return open(file, context, choices, null);
  }

  private static SourceFile open(
      Path file, Context context, ColumnChoices choices, @Nullable SourceFile main) {
    if (Files.notExists(file)) {
      throw new InputException("There is no file " + file + ".");
    }
    if (Files.isDirectory(file)) {
      throw new InputException(file + " is a folder. Name a file in it.");
    }
    String name = file.getFileName().toString().replaceFirst("(?i)(?<=.)\\.gz$", "");
    try {
      Bytes bytes = Bytes.of(file, name);
      try {
        return new SourceFile(file, name, bytes, context, choices, main);
      } catch (IOException | RuntimeException fault) {
        bytes.close();
        throw fault;
      }
    } catch (IOException fault) {
      throw Faults.unreadable(file.toString(), fault);
    }
  }

  @Override
  public String name() {
    return text.name();
  }

  @Override
  public String head() {
    return head;
  }

  @Override
  public Tokens tokens() {
    return new TextTokens(text, context.settings().get(DecimalMark.PARAMETER), markOfWords);
  }

  @Override
  public boolean hasTable(Column... columns) {
    List<Column> wanted = ask(columns);
    return main.byWords
        ? tables().bestHeader(wanted, true).filter(best -> best.missing().isEmpty()).isPresent()
        : tables().hasExactly(wanted);
  }

  @Override
  public Header header(Column... columns) {
    List<Column> wanted = ask(columns);
    return handOver(
        tables()
            .bestHeader(wanted, main.byWords)
            .or(() -> tables().unknownHeader(wanted))
            .orElseGet(() -> tables().noHeader(wanted)));
  }

  @Override
  public Iterable<Row> table(Column... columns) {
    return handOver(tables().requireHeader(ask(columns)));
  }

  @Override
  public Iterable<Row> rows() {
    return handOver(tables().noHeader(List.of()));
  }

  @Override
  public Object json() {
    return JsonReader.read(text.open(), Object.class, this::errorAt);
  }

  @Override
  public <R extends Record> R json(Class<R> type) {
    return JsonReader.read(text.open(), type, this::errorAt);
  }

  @Override
  public Optional<Source> sibling(String name) {
    for (String candidate : List.of(name, name + GZIP_ENDING)) {
      Path path = file.resolveSibling(candidate);
      if (path.getFileName().toString().equals(candidate) && Files.isRegularFile(path)) {
        SourceFile sibling = open(path, context, choices, main);
        siblings.add(sibling);
        return Optional.of(sibling);
      }
    }
    return Optional.empty();
  }

  /** From now on, a table is also recognized by words within its headings. */
  public void matchWords() {
    byWords = true;
  }

  /** Begins a record of what the next format asks and reads. */
  public ReadingLog startLog() {
    log = new ReadingLog(name(), choices);
    return log;
  }

  /** The encoding's name, or "" for a workbook. */
  public String encoding() {
    return text.encoding();
  }

  /** How many characters the text has. */
  public long length() {
    return text.length();
  }

  /** The size in lines, for when nothing better is known. */
  public String describeSize() {
    long lines = new BufferedReader(text.open()).lines().filter(line -> !line.isBlank()).count();
    return String.format(Locale.ROOT, lines == 1 ? "%,d line" : "%,d lines", lines);
  }

  /** Which sheet was read and how to choose another, if this is a workbook with several. */
  public Optional<String> otherSheets() {
    return Optional.ofNullable(sheet)
        .filter(copy -> !copy.others().isEmpty())
        .map(
            copy ->
                "%s: the sheet %s was read, and not %s. Choose another with --set worksheet=NAME."
                    .formatted(name(), Names.quote(copy.sheet()), Faults.list(copy.others())));
  }

  /** This file, then the siblings that have been opened through it. */
  public List<Path> files() {
    List<Path> files = new ArrayList<>(List.of(file));
    siblings.forEach(sibling -> files.addAll(sibling.files()));
    return files.stream().distinct().toList();
  }

  @Override
  public void close() {
    siblings.forEach(SourceFile::close);
    try {
      bytes.close();
      if (sheet != null) {
        sheet.csv().close();
      }
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  Tables tables() {
    return tables.get();
  }

  private InputException errorAt(int line, String message) {
    return Faults.at(name(), line, message);
  }

  private List<Column> ask(Column... columns) {
    List<Column> wanted = List.of(columns);
    main.log.questions.add(wanted);
    return wanted;
  }

  private Table handOver(MatchedHeader header) {
    Table table = new Table(header, context);
    main.log.tables.add(table);
    return table;
  }

  private void tellOfSheet(String wanted) {
    if (wanted.isEmpty()) {
      otherSheets().ifPresent(context::warn);
    } else if (sheet == null) {
      context.warn("--set worksheet has no effect, since " + name() + " is not a workbook.");
    }
    if (sheet != null && sheet.hiddenRows() > 0) {
      context.warn(
          "%s: hidden or filtered rows were read with the others (%s of them). Delete any that must not count."
              .formatted(name(), sheet.hiddenRows()));
    }
  }

  private DecimalMark markShownByWords() {
    List<DecimalMark> shown =
        Pattern.compile("\\s+")
            .splitAsStream(head.substring(0, head.lastIndexOf('\n') + 1))
            .map(Numbers::markShownBy)
            .filter(mark -> mark != DecimalMark.AUTO)
            .distinct()
            .toList();
    return shown.size() == 1 ? shown.get(0) : DecimalMark.AUTO;
  }
}
