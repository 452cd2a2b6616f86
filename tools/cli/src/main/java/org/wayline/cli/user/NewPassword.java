/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.user;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Objects;
import org.wayline.api.InvalidInputException;
import org.wayline.cli.command.Session;

/** Asks for a password. It is never an argument, since other users can read those. */
final class NewPassword {
    private NewPassword() {
    }

    static String read(Session session) {
        var password = session.variable("WAYLINE_NEW_PASSWORD").orElseGet(() -> {
            var console = System.console();
            return console == null ? piped() : typed(console);
        });
        // AAA would store a password with a colon, and then never accept it.
        if (!password.matches("[^:\\p{Cc}\\x{FFFD}]{8,128}")) {
            throw new InvalidInputException("the new password must have 8 to 128 characters, and no colon; "
                + "type it, pipe it in, or set WAYLINE_NEW_PASSWORD");
        }
        return password;
    }

    private static String typed(Console console) {
        var password = prompt(console, "New password: ");
        if (!password.equals(prompt(console, "Once more: "))) {
            throw new InvalidInputException("the two passwords differ");
        }
        return password;
    }

    private static String prompt(Console console, String question) {
        return new String(Objects.requireNonNullElse(console.readPassword("%s", question), new char[0]));
    }

    private static String piped() {
        try {
            return Objects.requireNonNullElse(
                new BufferedReader(new InputStreamReader(System.in, UTF_8)).readLine(), "");
        } catch (IOException e) {
            throw new InvalidInputException("cannot read the new password: " + e.getMessage(), e);
        }
    }
}
