/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.agent.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayline.api.InvalidInputException;
import org.wayline.api.intent.TrafficMatch;
import org.wayline.api.network.Prefix;
import org.wayline.p4.agent.wire.NodeId;
import org.wayline.p4.pipeline.Locator;
import org.wayline.p4.pipeline.Mode;

@Tag("agent")
class ConfigFileTest {
    private static final String GOOD = """
        node a locator=fc00:1::/64  # the headend
        listen [::1]:7400
        key-file "peer key"
        switch 127.0.0.1:9559 steering=insert device-id=3
        neighbour b [::1]:7401
        policy voice to=z target=1.5ms destination=fd00:9::/64 dscp=46,40 protocol=udp destination-port=5060
        """;

    @TempDir
    Path folder;

    @Test
    void readsAFileWithItsDefaults() throws IOException {
        Config config = read(GOOD.replace("\n", "\r\n"));
        assertThat(config.node().locator().prefix()).isEqualTo(Prefix.parse("fc00:1::/64"));
        assertThat(config.neighbours()).containsOnlyKeys(NodeId.of("b", Locator.ofName("b")));
        assertThat(config.mode()).isEqualTo(Mode.INSERT);
        assertThat(config.device().orElseThrow().deviceId()).isEqualTo(3);
        assertThat(config.statusKey()).isEmpty();
        assertThat(config.policies()).containsExactly(new Policy("voice", new TrafficMatch(Optional.empty(),
            Optional.of(Prefix.parse("fd00:9::/64")), Set.of(40, 46), OptionalInt.of(17), OptionalInt.empty(),
            OptionalInt.of(5060)), "z", 1500, 7));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        neighbor c [::1]:7402                                    | 'neighbor' is none of node,
        node b                                                   | 'node' is given twice
        neighbour c                                              | write 'neighbour NAME ADDRESS:PORT'
        neighbour c ::1:7402                                     | neither IPV4:PORT nor [IPV6]:PORT
        neighbour c 127.0.0.1:7402                               | another address family
        neighbour c [::1]:7402 locator=fc00:1::/64               | another node has this name, locator or address
        neighbour c [::1]:7402 sid=1                             | no option 'sid'; it has locator
        status-key-file absent                                   | there is no key file
        status-key-file short                                    | must hold 16 to 1024 bytes
        probe-interval 1ms                                       | must be from 50 ms to 10000 ms
        policy p to=z destination=::/0                           | needs target=
        policy p to=z destination=::/0 target=20                 | '20' is not a time
        policy p to=z destination=10.0.0.0/8 target=1s           | route IPv6 only
        policy p to=z destination=::/0 target=1s max-sids=8      | max-sids
        policy p to=a destination=::/0 target=1s                 | leads to this node itself
        policy voice to=z destination=::/0 target=1s             | a policy 'voice' already
        policy p to=y target=1s destination=fd00:9::/64 dscp=40 protocol=17 destination-port=5060 | the same packets
        """)
    void errorNamesTheLineAndTheCause(String line, String cause) {
        assertThatThrownBy(() -> read(GOOD + line)).isInstanceOf(InvalidInputException.class)
            .hasMessageContaining("agent.conf, line 7: ").hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource({"node", "listen", "key-file", "switch", "neighbour"})
    void missingLineIsNamed(String keyword) {
        assertThatThrownBy(() -> read(GOOD.replaceAll("(?m)^" + keyword + " .*", "")))
            .isInstanceOf(InvalidInputException.class).hasMessageContaining("a line '" + keyword + " ");
    }

    private Config read(String text) throws IOException {
        Files.writeString(folder.resolve("peer key"), "0123456789abcdef\n");
        Files.writeString(folder.resolve("short"), "0123\n");
        return ConfigFile.read(Files.writeString(folder.resolve("agent.conf"), text));
    }
}
