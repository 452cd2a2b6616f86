/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.network;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wayline.cli.command.Session;
import org.wayline.cli.command.TextFiles;
import org.wayline.cli.restconf.Entry;
import org.wayline.formats.DelayUnit;
import org.wayline.formats.Format;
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
    private DelayUnit delayUnit;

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
        var output = session.terminal().during("Importing " + file.getFileName(),
            () -> session.restconf().rpc("wayline-network:import-network", input));
        warnings.addAll(output.texts("warning"));
        session.print(output.with("warning", warnings), terminal -> {
            terminal.line("Imported '" + name + "': " + NetworkViews.size(output) + ".");
            warnings.forEach(warning -> terminal.line("warning: " + warning));
        });
    }

    private String read(Path path, List<String> warnings) {
        return TextFiles.read(path, Optional.ofNullable(encoding), warnings::add);
    }
}
