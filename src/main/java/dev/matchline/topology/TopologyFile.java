package dev.matchline.topology;

import dev.matchline.io.TextInput;
import dev.matchline.spec.Key;
import java.nio.file.Path;

/** A topology in a file, whose format is recognised by its content. */
public record TopologyFile(@Key(doc = "A Rocketfuel map, GraphML, GML or an edge list.") Path path)
    implements TopologyConfig {
  @Override
  public Topology build() {
    try (TextInput input = TextInput.open(path)) {
      var lines = new Lines(input, path.toString());
      var builder = new TopologyBuilder(lines);
      String first = lines.peekAtContent();
      if (GraphmlReader.recognises(first)) {
        new GraphmlReader(lines, builder).read();
        return builder.build("graphml");
      }
      if (GmlReader.recognises(first)) {
        new GmlReader(lines, builder).read();
        return builder.build("gml");
      }
      new EdgeListReader(lines, builder).read();
      return builder.build("edge-list");
    }
  }
}
