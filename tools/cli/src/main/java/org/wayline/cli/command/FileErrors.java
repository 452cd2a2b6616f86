/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.command;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.wayline.api.InvalidInputException;

/** Puts a failure of the file system into words; Java's own message is often the bare path. */
public final class FileErrors {
    private FileErrors() {
    }

    public static InvalidInputException cannot(String verb, Path path, IOException cause) {
        var why = switch (cause) {
            case NoSuchFileException missing -> "no such file or directory";
            case AccessDeniedException denied -> "permission denied";
            case FileAlreadyExistsException exists -> "it exists; --force overwrites it";
            case FileSystemException other -> other.getReason();
            default -> cause.getMessage();
        };
        return new InvalidInputException("cannot " + verb + " " + path + ": " + why, cause);
    }
}
