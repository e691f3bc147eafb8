package dev.matchline.trace;

import dev.matchline.io.Csv;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import tools.jackson.core.FormatSchema;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.dataformat.csv.CsvFactory;
import tools.jackson.dataformat.csv.CsvSchema;
import tools.jackson.dataformat.csv.CsvWriteFeature;

/** What sets the file formats of an event trace apart. */
enum EventFormat {
  /** A header, then a row for each event. */
  CSV {
    @Override
    JsonGenerator open(Writer out, List<String> columns) {
      CsvSchema schema =
          CsvSchema.builder()
              .addColumns(columns, CsvSchema.ColumnType.STRING)
              .setUseHeader(true)
              .build();
      var context =
          new ObjectWriteContext.Base() {
            @Override
            public FormatSchema getSchema() {
              return schema;
            }
          };
      return CsvFactory.builder()
          .enable(CsvWriteFeature.STRICT_CHECK_FOR_QUOTING)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .build()
          .createGenerator(context, out);
    }

    @Override
    String inert(String text) {
      return Csv.inert(text);
    }
  },

  /** An object for each event, on a line of its own. */
  JSON_LINES {
    @Override
    JsonGenerator open(Writer out, List<String> columns) {
      return JsonFactory.builder()
          .rootValueSeparator("")
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .build()
          .createGenerator(ObjectWriteContext.empty(), out);
    }

    @Override
    void endRow(JsonGenerator rows) {
      rows.writeRaw('\n');
    }
  };

  private static final Pattern JSON_NAME = Pattern.compile("(?i)\\.(?:jsonl?|ndjson)$");

  /** Returns the format that a file's name asks for. */
  static EventFormat of(Path file) {
    return JSON_NAME.matcher(file.toString()).find() ? JSON_LINES : CSV;
  }

  /** Returns a generator of rows. Closing it flushes the writer and leaves it open. */
  abstract JsonGenerator open(Writer out, List<String> columns);

  /** Returns free text in a form that readers of this format take for text. */
  String inert(String text) {
    return text;
  }

  /** Writes what follows a row, if the generator does not. */
  void endRow(JsonGenerator rows) {}
}
