/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.wayline.api.InvalidInputException;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;
import org.wayline.bench.rig.RepetitaFiles;
import org.wayline.engine.graph.NodeHeap;
import org.wayline.formats.Format;
import org.wayline.formats.NetworkFiles;

/** The networks to time on. A <i>source</i> is a REPETITA file's path, or the number of nodes to generate. */
final class Networks {
    private static final String GRAPH = ".graph";
    private static final List<String> WANTED = List.of("rf1239", "Cogentco");
    private static final List<String> GENERATED = List.of("300", "200");
    private static final int MICROS_ACROSS = 20_000;
    private static final int NEIGHBOURS = 3;
    private static final int GREATEST_METRIC = 10;

    private Networks() {
    }

    /** Returns rf1239 and Cogentco, with a generated network of about its size for one that the data lacks. */
    static List<String> sources(Optional<Path> data, Consumer<String> notes) {
        var sources = new ArrayList<>(GENERATED);
        for (int i = 0; data.isPresent() && i < WANTED.size(); i++) {
            var file = RepetitaFiles.find(data.orElseThrow(), WANTED.get(i));
            if (file.isPresent()) {
                sources.set(i, file.orElseThrow().toAbsolutePath().toString());
            } else {
                notes.accept("--data has no " + WANTED.get(i) + GRAPH + ", so a generated network takes its place");
            }
        }
        return sources;
    }

    static String name(String source) {
        return WANTED.stream().filter(name -> RepetitaFiles.isFileOf(Path.of(source), name)).findFirst()
            .orElse("generated-" + source);
    }

    static Network load(String source) {
        if (!source.endsWith(GRAPH)) {
            return generate(Integer.parseInt(source));
        }
        try {
            return NetworkFiles.read(Files.readString(Path.of(source)), Optional.empty(), Optional.of(Format.REPETITA),
                Optional.empty()).network();
        } catch (IOException | InvalidInputException e) {
            throw new InvalidInputException("--data: cannot read " + source + ": " + e.getMessage(), e);
        }
    }

    /** Joins random places to the nearest earlier ones. Metrics are drawn, so cheap paths are seldom fast ones. */
    private static Network generate(int size) {
        var random = new SplittableRandom(size);
        var east = random.doubles(size, 0, MICROS_ACROSS).toArray();
        var north = random.doubles(size, 0, MICROS_ACROSS).toArray();
        var links = new ArrayList<Link>();
        for (int node = 1; node < size; node++) {
            var nearest = new NodeHeap();
            for (int other = 0; other < node; other++) {
                double across = east[node] - east[other];
                double along = north[node] - north[other];
                nearest.add(1 + (long) Math.sqrt(across * across + along * along), other);
            }
            for (int i = 0; i < Math.min(NEIGHBOURS, node); i++) {
                long micros = nearest.leastKey();
                var ends = List.of("n" + node, "n" + nearest.poll());
                int metric = 1 + random.nextInt(GREATEST_METRIC);
                for (var way : List.of(ends, ends.reversed())) {
                    links.add(Link.builder(String.join("-", way), way.getFirst(), way.getLast()).igpMetric(metric)
                        .delayMicros(micros).build());
                }
            }
        }
        return new Network(IntStream.range(0, size).mapToObj(node -> Node.of("n" + node)).toList(), links);
    }
}
