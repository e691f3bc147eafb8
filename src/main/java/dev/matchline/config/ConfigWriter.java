package dev.matchline.config;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.StreamDataWriter;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.snakeyaml.engine.v2.schema.FailsafeSchema;

/** Writes a config record in full, as YAML that binds to an equal record from any directory. */
public final class ConfigWriter {
  private static final Pattern PRINTABLE_ASCII = Pattern.compile("[ -~]+");

  private final Schema schema;

  public ConfigWriter(List<? extends Choice<?>> choices) {
    this.schema = new Schema(choices);
  }

  /** Returns every key with its value, defaults included. Keys that are absent are left out. */
  public String write(Record config) {
    DumpSettings settings =
        DumpSettings.builder()
            .setSchema(new FailsafeSchema())
            .setSplitLines(false)
            .setIndicatorIndent(2)
            .setIndentWithIndicator(true)
            .build();
    var yaml = new Buffer();
    new Dump(settings).dumpNode(node(schema.describe(config.getClass()), config), yaml);
    return yaml.toString();
  }

  private static Node node(Shape shape, Object value) {
    if (shape instanceof Syntax syntax) {
      return scalar(syntax.format(value));
    }
    if (shape instanceof Shape.ListOf list) {
      List<Node> items = ((List<?>) value).stream().map(item -> node(list.item(), item)).toList();
      return new SequenceNode(
          Tag.SEQ, items, list.item() instanceof Syntax ? FlowStyle.FLOW : FlowStyle.BLOCK);
    }
    var entries = new ArrayList<NodeTuple>();
    Shape.Section section;
    if (shape instanceof Shape.Alternatives choice) {
      section = choice.optionFor(value);
      entries.add(new NodeTuple(scalar(Choice.KEY), node(choice.selector(), section)));
    } else {
      section = (Shape.Section) shape;
    }
    for (Field field : section.fields()) {
      if (field.equals(toWrite(section.groupOf(field), value))) {
        Object held = field.valueIn(value);
        Node written = held == null ? scalar(Field.AUTO) : node(field.shape(), held);
        entries.add(new NodeTuple(scalar(field.name()), written));
      }
    }
    return new MappingNode(Tag.MAP, entries, FlowStyle.BLOCK);
  }

  /** Picks the key of a group that was given or, failing that, one that reads "auto" or "[]". */
  private static @Nullable Field toWrite(List<Field> group, Object section) {
    Stream<Field> given =
        group.stream().filter(field -> !Objects.equals(field.valueIn(section), field.cancelled()));
    Stream<Field> spellable = group.stream().filter(field -> field.isAuto() || !field.isNullable());
    return Stream.concat(given, spellable).findFirst().orElse(null);
  }

  /** The library adds the quotes that YAML's grammar needs; these keep the meaning. */
  private static Node scalar(String text) {
    boolean plain = PRINTABLE_ASCII.matcher(text).matches() && !Value.Null.isSpelled(text);
    return new ScalarNode(Tag.STR, text, plain ? ScalarStyle.PLAIN : ScalarStyle.DOUBLE_QUOTED);
  }

  private static final class Buffer extends StringWriter implements StreamDataWriter {}
}
