package dev.matchline.formats;

import dev.matchline.io.ByteInput;
import dev.matchline.io.Remarks;
import dev.matchline.spec.InputException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A table or update log in any known format, read one record at a time. */
public final class RouteFile implements AutoCloseable {
  /** The reader of one format. */
  interface Decoder {
    /** Passes on the records in the next piece of the file, and returns false if none is left. */
    boolean decode(Consumer<RouteRecord> records);

    /** Returns an error at the piece that was read last. */
    InputException error(String cause);
  }

  private final ByteInput input;
  private final String format;
  private final Decoder decoder;
  private final Deque<RouteRecord> pending = new ArrayDeque<>();

  private RouteFile(
      ByteInput input, FileFormat format, SecondColumn secondColumn, Remarks remarks) {
    this.input = input;
    this.format = format.toString();
    this.decoder =
        switch (format) {
          case MRT -> new MrtDecoder(input, remarks);
          case PCAP, PCAPNG ->
              throw new InputException(
                  input.name() + ": is a packet capture, which belongs in workload.traffic.file");
          case TOPOLOGY ->
              throw new InputException(
                  input.name() + ": is a topology, which belongs in network.topology");
          case BGPDUMP -> new LineDecoder(input, new BgpdumpLines(remarks), remarks);
          case JUNOS -> new LineDecoder(input, new JunosLines(remarks), remarks);
          case CISCO_CEF -> new LineDecoder(input, new CefLines(remarks), remarks);
          case CISCO_ROUTES -> new LineDecoder(input, new CiscoRouteLines(remarks), remarks);
          case CISCO_MACS -> new LineDecoder(input, new MacTableLines(remarks), remarks);
          case IP_ROUTE -> new LineDecoder(input, new IpRouteLines(remarks), remarks);
          case UPDATE_LOG ->
              new LineDecoder(input, new UpdateLines(secondColumn, remarks), remarks);
          case COLUMNS -> new LineDecoder(input, new ColumnLines(secondColumn, remarks), remarks);
        };
  }

  /** Opens a file, and notes in the remarks what reading it leaves out. */
  public static RouteFile open(Path file, SecondColumn secondColumn, Remarks remarks) {
    return of(ByteInput.open(file), secondColumn, remarks);
  }

  /** Takes over an input of which nothing has been read. */
  public static RouteFile of(ByteInput input, SecondColumn secondColumn, Remarks remarks) {
    try {
      return new RouteFile(input, FileFormat.of(input), secondColumn, remarks);
    } catch (RuntimeException e) {
      input.close();
      throw e;
    }
  }

  public String format() {
    return format;
  }

  /** Returns the next record, or null after the last. */
  public @Nullable RouteRecord next() {
    boolean hasMore = true;
    while (pending.isEmpty() && hasMore) {
      hasMore = decoder.decode(pending::add);
    }
    return pending.poll();
  }

  /** Returns an error at the line or offset of the last record. */
  public InputException error(String cause) {
    return decoder.error(cause);
  }

  @Override
  public void close() {
    input.close();
  }
}
