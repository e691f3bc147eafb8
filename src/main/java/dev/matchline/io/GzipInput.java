package dev.matchline.io;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * Decompresses every member of a gzip stream, or fails.
 *
 * <p>The JDK's reader stops in silence where a pipe pauses between two members, and where the
 * header of a later member is cut or damaged. Either would lose the rest of the input.
 */
final class GzipInput extends GZIPInputStream {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int TRAILER_BYTES = 8;

  private final Source source;
  private long bytesGivenToInflater;

  private GzipInput(Source source) throws IOException {
    super(source, BUFFER_BYTES);
    this.source = source;
  }

  static InputStream of(InputStream compressed) throws IOException {
    return new GzipInput(new Source(compressed));
  }

  @Override
  protected void fill() throws IOException {
    super.fill();
    bytesGivenToInflater = source.bytesRead;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = super.read(bytes, offset, length);
    if (count < 0 && source.bytesRead > bytesGivenToInflater - inf.getRemaining() + TRAILER_BYTES) {
      throw new ZipException("what follows a gzip member is not a whole member");
    }
    return count;
  }

  /** Counts the compressed bytes, and always invites a look for another member. */
  private static final class Source extends FilterInputStream {
    private long bytesRead;

    Source(InputStream compressed) {
      super(compressed);
    }

    @Override
    public int available() {
      return 1;
    }

    @Override
    public int read() throws IOException {
      int next = in.read();
      bytesRead += next < 0 ? 0 : 1;
      return next;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int count = in.read(bytes, offset, length);
      bytesRead += Math.max(count, 0);
      return count;
    }
  }
}
