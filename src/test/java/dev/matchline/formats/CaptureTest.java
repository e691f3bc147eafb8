package dev.matchline.formats;

import static dev.matchline.formats.Samples.ETHERNET;
import static dev.matchline.formats.Samples.IPV4;
import static dev.matchline.formats.Samples.IPV6;
import static org.assertj.core.api.Assertions.assertThat;

import dev.matchline.io.ByteInput;
import dev.matchline.io.Remarks;
import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaptureTest {
  private final Remarks remarks = new Remarks();

  private List<CapturedPacket> read(byte[] bytes) {
    try (Capture capture =
        Capture.of(ByteInput.of(new ByteArrayInputStream(bytes), "in"), remarks)) {
      return Stream.generate(capture::next).takeWhile(Objects::nonNull).toList();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1, " + ETHERNET + "0800",
    "1, " + ETHERNET + "88a8 0007 8100 0009 0800",
    "1, " + ETHERNET + "8847 00010040 00020140",
    "1, " + ETHERNET + "8864 1100 0001 002a 0021",
    "1, " + ETHERNET + "0030 aaaa 03 000000 0800",
    "1, " + ETHERNET + "8847 00010140 00000000" + ETHERNET + "0800",
    "0, 02000000",
    "108, 00000002",
    "101, ''",
    "113, 0000 0001 0006 0200000000010000 0800",
    "276, 0800 0000 00000001 0001 00 06 0200000000010000"
  })
  void findsTheIpHeaderBehindEachLink(int linkType, String header) {
    CapturedPacket packet = read(Samples.pcap(linkType, header + IPV4)).get(0);

    assertThat(packet.ip()).hasToString("10.1.2.3/32");
    assertThat(packet.endsFlow()).isTrue();
    assertThat(packet.nanos()).isEqualTo(100_000_000_000L);
  }

  @Test
  void aFrameKeepsItsOuterVlanAndWhateverWasCaptured() {
    CapturedPacket packet =
        read(Samples.pcap(1, ETHERNET + "88a8 0007 8100 0009 0800 4500")).get(0);

    assertThat(packet.mac()).hasToString("02:00:00:00:00:01@7");
    assertThat(packet.ip()).isNull();
  }

  @Test
  void aFlowIsAFiveTuple() {
    List<CapturedPacket> packets =
        read(
            Samples.pcap(
                101,
                Samples.udp(1, 1000),
                Samples.udp(1, 1001),
                Samples.udp(2, 1000),
                IPV6,
                Samples.udp(1, 1000)));

    assertThat(packets.subList(0, 4))
        .extracting(CapturedPacket::flow)
        .doesNotHaveDuplicates()
        .startsWith(packets.get(4).flow());
  }

  @Test
  void readsSectionsOfEitherByteOrder() {
    assertThat(read(Samples.pcapng()))
        .extracting(packet -> packet.nanos() + " " + packet.ip())
        .containsExactly("1500000000 10.1.2.3/32", "-1 2001:db8::1/128");
  }

  @Test
  void aCutCaptureYieldsItsWholePackets() {
    byte[] whole = Samples.pcap(101, IPV4, IPV4);

    assertThat(read(Arrays.copyOf(whole, whole.length - 1))).hasSize(1);
    assertThat(remarks.warnings()).singleElement().asString().contains("offset 80");
  }
}
