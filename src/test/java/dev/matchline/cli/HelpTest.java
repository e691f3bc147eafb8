package dev.matchline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.matchline.Shared;
import dev.matchline.config.Registry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

final class HelpTest {
  private static CommandLine program() {
    return new Program(Registry.BUILT_IN, Main.class).parserFor();
  }

  static Stream<String> commands() {
    return withSubcommands(program()).map(command -> command.getCommandSpec().qualifiedName());
  }

  private static Stream<CommandLine> withSubcommands(CommandLine command) {
    return Stream.concat(
        Stream.of(command),
        command.getSubcommands().values().stream().flatMap(HelpTest::withSubcommands));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void eachCommandHasExamplesOfItsOwnThatParse(String command) {
    String help = Invocation.of((Object[]) words(command + " --help")).succeeds();
    List<String> examples =
        Pattern.compile(command + "\\b((?!  | >|\\)).)*")
            .matcher(help.substring(help.indexOf("\nExamples:")))
            .results()
            .map(MatchResult::group)
            .toList();

    assertThat(examples)
        .isNotEmpty()
        .allSatisfy(
            example -> assertThat(program().parseArgs(words(example)).hasSubcommand()).isTrue());
  }

  @ParameterizedTest
  @CsvSource({
    "matchline sw, sweep",
    "matchline run --vc, --vcd",
    "matchline init ca, caesar",
    "matchline reproduce ha, hash-dont-cache",
    "matchline drive dram --part ddr3, ddr3-1600"
  })
  void bashCompletes(String typed, String expected, @TempDir Path folder) throws IOException {
    Path script =
        Files.writeString(folder.resolve("completion"), Invocation.of("completion").succeeds());
    String press =
        "source $0; COMP_LINE=$1; COMP_WORDS=($1); COMP_CWORD=$((${#COMP_WORDS[@]} - 1));"
            + " _complete_matchline 2>/dev/null; echo ${COMPREPLY[@]}";

    Process bash =
        new ProcessBuilder(Shared.program("bash").toString(), "-c", press, script.toString(), typed)
            .start();

    assertThat(new String(bash.getInputStream().readAllBytes(), UTF_8).strip()).isEqualTo(expected);
  }

  /** Splits a line as a shell would, and drops the program's name. */
  private static String[] words(String line) {
    return Pattern.compile("'[^']*'|\\S+")
        .matcher(line)
        .results()
        .skip(1)
        .map(word -> word.group().replace("'", ""))
        .toArray(String[]::new);
  }
}
