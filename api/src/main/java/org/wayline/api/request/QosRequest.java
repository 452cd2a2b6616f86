/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.request;

import java.util.List;
import org.wayline.api.InvalidInputException;

/** A request for up to {@code maxPaths} weighted paths for each of the given classes. */
public record QosRequest(String source, String destination, List<ClassProfile> classes, int maxPaths) {
    public static final int DEFAULT_PATHS = 3;
    public static final int MAX_PATHS = 32;

    public QosRequest {
        Requests.checkEnds("source", source, "destination", destination);
        classes = List.copyOf(classes);
        InvalidInputException.checkRange("max-paths", maxPaths, 1, MAX_PATHS);
    }
}
