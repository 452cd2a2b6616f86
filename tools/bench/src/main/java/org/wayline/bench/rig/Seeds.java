/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.rig;

import java.util.List;
import java.util.stream.LongStream;
import org.wayline.api.InvalidInputException;
import picocli.CommandLine.Option;

/** The options that choose a benchmark's seeds. */
public final class Seeds {
    @Option(names = "--seeds", paramLabel = "N", description = "How many seeds.")
    int count = 3;
    @Option(names = "--first-seed", paramLabel = "N", description = "The first of them.")
    long first = 1;

    /** Returns the seeds, of which there is at least one. */
    public List<Long> list() {
        if (count < 1) {
            throw new InvalidInputException("--seeds must be 1 or more");
        }
        return LongStream.range(0, count).map(offset -> first + offset).boxed().toList();
    }
}
