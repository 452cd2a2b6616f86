/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.command;

/** The exit statuses, on which scripts rely. */
public final class Exit {
    public static final int DONE = 0;
    public static final int ERROR = 1;
    public static final int USAGE = 2;
    public static final int NO_PATH = 3;

    private Exit() {
    }
}
