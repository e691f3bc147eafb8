package dev.matchline.topology;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.matchline.Shared;
import dev.matchline.spec.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class TopologyFileTest {
  private static final List<WeightedLink> PATH =
      List.of(new WeightedLink(0, 1, 2.5), new WeightedLink(1, 2, 1));

  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a b 2.5\nb c",
        "# a comment\r\n\r\n  a   b 2.5 # another\r\n% one more\r\nb c 1",
        "New York\tBoston, MA\t2.5\nBoston, MA\tc",
        "a b\t2.5\nb\tc",
        "Source,Target,Weight\nNew York, b, 25e-1\nb,c,",
        "\"a, x\",\"b, y\",2.5\n\"b, y\",c",
        "San+Jose,+CA1 Anaheim,+CA2 2.5\nAnaheim,+CA2 San+Jose,+CA1 2.5\nAnaheim,+CA2 c,+d 1",
        "a b {'colour': 'red', 'weight': 2.5}\nb c {}",
        """
        Creator "yEd"
        graph
        [ # nodes may follow their edges, and share a label
          edge [source 7 target 3 weight 2.5 graphics [weight 9]]
          node [ id 7 label "x ] # [
            y" ] node [ id 3 label "z" ] node [ id 5 label "z" graphics [ id 7 ] ]
          edge [ source 3 target 5 ]
        ]
        """,
        """

        <?xml version="1.0"?>
        <!DOCTYPE graphml SYSTEM "absent.dtd">
        <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
          <key id="n" for="node" attr.name="weight"><default>7</default></key>
          <key id="w" for="edge" attr.name="weight"><default>2.5</default></key>
          <graph edgedefault="undirected">
            <edge source="a" target="b"><data key="x"><node id="no"/></data></edge>
            <node id="a"><data key="n">3</data></node><node id="b"/><node id="c"/>
            <edge source="b" target="c"><data key="w"> 1 </data></edge>
          </graph>
        </graphml>
        """
      })
  void everyFormatGivesTheSameGraph(String text) throws IOException {
    Topology topology = read(text);

    assertThat(topology.nodes()).isEqualTo(3);
    assertThat(topology.graph().links()).isEqualTo(PATH);
  }

  @Test
  void theTypeOfAnAsRelationshipIsNoWeight() throws IOException {
    assertThat(read("1|2|-1\n2|3|2|bgp").graph().links())
        .containsExactly(new WeightedLink(0, 1, 1), new WeightedLink(1, 2, 1));
  }

  @Test
  void aFileMayBeCompressed() throws IOException {
    Path file = directory.resolve("packed");
    try (var out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write("a b 2.5\nb c".getBytes(UTF_8));
    }

    assertThat(new TopologyFile(file).build().graph().links()).isEqualTo(PATH);
  }

  @Test
  void whatIsMergedOrLeftOutIsNoted() throws IOException {
    Topology topology = read("x y\na b 4\nb a 4\na b 2\nb c 1\na c 5\nz z 1");

    assertThat(topology.nodes()).isEqualTo(6);
    assertThat(topology.links()).isEqualTo(4);
    assertThat(topology.inUse().graph().links())
        .extracting(WeightedLink::weight)
        .containsExactly(2.0, 1.0);
    assertThat(topology.inUse().notes())
        .containsExactly(
            "Links given once for each direction: 1.",
            "Parallel edges merged: 1.",
            "Links given several weights, of which the least is used: 1.",
            "Self-loops left out: 1.",
            "Edges without a weight, taken as 1: 1.",
            "The topology is disconnected. Of its 3 parts the largest is used: 3 of 6 nodes.",
            "Links left out because a detour is shorter: 1.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          ~# nothing => : the file is empty
          a a => : has no link between two nodes
          a b~c => :2: expected two nodes and perhaps a weight, found "c"
          a b 1 2 => :1: expected two nodes
          a,,1 => :1: expected two nodes
          ~~a b 0 => :3: expected a positive weight
          a b -1 => :1: expected a positive weight
          a b NaN => :1: expected a positive weight
          a b 1e999 => :1: expected a positive weight
          graph [~node [ id 1 ]~node [ id 1 ] ] => :3: a second node has the id "1"
          graph [~node [ label "a" ] ] => :2: the node has no id
          graph [ node [ id 1 ]~edge [ source 1 target 2 ]~] => :2: the edge leads to "2"
          graph [~node [~id 1 => :2: the file ends before this node is closed
          graph [~label "open~] => :2: the string that starts here has no closing quote
          graph [~node [ id ] ] => :2: the key "id" has no value
          graph [ ]~] => :2: expected a GML key, found "]"
          graph [ ]~graph [ ] => :2: expected one graph
          <html/> => :1: expected <graphml>, found <html>
          ~<graphml>~<graph>~</graphml>~~ => :4: the XML is malformed
          <graphml>~<graph> => :2: the XML is malformed
          <graphml>~<edge source="a"/></graphml> => :2: the edge has no target
          <graphml>~<hyperedge/></graphml> => :2: expected edges between two nodes
          """)
  void anErrorNamesFileLineAndCause(String text, String error) {
    assertThatThrownBy(() -> read(text.replace('~', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(directory.resolve("topology") + error);
  }

  @Test
  void graphmlPullsInNoOtherFile() throws IOException {
    Path other = Files.writeString(directory.resolve("other.xml"), "<edge source='a' target='b'/>");
    String text =
        """
        <!DOCTYPE graphml [<!ENTITY other SYSTEM "%s">]>
        <graphml><graph><node id="a"/><node id="b"/>&other;</graph></graphml>
        """
            .formatted(other.toUri());

    assertThatThrownBy(() -> read(text)).hasMessageContaining(":2: the XML is malformed");
  }

  /** The counts are those of awk and NetworkX. */
  @ParameterizedTest
  @CsvSource({
    "rocketfuel-1239.weights.intra, edge-list, 315, 972, 1",
    "rocketfuel-1239.latencies.intra, edge-list, 315, 972, 1",
    "rocketfuel-1755.weights.intra, edge-list, 87, 161, 1",
    "rocketfuel-1755.latencies.intra, edge-list, 87, 161, 1",
    "rocketfuel-1221.weights.intra, edge-list, 108, 153, 3",
    "rocketfuel-1221.latencies.intra, edge-list, 108, 153, 3",
    "Abilene.graphml, graphml, 11, 14, 1",
    "Abilene.gml, gml, 11, 14, 1",
    "Geant2012.graphml, graphml, 40, 61, 1",
    "Cogentco.gml, gml, 197, 243, 1",
    "Kdl.graphml, graphml, 754, 895, 1",
    "AttMpls.gml, gml, 25, 56, 1",
    "caida-as-rel-20120601.txt, edge-list, 41203, 121309, 1"
  })
  void realFilesHaveTheirKnownSizes(String file, String format, int nodes, int links, int parts) {
    Topology topology = new TopologyFile(Shared.file("data/topology/" + file)).build();

    assertThat(topology.format()).isEqualTo(format);
    assertThat(topology.nodes()).isEqualTo(nodes);
    assertThat(topology.links()).isEqualTo(links);
    assertThat(Parts.of(topology.graph())).hasSize(parts);
  }

  private Topology read(String text) throws IOException {
    return new TopologyFile(Files.writeString(directory.resolve("topology"), text)).build();
  }
}
