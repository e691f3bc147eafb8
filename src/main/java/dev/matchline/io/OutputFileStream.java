package dev.matchline.io;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The bytes of an {@link OutputFile}. Its failures name the file as the user gave it. */
final class OutputFileStream extends OutputStream {
  private final Path target;
  private final OutputStream out;
  private final boolean owned;

  /** Wraps an unbuffered stream, which is closed with this one only if it is {@code owned}. */
  OutputFileStream(Path target, OutputStream out, boolean owned) {
    this.target = target;
    this.out = out;
    this.owned = owned;
  }

  @Override
  public void write(int b) {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public void close() {
    try {
      if (owned) {
        out.close();
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  UncheckedIOException failure(IOException cause) {
    return new UncheckedIOException(describe(target, cause), cause);
  }

  static String describe(Path target, IOException failure) {
    return target + ": cannot write: " + reason(failure);
  }

  /** The JDK gives its commonest failures no reason, only a type and a path. */
  private static @Nullable String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof NoSuchFileException) {
      return "no such file or directory";
    }
    if (failure instanceof FileAlreadyExistsException obstacle) {
      return obstacle.getFile() + " is not a directory";
    }
    return failure instanceof FileSystemException known ? known.getReason() : failure.getMessage();
  }
}
