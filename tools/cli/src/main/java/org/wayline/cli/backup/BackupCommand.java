/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.backup;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.wayline.cli.command.FileErrors;
import org.wayline.cli.command.Session;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.restconf.RestconfException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code backup} command. */
@Command(description = "Save all networks, with their demands, settings, intents and paths.",
    footer = {"  wayline backup wayline-backup.json", "  wayline backup europe-backup.json --network europe"})
public final class BackupCommand implements Runnable {
    private final Session session;

    @Parameters(paramLabel = "FILE", description = "The file to write.")
    private Path file;

    @Option(names = {"-n", "--network"}, paramLabel = "NETWORK", description = "Save this network alone.")
    private String network;

    @Option(names = "--force", description = "Overwrite the file.")
    private boolean force;

    public BackupCommand(Session session) {
        this.session = session;
    }

    @Override
    public void run() {
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                throw new FileSystemException(file.toString(), null, "it is not a regular file");
            }
            if (!force && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                throw new FileAlreadyExistsException(file.toString());
            }
            var answer = session.terminal().during("Saving",
                () -> session.restconf().rpc("wayline-backup:backup", Entry.empty().with("network", network)));
            if (!answer.has("content")) {
                throw new RestconfException("the controller's answer holds no backup");
            }
            write(answer.text("content"), Files.exists(file) ? file.toRealPath() : file.toAbsolutePath());
            SavedNetworks.print(session, answer.without("content").with("file", file.toString()), "Saved",
                "to " + file);
        } catch (IOException e) {
            throw FileErrors.cannot("write", file, e);
        }
    }

    /** The file gets its name only once it is whole and on the disk, so a failure leaves an earlier backup alone. */
    private void write(String content, Path target) throws IOException {
        var draft = Files.createTempFile(target.resolveSibling(""), ".wayline-backup", ".part");
        try {
            Files.writeString(draft, content);
            try (var channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            if (force) {
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } else {
                Files.move(draft, target);
            }
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
