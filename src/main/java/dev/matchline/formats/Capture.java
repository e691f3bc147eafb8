package dev.matchline.formats;

import dev.matchline.io.ByteInput;
import dev.matchline.io.Remarks;
import dev.matchline.spec.InputException;
import org.jspecify.annotations.Nullable;

/** A capture or a list of destinations, read one packet at a time. */
public interface Capture extends AutoCloseable {
  /** Returns the next packet, or null after the last. */
  @Nullable CapturedPacket next();

  @Override
  void close();

  /** Takes over an input of which nothing has been read, and notes what reading it leaves out. */
  static Capture of(ByteInput input, Remarks remarks) {
    try {
      FileFormat format = FileFormat.of(input);
      return switch (format) {
        case PCAP -> new PcapDecoder(input, remarks);
        case PCAPNG -> new PcapngDecoder(input, remarks);
        case COLUMNS -> new DestinationList(RouteFile.of(input, SecondColumn.AUTO, remarks));
        default ->
            throw new InputException(
                input.name()
                    + ": expected pcap, pcapng or a list of destinations, but its format is "
                    + format);
      };
    } catch (RuntimeException e) {
      input.close();
      throw e;
    }
  }
}
