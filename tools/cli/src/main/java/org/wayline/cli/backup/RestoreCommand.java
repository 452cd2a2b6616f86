/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.backup;

import java.nio.file.Path;
import java.util.Optional;
import org.wayline.cli.command.Session;
import org.wayline.cli.command.TextFiles;
import org.wayline.cli.restconf.Entry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code restore} command. */
@Command(description = "Put back the networks of a backup, with each intent on its path.",
    footer = {"  wayline restore wayline-backup.json",
        "  wayline restore wayline-backup.json --network europe --replace"})
public final class RestoreCommand implements Runnable {
    private final Session session;

    @Parameters(paramLabel = "FILE", description = "A file that backup wrote.")
    private Path file;

    @Option(names = {"-n", "--network"}, paramLabel = "NETWORK", description = "Restore this network alone.")
    private String network;

    @Option(names = "--replace", description = "Replace networks of the same name, with all that they hold.")
    private boolean replace;

    public RestoreCommand(Session session) {
        this.session = session;
    }

    @Override
    public void run() {
        // A wrong guess at the encoding fails the checksum.
        var content = TextFiles.read(file, Optional.empty(), session.terminal()::note);
        var answer = session.terminal().during("Restoring", () -> session.restconf().rpc("wayline-backup:restore",
            Entry.empty().with("content", content).with("network", network).with("replace", replace)));
        SavedNetworks.print(session, answer, "Restored", "from " + file);
    }
}
