/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab.command;

import java.io.IOException;
import java.nio.file.Path;
import org.wayline.cli.text.Terminal;
import org.wayline.lab.p4.P4Compiler;
import org.wayline.lab.system.LabException;
import picocli.CommandLine.Command;

/** Compiles the P4 program. */
@Command(name = "compile", description = "Compile the P4 program with p4c, after a change to its source.")
final class CompileCommand implements Runnable {
    private final Terminal terminal;

    CompileCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        try {
            new P4Compiler(Path.of(System.getProperty("wayline.checkout", "."), "p4", "pipeline")).compile();
        } catch (IOException e) {
            throw new LabException("cannot compile the P4 program: " + e, e);
        }
        terminal.line("The compiled files in p4/pipeline match the source. Commit them with it.");
    }
}
