/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.router;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.wayline.api.InvalidInputException;
import org.wayline.cli.command.FileErrors;
import picocli.CommandLine.Option;

/** What the addition of any peer takes. A password comes from a file, since other users can read the arguments. */
final class PeerOptions {
    /** The longest TCP-MD5 key that Linux takes. */
    private static final int LONGEST_KEY_BYTES = 80;
    /** A byte-order mark, a line end, and one byte to tell that the file is too long. */
    private static final int SURPLUS_BYTES = 6;

    @Option(names = "--password-file", paramLabel = "FILE",
        description = "A file whose one line is the TCP-MD5 key. /dev/stdin reads a pipe.")
    private Path passwordFile;

    @Option(names = "--replace", description = "Replace an entry for this address that says something else.")
    private boolean replace;

    boolean replace() {
        return replace;
    }

    boolean hasPassword() {
        return passwordFile != null;
    }

    Optional<String> password() {
        return Optional.ofNullable(passwordFile).map(PeerOptions::read);
    }

    private static String read(Path file) {
        byte[] bytes;
        try (var in = Files.newInputStream(file)) {
            bytes = in.readNBytes(LONGEST_KEY_BYTES + SURPLUS_BYTES);
        } catch (IOException e) {
            throw FileErrors.cannot("read", file, e);
        }
        var key = new String(bytes, StandardCharsets.UTF_8).replaceAll("\\A\\x{FEFF}|\\r?\\n\\z", "");
        if (!key.matches("[^\\p{Cc}\\x{FFFD}]+") || key.getBytes(StandardCharsets.UTF_8).length > LONGEST_KEY_BYTES) {
            throw new InvalidInputException(
                "--password-file " + file + " must hold one line of 1 to " + LONGEST_KEY_BYTES + " bytes, in UTF-8");
        }
        return key;
    }
}
