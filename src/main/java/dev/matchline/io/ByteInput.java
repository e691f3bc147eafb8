package dev.matchline.io;

import dev.matchline.spec.InputException;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.XZInputStream;

/**
 * Streams the bytes of an input, decompressed if its content is gzip, bzip2 or xz. An archive that
 * is cut short ends where it is cut. Every other failure is an {@link InputException}.
 */
public final class ByteInput implements AutoCloseable {
  /** How far one can look ahead. */
  public static final int BUFFER_BYTES = 1 << 16;

  /** An xz header names its dictionary, and the largest preset needs 65 MiB. */
  private static final int XZ_MEMORY_KIB = 256 << 10;

  private final String name;
  private final Stored stored;
  private final byte[] buffer = new byte[BUFFER_BYTES];
  private InputStream content;
  private String compression = "";
  private int position;
  private int limit;
  private long offset;
  private boolean hasEnded;
  private boolean isCut;

  private ByteInput(InputStream stream, String name) {
    this.name = name;
    this.stored = new Stored(stream);
    this.content = stored;
  }

  /** Opens a file, which may be a pipe. */
  public static ByteInput open(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + ": is a directory, not a file");
    }
    try {
      return of(Files.newInputStream(file), file.toString());
    } catch (IOException e) {
      throw new InputException(file + ": " + cause(e), e);
    }
  }

  /** Takes over a stream, which errors call by this name. */
  public static ByteInput of(InputStream stream, String name) {
    var input = new ByteInput(stream, name);
    try {
      input.decompress();
      return input;
    } catch (RuntimeException e) {
      input.close();
      throw e;
    }
  }

  private void decompress() {
    try {
      stored.mark(10);
      String magic = HexFormat.of().formatHex(stored.readNBytes(10));
      stored.reset();
      stored.bytesRead = 0;
      if (magic.startsWith("1f8b")) {
        compression = "gzip";
        content = GzipInput.of(stored);
      } else if (magic.matches("425a683[1-9].*")) {
        compression = "bzip2";
        content = new ByteByByte(new BZip2CompressorInputStream(stored, true));
      } else if (magic.startsWith("fd377a585a00")) {
        compression = "xz";
        content = new XZInputStream(stored, XZ_MEMORY_KIB);
      } else if (magic.startsWith("504b0304") || magic.startsWith("28b52ffd")) {
        throw new InputException(
            name + ": is a zip or zstd archive; unpack it, or use gzip, bzip2 or xz");
      }
    } catch (IOException e) {
      endBy(e);
    }
  }

  public String name() {
    return name;
  }

  /** Returns how many bytes of content have been read. */
  public long offset() {
    return offset;
  }

  /** Returns whether the content has come to an end only because the archive is cut short. */
  public boolean isCut() {
    return isCut;
  }

  /** Returns up to this many of the next bytes, and leaves them unread. */
  public byte[] peek(int count) {
    if (limit - position < count) {
      System.arraycopy(buffer, position, buffer, 0, limit - position);
      limit -= position;
      position = 0;
      while (limit < count && !hasEnded) {
        fill();
      }
    }
    return Arrays.copyOfRange(buffer, position, Math.min(limit, position + count));
  }

  /** Reads some bytes, and returns how many, or -1 at the end. */
  public int read(byte[] into, int at, int most) {
    while (position == limit && !hasEnded) {
      position = 0;
      limit = 0;
      fill();
    }
    int count = Math.min(most, limit - position);
    System.arraycopy(buffer, position, into, at, count);
    position += count;
    offset += count;
    return count == 0 && most > 0 ? -1 : count;
  }

  /** Returns the next bytes, or fewer at the end. Its memory grows only as bytes really come. */
  public byte[] take(int count) {
    byte[] bytes = new byte[Math.min(count, BUFFER_BYTES)];
    for (int filled = 0; filled < count; ) {
      if (filled == bytes.length) {
        bytes = Arrays.copyOf(bytes, (int) Math.min(count, 2L * filled));
      }
      int got = read(bytes, filled, bytes.length - filled);
      if (got < 0) {
        return Arrays.copyOf(bytes, filled);
      }
      filled += got;
    }
    return bytes;
  }

  /** Returns the rest as a stream that throws no checked exception. */
  InputStream asStream() {
    return new InputStream() {
      @Override
      public int read() {
        byte[] one = take(1);
        return one.length == 0 ? -1 : Byte.toUnsignedInt(one[0]);
      }

      @Override
      public int read(byte[] into, int at, int most) {
        return ByteInput.this.read(into, at, most);
      }
    };
  }

  /** Returns an error at an offset of the content. */
  public InputException errorAt(long at, String cause) {
    return new InputException(
        name
            + ": offset "
            + at
            + (compression.isEmpty() ? "" : " after decompression")
            + ": "
            + cause);
  }

  @Override
  public void close() {
    try {
      content.close();
    } catch (IOException e) {
      throw new InputException(name + ": " + cause(e), e);
    }
  }

  private void fill() {
    try {
      int count = content.read(buffer, limit, buffer.length - limit);
      hasEnded = count < 0;
      limit += Math.max(count, 0);
    } catch (IOException e) {
      endBy(e);
    }
  }

  private void endBy(IOException e) {
    hasEnded = true;
    // The bzip2 reader has no exception of its own for a missing end.
    isCut = e instanceof EOFException || (compression.equals("bzip2") && stored.hasEnded);
    if (!isCut) {
      throw compression.isEmpty() || stored.hasFailed
          ? new InputException(name + ": " + cause(e), e)
          : new InputException(
              name
                  + ": the compressed data is damaged near offset "
                  + stored.bytesRead
                  + " ("
                  + e.getMessage()
                  + ")",
              e);
    }
  }

  private static String cause(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file";
    } else if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
    return reason == null ? "cannot be read" : "cannot be read (" + reason + ")";
  }

  /** The bytes as they are stored, and how the reading of them has gone. */
  private static final class Stored extends BufferedInputStream {
    private long bytesRead;
    private boolean hasEnded;
    private boolean hasFailed;

    Stored(InputStream stream) {
      // A channel's stream cannot say what is available in a pipe, and throws when asked.
      super(
          new FilterInputStream(stream) {
            @Override
            public int available() {
              return 0;
            }
          },
          BUFFER_BYTES);
    }

    @Override
    public synchronized int read() throws IOException {
      hasFailed = true;
      int next = super.read();
      return note(next < 0 ? -1 : 1) < 0 ? -1 : next;
    }

    @Override
    public synchronized int read(byte[] bytes, int offset, int length) throws IOException {
      hasFailed = true;
      return note(super.read(bytes, offset, length));
    }

    private int note(int got) {
      hasFailed = false;
      hasEnded = got < 0;
      bytesRead += Math.max(got, 0);
      return got;
    }
  }

  /** Hands over the bytes before a failure first. The bzip2 reader would lose them with it. */
  private static final class ByteByByte extends FilterInputStream {
    private @Nullable IOException failure;

    ByteByByte(InputStream stream) {
      super(stream);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int count = 0;
      try {
        for (int next; failure == null && count < length && (next = in.read()) >= 0; count++) {
          bytes[offset + count] = (byte) next;
        }
      } catch (IOException e) {
        failure = e;
      }
      if (count == 0 && failure != null) {
        throw failure;
      }
      return count == 0 ? -1 : count;
    }
  }
}
