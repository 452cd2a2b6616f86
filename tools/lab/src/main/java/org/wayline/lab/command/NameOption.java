/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab.command;

import picocli.CommandLine.Option;

/** Which lab a command is about. */
final class NameOption {
    @Option(names = "--name", paramLabel = "LAB", defaultValue = "${env:WAYLINE_LAB:-lab}",
        description = "The lab's name. Default: $WAYLINE_LAB, or 'lab'.")
    String name = "";
}
