/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.formats.Samples.assertRefused;
import static org.wayline.formats.Samples.read;
import static org.wayline.formats.Samples.text;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayline.api.InvalidInputException;
import org.wayline.api.network.Node;

class BadInputTest {
    private static final int MUTANTS = 1500;
    private static final List<String> PIECES = List.of("", "\n", " ", "\t", "\"", "'", ",", ";", "(", ")", "[", "]",
        "{", "}", "<", ">", "&", "&#0;", "#", "-", ".", "\\", "\\u12", "0", "1e400", "99999999999999999999", "NaN",
        "null", "é", "\b", "<!DOCTYPE", "<![CDATA[", "<?", "%", ":", "sep=\n");

    @ParameterizedTest
    @CsvSource({"graph, REPETITA", "graphml, GRAPHML", "gml, GML", "sndlib, SNDLIB", "csv, CSV", "json, JSON"})
    void aMutatedNetworkIsReadOrRefusedByLine(String extension, Format format) {
        var random = new SplittableRandom(format.ordinal());
        fuzz(text(extension), random, mutant -> NetworkFiles.read(mutant, Optional.empty(),
            random.nextBoolean() ? Optional.of(format) : Optional.empty(), Optional.empty()));
    }

    @Test
    void mutatedDemandsAreReadOrRefusedByLine() {
        var graph = text("graph");
        for (var demands : List.of(text("demands"), "id;from;to;traffic\nd1;Zürich;Genève;1,5 Gbit/s\n")) {
            fuzz(demands, new SplittableRandom(7), mutant -> read(graph, mutant));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void mutatedBytesAreDecodedOrRefused(String encoding) {
        var random = new SplittableRandom(1);
        var sample = text("graphml").getBytes(Charset.forName(encoding));
        int refused = 0;
        for (int i = 0; i < MUTANTS; i++) {
            var bytes = Arrays.copyOf(sample, random.nextInt(1, sample.length + 1));
            random.ints(3, 0, Math.min(bytes.length, 100)).forEach(at -> bytes[at] = (byte) random.nextInt());
            try {
                assertThat(TextDecoder.decode(bytes, Optional.empty()).text()).doesNotContain("\0");
            } catch (InvalidInputException e) {
                refused++;
            }
        }
        assertThat(refused).isStrictlyBetween(0, MUTANTS);
    }

    @Test
    void entitiesAndDtdsAreNeverRead(@TempDir Path folder) throws IOException {
        var dtd = Files.writeString(folder.resolve("own.dtd"), "<!ENTITY name 'resolved'>").toUri();
        var graph = "\n<graphml><graph><node id='a'><data key='label'>&name;</data></node></graph></graphml>";
        assertRefused("<!DOCTYPE graphml [<!ENTITY name SYSTEM '" + dtd + "'>]>" + graph, 1, "DOCTYPE");
        var external = "<!DOCTYPE graphml SYSTEM '" + dtd + "'>" + graph;
        assertRefused(external, 2, "XML is broken");
        assertThat(read(external.replace("&name;", "plain")).network().nodes()).containsExactly(Node.of("plain"));
    }

    @Test
    void nestingIsBounded() {
        assertRefused("<graphml>" + "<graph><node id='a'>".repeat(10_000), 1, "64 levels");
        assertRefused("graph [ " + "a [ ".repeat(10_000), 1, "64 levels");
        assertRefused("{\"a\": " + "[".repeat(10_000), 1, "limit 64");
    }

    @Test
    void sizesAreBounded() {
        assertRefused("NODES 2000000000\nlabel x y\n", 1, "between 1 and 50000");
        assertRefused("from,to\nx," + "y".repeat(256), 2, "255 characters");
        assertRefused("from,to\n" + "x,y\n".repeat(100_001), 100_002, "200,000 links");
        assertRefused("from,to\nx,y" + ",z".repeat(2000), 2, "1,000 values");
    }

    private static void fuzz(String sample, RandomGenerator random, Function<String, ImportedNetwork> reader) {
        int refused = 0;
        for (int i = 0; i < MUTANTS; i++) {
            var mutant = mutate(sample, random);
            ImportedNetwork imported;
            try {
                imported = reader.apply(mutant);
            } catch (InvalidInputException e) {
                assertThat(e.getMessage()).as(mutant).matches("(demands: )?line [1-9]\\d*: .+");
                refused++;
                continue;
            }
            assertThat(read(WaylineJson.write(imported.network(), imported.demands()))).as(mutant)
                .isEqualTo(new ImportedNetwork(imported.network(), imported.demands(), List.of()));
        }
        assertThat(refused).isStrictlyBetween(0, MUTANTS);
    }

    private static String mutate(String sample, RandomGenerator random) {
        var text = new StringBuilder(sample);
        for (int edits = random.nextInt(1, 4); edits > 0 && !text.isEmpty(); edits--) {
            int start = random.nextInt(text.length());
            int end = Math.min(text.length(), start + random.nextInt(6));
            switch (random.nextInt(10)) {
                case 0 -> text.setLength(start);
                case 1 -> text.insert(random.nextInt(text.length()), text.substring(start));
                default -> text.replace(start, end, PIECES.get(random.nextInt(PIECES.size())));
            }
        }
        return text.toString();
    }
}
