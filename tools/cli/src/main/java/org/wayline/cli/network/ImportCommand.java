/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.network;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wayline.api.InvalidInputException;
import org.wayline.cli.command.FileErrors;
import org.wayline.cli.command.Session;
import org.wayline.cli.restconf.Entry;
import org.wayline.formats.Format;
import org.wayline.formats.TextDecoder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code import} command. */
@Command(description = "Import a network from a file.",
    footer = {
        "  wayline import examples/europe.csv --name europe --demands examples/europe-demands.csv",
        "  wayline import rf1239.graph --name sprint --delay-unit ms"})
public final class ImportCommand implements Runnable {
    private final Session session;

    @Parameters(paramLabel = "FILE", description = "REPETITA, GraphML, GML, SNDlib, CSV or Wayline's JSON.")
    private Path file;

    @Option(names = "--name", required = true, paramLabel = "NAME", description = "The name to give the network.")
    private String name;

    @Option(names = "--demands", paramLabel = "FILE", description = "The traffic between its nodes.")
    private Path demands;

    @Option(names = "--format", paramLabel = "FORMAT", description = "${COMPLETION-CANDIDATES}. Default: detected.")
    private Format format;

    @Option(names = "--delay-unit", paramLabel = "us|ms", description = "The unit of delays that state none.")
    private Unit delayUnit;

    @Option(names = "--encoding", paramLabel = "CHARSET", description = "The files' encoding. Default: detected.")
    private Charset encoding;

    @Option(names = "--replace", description = "Change the topology of a network that holds intents.")
    private boolean replace;

    public ImportCommand(Session session) {
        this.session = session;
    }

    @Override
    public void run() {
        var warnings = new ArrayList<String>();
        var input = Entry.empty().with("name", name).with("content", read(file, warnings))
            .with("demands", demands == null ? null : read(demands, warnings))
            .with("format", format).with("delay-unit", delayUnit).with("replace", replace);
        var output = session.restconf().rpc("wayline-network:import-network", input);
        warnings.addAll(output.texts("warning"));
        session.print(output.with("warning", warnings), terminal -> {
            terminal.line("Imported '" + name + "': " + NetworkViews.size(output) + ".");
            warnings.forEach(warning -> terminal.line("warning: " + warning));
        });
    }

    private String read(Path path, List<String> warnings) {
        try (var stream = Files.newInputStream(path)) {
            // One byte more than the limit is enough for the decoder to refuse the file.
            var bytes = stream.readNBytes(TextDecoder.MAX_BYTES + 1);
            var decoded = TextDecoder.decode(bytes, Optional.ofNullable(encoding));
            decoded.warnings().forEach(warning -> warnings.add(path + ": " + warning));
            return decoded.text();
        } catch (IOException e) {
            throw FileErrors.cannot("read", path, e);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(path + ": " + e.getMessage(), e);
        }
    }

    private enum Unit {
        US, MS
    }
}
