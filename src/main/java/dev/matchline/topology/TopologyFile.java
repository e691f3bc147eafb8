package dev.matchline.topology;

import dev.matchline.io.ByteInput;
import dev.matchline.io.Remarks;
import dev.matchline.io.TextInput;
import dev.matchline.spec.Key;
import java.nio.file.Path;

/** A topology in a file, whose format is recognised by its content. */
public record TopologyFile(@Key(doc = "A Rocketfuel map, GraphML, GML or an edge list.") Path path)
    implements TopologyConfig {
  @Override
  public Topology build() {
    try (ByteInput input = ByteInput.open(path)) {
      return read(input, new Remarks());
    }
  }

  /** Reads an input of which nothing has been read, and leaves it open. */
  public static Topology read(ByteInput input, Remarks remarks) {
    var lines = new Lines(TextInput.tolerating(input, remarks), input.name());
    var builder = new TopologyBuilder(lines);
    String first = lines.peekAtContent();
    String format;
    if (GraphmlReader.recognises(first)) {
      new GraphmlReader(lines, builder).read();
      format = "graphml";
    } else if (GmlReader.recognises(first)) {
      new GmlReader(lines, builder).read();
      format = "gml";
    } else {
      new EdgeListReader(lines, builder).read();
      format = "edge-list";
    }
    remarks.notes().forEach(builder::note);
    return builder.build(format);
  }
}
