/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.speed;

import org.wayline.api.InvalidInputException;
import picocli.CommandLine.Option;

/** The options that choose between a benchmark's comparison of results and its speed part. */
public final class Parts {
    @Option(names = "--speed-only", description = "Run only the speed part.")
    boolean speedOnly;

    @Option(names = "--no-speed", description = "Leave out the speed part.")
    boolean noSpeed;

    public void run(Runnable comparison, Runnable speed) {
        if (speedOnly && noSpeed) {
            throw new InvalidInputException("--speed-only and --no-speed leave nothing to run");
        }
        if (!speedOnly) {
            comparison.run();
        }
        if (!noSpeed) {
            speed.run();
        }
    }
}
