/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.wayline.cli.text.Table;
import org.wayline.cli.text.Terminal;
import org.wayline.lab.Attachment;
import org.wayline.lab.router.Admission;
import org.wayline.lab.router.Frr;
import org.wayline.lab.router.RouterLab;
import org.wayline.lab.system.LabException;

/** What {@code up} and {@code status} do for a lab of routers. */
final class RouterLabs {
    private static final String EXAMPLE = "routers";
    private static final String NEXT_STEPS = """

        Have Wayline put a policy on a router, and move it:
          ./wayline sr create fast --network routers --from London --to Milan --max-delay 9ms --color 100
          ./wayline lab exec%1$s London vtysh -c 'show sr-te policy detail'
          ./wayline link set Amsterdam-Frankfurt --network routers --delay 5ms
          ./wayline router show %2$s

        Have a router ask for a path:
          ./wayline lab exec%1$s Paris vtysh -c configure -c segment-routing -c traffic-eng \\
            -c 'policy color 7 endpoint 192.0.2.6' -c 'name own' \\
            -c 'candidate-path preference 1 name low dynamic' -c 'metric bound pd 6000 required'
          ./wayline router show %3$s
        """;

    private final Terminal terminal;

    RouterLabs(Terminal terminal) {
        this.terminal = terminal;
    }

    void up(String name, Optional<String> network) {
        var admission = new Admission(Attachment.fromEnvironment());
        var lab = network.map(imported -> admission.up(name, imported))
            .orElseGet(() -> admission.upWithImport(name, EXAMPLE, example()));
        try {
            admission.awaitSessions(lab, Duration.ofSeconds(60));
        } catch (LabException e) {
            throw new LabException("the lab is up, but " + e.getMessage(), e);
        }
        status(lab);
        terminal.note("The controller is the PCE of these routers, in the network '" + network.orElse(EXAMPLE) + "'.");
        if (network.isEmpty()) {
            var option = "lab".equals(name) ? "" : " --name " + name;
            NEXT_STEPS.lines().forEach(line -> terminal.note(line.formatted(option,
                lab.router("London").plan().address(), lab.router("Paris").plan().address())));
        }
    }

    void status(RouterLab lab) {
        var table = new Table("router", "router id", "connects from", "session");
        lab.routers().forEach(router -> table.row(router.plan().node(), router.plan().routerId(),
            router.plan().address(), router.isRunning() ? router.session() : "pathd has ended"));
        terminal.table(table);
        if (!lab.routers().stream().allMatch(Frr::isRunning)) {
            throw new LabException("pathd has ended in the lab '" + lab.name() + "'; take the lab down");
        }
    }

    private static String example() {
        var file = Path.of(System.getProperty("wayline.checkout", "."), "examples", EXAMPLE + ".json");
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new LabException("cannot read " + file, e);
        }
    }
}
