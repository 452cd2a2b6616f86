/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.ecosystem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.tests.services.TestNetwork.eventually;

import java.io.IOException;
import java.util.List;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.wayline.tests.Controller;
import org.wayline.tests.SystemTest;
import org.wayline.tests.services.Json;
import org.wayline.tests.services.Kind;
import org.wayline.tests.services.TestNetwork;

@SystemTest
class ConsoleIT {
    private static final String LINE = """
        from,to,capacity-kbps,delay-us,loss-ppm
        A,B,5000,100,7
        B,Z,9000,200,0
        """;
    private static final String PLANNED = " A Z planned the network has no devices to install it on";

    @Test
    void commandsListAndComplete(Controller controller) throws IOException {
        try (var net = TestNetwork.of(controller, LINE); var other = new TestNetwork(controller, "other\u202e");
                var spaced = new TestNetwork(controller, "other one")) {
            spaced.importing(LINE).output();
            other.importing(LINE).output();
            other.create(Kind.LSP, "elsewhere");
            net.create(Kind.LSP, "gold");
            net.create(Kind.LSP, "huge", "bandwidth-kbps", "8000", "keep-trying", true);
            net.create(Kind.SR, "policy");
            net.create(Kind.QOS, "classes");
            net.override("Z-B", "enabled", false);
            net.put("wayline-lsp:lsp", "name", "red\u009b31m",
                Json.of("source", "A", "destination", "Z", "bandwidth-kbps", "1"));
            eventually(() -> assertThat(net.intents(Kind.LSP)).hasSize(3));
            var name = net.name();
            var networks = "wayline:networks";
            var all = "wayline:intents";
            var own = "wayline:intents " + name;
            var waiting = "wayline:intents --state no-path " + name;
            var links = "wayline:links " + name;
            var wrongName = links + "x";
            var wrongState = "wayline:intents --state no-pth";
            var halfName = links.substring(0, links.length() - 3) + "\t";
            var halfState = "wayline:intents --state de\t";
            var harmfulName = "wayline:links other\t";

            var printed = Console.type(controller, List.of(networks, all, own, waiting, links, wrongName, wrongState,
                halfName, halfState, harmfulName));

            var shownOther = other.name().replace('\u202e', '?');
            assertThat(rows(printed, networks)).contains(name + " import 3 4 0 5", shownOther + " import 3 4 0 1");
            assertThat(rows(printed, all)).contains(shownOther + " lsp elsewhere" + PLANNED)
                .containsAll(rows(printed, own));
            var huge = name + " lsp huge A Z no-path " + net.intent(Kind.LSP, "huge").text("reason");
            assertThat(rows(printed, waiting)).containsExactly(huge);
            assertThat(rows(printed, own)).containsExactly(name + " lsp gold" + PLANNED, huge,
                name + " lsp red?31m" + PLANNED, name + " qos-policy classes" + PLANNED,
                name + " sr-policy policy" + PLANNED);
            assertThat(rows(printed, links)).containsExactly("A-B A B up 5000 1001 100 7", "B-A B A up 5000 0 100 7",
                "B-Z B Z up 9000 1001 200 0", "Z-B Z B down 9000 0 200 0");
            assertThat(printed.getProperty(wrongName)).contains("did you mean '" + name + "'?");
            assertThat(printed.getProperty(wrongState)).contains("'no-pth'; did you mean 'no-path'?");
            assertThat(printed.getProperty(halfName)).isEqualTo(name);
            assertThat(printed.getProperty(halfState).lines()).containsExactly("degraded", "deleting");
            assertThat(printed.getProperty(harmfulName)).isEmpty();
        }
    }

    /** Returns the rows below a table's header, with one space between cells. */
    private static List<String> rows(Properties printed, String line) {
        var table = printed.getProperty(line);
        assertThat(table).as(line).containsPattern("\n[-─]+");
        return table.lines().skip(2).map(row -> row.replaceAll("[ |│]+", " ").strip()).toList();
    }
}
