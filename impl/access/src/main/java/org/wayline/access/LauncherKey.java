/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.util.UUID;
import javax.servlet.http.HttpServletRequest;

/** The launcher's own login: a random key in the home, good for asking whether the controller is ready. */
final class LauncherKey {
    private static final String READINESS = "/rests/data/wayline-network:controller";

    private final String key = UUID.randomUUID().toString();

    LauncherKey(Path directory) throws IOException {
        // A temporary file is for its owner alone.
        var draft = Files.writeString(Files.createTempFile(directory, "key", ".draft"), key);
        Files.move(draft, directory.resolve("wayline-launcher-key"), StandardCopyOption.ATOMIC_MOVE);
    }

    boolean admits(HttpServletRequest request) {
        var offered = request.getHeader("Authorization");
        return offered != null && "GET".equals(request.getMethod()) && READINESS.equals(request.getRequestURI())
            && MessageDigest.isEqual(offered.getBytes(UTF_8), ("Bearer " + key).getBytes(UTF_8));
    }
}
