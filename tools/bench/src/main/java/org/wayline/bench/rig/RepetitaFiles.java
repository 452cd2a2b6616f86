/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.rig;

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
import java.util.stream.Stream;
import org.wayline.api.InvalidInputException;
import org.wayline.api.network.Demand;
import org.wayline.api.network.Network;
import org.wayline.formats.DelayUnit;
import org.wayline.formats.Format;
import org.wayline.formats.NetworkFiles;

/** Finds REPETITA networks in a folder: each is a {@code .graph} file with a {@code .demands} file beside it. */
public final class RepetitaFiles {
    private static final String GRAPH = ".graph";
    private static final Pattern NODES = Pattern.compile("^\\s*NODES\\s+([0-9]{1,9})");

    private RepetitaFiles() {
    }

    /** Returns the networks of such a size, smallest first. One that cannot be read is noted and skipped. */
    public static List<Instance> read(Path folder, int fewestNodes, int mostNodes, Consumer<String> notes) {
        var found = new ArrayList<Instance>();
        for (var file : graphs(folder)) {
            try {
                read(file, fewestNodes, mostNodes).ifPresent(found::add);
            } catch (IOException | InvalidInputException e) {
                notes.accept("Skipping " + file + ": " + e.getMessage());
            }
        }
        if (found.isEmpty()) {
            notes.accept("--data: " + folder + " has no REPETITA network with demands and " + fewestNodes + " to "
                + mostNodes + " nodes");
        }
        found.sort(Comparator.comparingInt(instance -> instance.network.nodes().size()));
        return found;
    }

    private static Optional<Instance> read(Path file, int fewestNodes, int mostNodes) throws IOException {
        var text = Files.readString(file);
        var header = NODES.matcher(text);
        int nodes = header.find() ? Integer.parseInt(header.group(1)) : 0;
        var fileName = String.valueOf(file.getFileName());
        var name = fileName.substring(0, fileName.length() - GRAPH.length());
        var demands = Stream.of(".0000.demands", ".demands").map(ending -> file.resolveSibling(name + ending))
            .filter(Files::isRegularFile).findFirst();
        if (nodes < fewestNodes || nodes > mostNodes || demands.isEmpty()) {
            return Optional.empty();
        }
        var matrix = Optional.of(Files.readString(demands.orElseThrow()));
        var read = NetworkFiles.read(text, matrix, Optional.of(Format.REPETITA), Optional.empty());
        // The format states no unit, and the data sets differ, so we take the importer's advice.
        if (read.warnings().stream().anyMatch(warning -> warning.contains("delay-unit ms"))) {
            read = NetworkFiles.read(text, matrix, Optional.of(Format.REPETITA), Optional.of(DelayUnit.MS));
        }
        return Optional.of(new Instance(name, file, read.network(), read.demands()));
    }

    /** Returns the first graph file whose name begins so, with or without demands. */
    public static Optional<Path> find(Path folder, String name) {
        return graphs(folder).stream().filter(file -> isFileOf(file, name)).findFirst();
    }

    public static boolean isFileOf(Path file, String name) {
        var fileName = String.valueOf(file.getFileName());
        return fileName.startsWith(name) && fileName.endsWith(GRAPH);
    }

    private static List<Path> graphs(Path folder) {
        try (var all = Files.walk(folder)) {
            return all.filter(file -> file.toString().endsWith(GRAPH) && Files.isRegularFile(file)).sorted().toList();
        } catch (IOException | UncheckedIOException e) {
            throw new InvalidInputException("--data: cannot list " + folder + ": " + e.getMessage(), e);
        }
    }

    /** A network with its traffic matrix. */
    public record Instance(String name, Path file, Network network, List<Demand> demands) {
        public Instance {
            demands = List.copyOf(demands);
        }
    }
}
