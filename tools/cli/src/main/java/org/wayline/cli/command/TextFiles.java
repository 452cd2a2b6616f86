/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.command;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.wayline.api.InvalidInputException;
import org.wayline.formats.TextDecoder;

/** Reads the files that users name. */
public final class TextFiles {
    private TextFiles() {
    }

    /** Returns a file's text, in the given encoding or a detected one. A guess is passed to {@code warn}. */
    public static String read(Path path, Optional<Charset> encoding, Consumer<String> warn) {
        try (var stream = Files.newInputStream(path)) {
            // One byte more than the limit is enough for the decoder to refuse the file.
            var decoded = TextDecoder.decode(stream.readNBytes(TextDecoder.MAX_BYTES + 1), encoding);
            decoded.warnings().forEach(warning -> warn.accept(path + ": " + warning));
            return decoded.text();
        } catch (IOException e) {
            throw FileErrors.cannot("read", path, e);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(path + ": " + e.getMessage(), e);
        }
    }
}
