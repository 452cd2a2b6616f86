/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.demo;

import org.wayline.cli.command.Session;
import picocli.CommandLine.Command;

/** The {@code demo} command. */
@Command(description = "Show each service on an example network.", footer = "  wayline demo")
public final class DemoCommand implements Runnable {
    private static final String NEXT = """

        Where to go next
          ./wayline network links NETWORK
          ./wayline sr compute -n NETWORK --from London --to Warsaw --max-delay 12ms
          ./wayline lsp create mine -n NETWORK --from London --to Milan --bandwidth 25G
          ./wayline chain compute -n NETWORK --from London --to Milan --through firewall,nat
          ./wayline optimize -n NETWORK --max-policies 3 --time-limit 1s
          ./wayline simulate -n NETWORK --each node
          ./wayline import YOUR-FILE --name mine     (docs/formats.md lists the formats)
          ./wayline --help                           (docs/cli.md is the manual)
          ./wayline stop                             (the controller is still running)

        The web page shows this network on a map: PAGE
        """;

    private final Session session;

    public DemoCommand(Session session) {
        this.session = session;
    }

    @Override
    public void run() {
        try (var network = DemoNetwork.create(session)) {
            if (!DemoNetwork.FIRST_NAME.equals(network.name())) {
                session.narrate(terminal -> terminal.line("The network '" + DemoNetwork.FIRST_NAME
                    + "' holds work of yours, so it stays as it is."));
            }
            session.print(new Tour(session, network.name()).run(),
                terminal -> terminal.lines(NEXT.replace("NETWORK", network.name())
                    .replace("PAGE", session.restconf().pageUrl())));
        }
    }
}
