/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab.command;

import org.wayline.cli.text.Terminal;
import org.wayline.lab.Lab;
import org.wayline.lab.p4.Registration;
import org.wayline.lab.router.Admission;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Takes a lab down. */
@Command(name = "down", description = "Remove all that a lab made, also after a crash.")
final class DownCommand implements Runnable {
    private final Terminal terminal;

    @Mixin
    NameOption lab = new NameOption();

    DownCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Admission.withdraw(lab.name);
        Registration.withdraw(lab.name);
        terminal.line(Lab.down(lab.name) ? "The lab '" + lab.name + "' is down."
            : "There is no lab '" + lab.name + "'.");
    }
}
