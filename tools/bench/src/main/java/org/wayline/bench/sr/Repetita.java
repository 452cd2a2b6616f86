/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.sr;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wayline.api.InvalidInputException;
import org.wayline.formats.DelayUnit;
import org.wayline.formats.Format;
import org.wayline.formats.NetworkFiles;

/** Finds REPETITA networks in a folder: each is a {@code .graph} file with a {@code .demands} file beside it. */
final class Repetita {
    static final int FEWEST_NODES = 20;
    /** The distributed algorithm is simulated message by message, which takes too long on more. */
    static final int MOST_NODES = 90;

    private static final String GRAPH = ".graph";
    private static final Pattern NODES = Pattern.compile("^\\s*NODES\\s+([0-9]{1,9})");

    private Repetita() {
    }

    /** Returns up to that many networks, spread evenly over the sizes. One that cannot be read is noted and skipped. */
    static List<Topology> read(Path folder, int count, Consumer<String> notes) {
        List<Path> files;
        try (var all = Files.walk(folder)) {
            files = all.filter(file -> file.toString().endsWith(GRAPH) && Files.isRegularFile(file)).sorted().toList();
        } catch (IOException | UncheckedIOException e) {
            throw new InvalidInputException("--data: cannot list " + folder + ": " + e.getMessage(), e);
        }
        var found = new ArrayList<Topology>();
        for (var file : files) {
            try {
                read(file).ifPresent(found::add);
            } catch (IOException | InvalidInputException e) {
                notes.accept("Skipping " + file + ": " + e.getMessage());
            }
        }
        if (found.isEmpty()) {
            notes.accept("--data: " + folder + " has no REPETITA network with demands and " + FEWEST_NODES + " to "
                + MOST_NODES + " nodes");
        }
        found.sort(Comparator.comparingInt(topology -> topology.ends().size()));
        int taken = Math.min(count, found.size());
        return IntStream.range(0, taken).mapToObj(i -> found.get((2 * i + 1) * found.size() / (2 * taken))).toList();
    }

    private static Optional<Topology> read(Path file) throws IOException {
        var text = Files.readString(file);
        var header = NODES.matcher(text);
        int nodes = header.find() ? Integer.parseInt(header.group(1)) : 0;
        var fileName = String.valueOf(file.getFileName());
        var name = fileName.substring(0, fileName.length() - GRAPH.length());
        var demands = Stream.of(".0000.demands", ".demands").map(ending -> file.resolveSibling(name + ending))
            .filter(Files::isRegularFile).findFirst();
        if (nodes < FEWEST_NODES || nodes > MOST_NODES || demands.isEmpty()) {
            return Optional.empty();
        }
        var matrix = Optional.of(Files.readString(demands.orElseThrow()));
        var read = NetworkFiles.read(text, matrix, Optional.of(Format.REPETITA), Optional.empty());
        // The format states no unit, and the data sets differ, so we take the importer's advice.
        if (read.warnings().stream().anyMatch(warning -> warning.contains("delay-unit ms"))) {
            read = NetworkFiles.read(text, matrix, Optional.of(Format.REPETITA), Optional.of(DelayUnit.MS));
        }
        return Optional.of(Topology.carrier(name, Topology.Kind.REPETITA, read.network(), read.demands()));
    }
}
