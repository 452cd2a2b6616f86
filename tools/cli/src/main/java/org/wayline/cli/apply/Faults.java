/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.apply;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.wayline.api.InvalidInputException;
import org.wayline.cli.text.Terminal;

/** The mistakes in a file, gathered so that one run names them all. */
final class Faults {
    private static final int MOST_SHOWN = 20;

    private final String file;
    private final List<Map.Entry<Integer, String>> found = new ArrayList<>();

    Faults(String file) {
        this.file = file;
    }

    /** Notes a mistake on a line, or in the file as a whole if the line is 0. */
    void add(int line, String message) {
        found.add(Map.entry(line, file + (line == 0 ? "" : ", line " + line) + ": " + message));
    }

    void add(Intent intent, String message) {
        add(intent.line(), intent.id() + ": " + message);
    }

    /** Prints the mistakes and ends the command, if there are any. */
    void refuseIfAny(Terminal terminal) {
        if (found.isEmpty()) {
            return;
        }
        found.stream().sorted(Map.Entry.comparingByKey()).limit(MOST_SHOWN)
            .forEach(fault -> terminal.error(fault.getValue()));
        throw new InvalidInputException("nothing was changed"
            + (found.size() > MOST_SHOWN ? "; " + (found.size() - MOST_SHOWN) + " more mistakes are not shown" : ""));
    }
}
