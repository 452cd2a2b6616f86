/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** Imports a folder of published networks, and compares the counts with a plain count of each file's entries. */
class DataFolderTest {
    @Test
    @EnabledIfEnvironmentVariable(named = "WAYLINE_DATA", matches = ".+",
        disabledReason = "WAYLINE_DATA does not name a folder of REPETITA, Topology Zoo or SNDlib files")
    void everyFileImports() throws IOException {
        List<Path> files;
        try (var walk = Files.walk(Path.of(System.getenv("WAYLINE_DATA")))) {
            files = walk.filter(file -> file.toString().matches(".*\\.(graph|graphml|gml|txt|demands)")).toList();
        }
        assertThat(files).isNotEmpty();
        for (var file : files) {
            var imported = check(file);
            assertThat(imported.warnings()).as("%s", file).hasSizeLessThan(10);
            assertThat(Samples.read(WaylineJson.write(imported.network(), imported.demands()))).as("%s", file)
                .isEqualTo(new ImportedNetwork(imported.network(), imported.demands(), List.of()));
            assertThat(Samples.links(CsvLinks.write(imported.network()))).isEqualTo(imported.network().links());
        }
    }

    private static ImportedNetwork check(Path file) throws IOException {
        var text = text(file);
        var name = file.toString();
        if (name.endsWith(".demands")) {
            var imported = Samples.read(text(Path.of(name.replaceFirst("(\\.\\d+)?\\.demands$", ".graph"))), text);
            assertThat(imported.demands()).as(name).hasSize(count(text, "^\\S+ \\d+ \\d+ \\d+ *$"));
            return imported;
        }
        var imported = Samples.read(text);
        var network = imported.network();
        var counts = assertThat(List.of(network.nodes().size(), network.links().size())).as(name);
        if (name.endsWith(".graph")) {
            counts.containsExactly(count(text, "^\\S+( [-\\d.eE]+){2} *$"), count(text, "^\\S+( \\d+){5} *$"));
        } else if (name.endsWith(".txt")) {
            var ends = Pattern.compile("\\( (\\S+) (\\S+) \\)( [\\d.]+){4} \\(").matcher(text).results()
                .flatMap(link -> Stream.of(link.group(1) + " " + link.group(2), link.group(2) + " " + link.group(1)));
            counts.containsExactly(count(text, "^ +\\S+ \\(( [-\\d.]+){2} \\)"), (int) ends.distinct().count());
            assertThat(imported.demands()).as(name).hasSize(count(text, " UNLIMITED *$"));
        } else {
            counts.containsExactly(count(text, "<node |^ *node \\["), 2 * count(text, "<edge |^ *edge \\["));
        }
        return imported;
    }

    private static String text(Path file) throws IOException {
        return TextDecoder.decode(Files.readAllBytes(file), Optional.empty()).text();
    }

    private static int count(String text, String regex) {
        return (int) Pattern.compile(regex, Pattern.MULTILINE).matcher(text).results().count();
    }
}
