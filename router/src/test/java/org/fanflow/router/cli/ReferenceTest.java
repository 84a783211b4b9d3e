package org.fanflow.router.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps docs/cli.md in step with the commands. */
class ReferenceTest {
    private static final Pattern OPTION = Pattern.compile("`(--?[a-z-]+)");

    static Set<String> commands() {
        return Main.commandLine().getSubcommands().keySet();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void aCommandsTablesHaveJustItsOptions(String command) throws IOException {
        List<String> documented = Files.readAllLines(Path.of("..", "docs", "cli.md")).stream()
                .dropWhile(line -> !line.equals("## " + command))
                .skip(1)
                .takeWhile(line -> !line.startsWith("## "))
                .filter(line -> line.startsWith("| `"))
                .flatMap(row -> OPTION.matcher(row.split("\\|")[1]).results())
                .map(option -> option.group(1))
                .toList();

        assertThat(documented)
                .as("the options under '## %s' in docs/cli.md", command)
                .containsExactlyInAnyOrderElementsOf(
                        Main.commandLine().getSubcommands().get(command).getCommandSpec().options().stream()
                                .filter(option -> !option.usageHelp() && !option.versionHelp())
                                .flatMap(option -> Stream.of(option.names()))
                                .toList());
    }
}
