/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.restconf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import org.wayline.api.InvalidInputException;
import org.wayline.bench.rig.RepetitaFiles;

/** The text of the network to measure on. */
record Backbone(String name, String content) {
    private static final String ROCKETFUEL = "rf1239";
    private static final int NODES = 300;
    private static final int CHORDS = 600;

    /** Returns Rocketfuel's rf1239, if the folder holds its REPETITA file. */
    static Optional<Backbone> find(Path folder) {
        return RepetitaFiles.find(folder, ROCKETFUEL).map(file -> {
            try {
                return new Backbone(ROCKETFUEL, Files.readString(file));
            } catch (IOException e) {
                throw new InvalidInputException("--data: cannot read " + file + ": " + e.getMessage(), e);
            }
        });
    }

    /** Returns a ring with random chords, of about the same size. */
    static Backbone generate(SplittableRandom random) {
        var csv = new StringBuilder("id,from,to,capacity,Latency (ms),IGP metric\n");
        for (int i = 0; i < NODES + CHORDS; i++) {
            int other = i + (i < NODES ? 1 : random.nextInt(2, NODES - 1));
            csv.append(String.format(Locale.ROOT, "l%d,n%d,n%d,10G,%d,%d%n", i, i % NODES, other % NODES,
                random.nextInt(1, 10), random.nextInt(1, 20)));
        }
        return new Backbone("a generated network", csv.toString());
    }
}
