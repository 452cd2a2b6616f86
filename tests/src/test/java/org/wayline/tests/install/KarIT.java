/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayline.tests.Command;
import org.wayline.tests.Controller;

/** The .kar in a stock OpenDaylight, which has no network to fetch anything from. */
@Tag("install")
class KarIT {
    private static final String LINK_OF_ZURICH =
        "/rests/data/wayline-network:networks/network=swiss/link=Z%C3%BCrich-Bern?content=nonconfig";

    private Path jdk;
    private Path home;

    @BeforeEach
    void unpack(@TempDir Path directory) throws IOException {
        String given = System.getenv("WAYLINE_TEST_JDK21");
        assumeTrue(given != null || Runtime.version().feature() == 21,
            "stock Karaf needs Java 21: set WAYLINE_TEST_JDK21 to such a JDK");
        jdk = Path.of(given == null ? System.getProperty("java.home") : given);
        home = Packages.unpack(Controller.CHECKOUT.resolve("tests/target/peers/stock-karaf.tar.gz"),
            directory.resolve("karaf"));
    }

    @Test
    void installsWorksAndUninstallsCleanly() throws IOException {
        try (var karaf = new StockKaraf(home, jdk)) {
            karaf.awaitConsole();
            final List<String> listenersBefore = karaf.listeners();
            karaf.console("kar:install " + Packages.KAR.toUri());
            assertThat(karaf.console("bundle:list -t 0 -s")).doesNotContain("wayline");

            install(karaf);
            karaf.wayline("import", Controller.CHECKOUT.resolve("examples/europe.csv").toString(), "--name", "europe")
                .orFail();
            assertThat(karaf.wayline("sr", "create", "fast", "-n", "europe", "--from", "Madrid", "--to", "Vienna",
                "--max-delay", "13ms").orFail().out()).contains("12.6 ms");
            assertThat(karaf.console("bundle:list -t 0 -s")).contains("org.wayline");
            assertThat(karaf.threads()).anyMatch(line -> line.contains("wayline"));

            karaf.console("feature:uninstall odl-wayline");
            assertThat(karaf.console("bundle:list -t 0 -s")).doesNotContain("wayline");
            eventually(() -> {
                assertThat(karaf.threads()).filteredOn(line -> line.contains("wayline")).isEmpty();
                assertThat(karaf.listeners()).isSubsetOf(listenersBefore);
            });

            install(karaf);
            assertThat(karaf.wayline("sr", "show", "fast", "-n", "europe").orFail().out()).contains("12.6 ms");
        }
    }

    @Test
    void settingsOfTheArchiveKeepItOnLoopbackAndAdmitAnyName() throws IOException {
        String copy = Files.readString(Controller.CHECKOUT.resolve("docs/install.md"))
            .replaceFirst("(?s).*?```sh\n(cp -R .*?)```.*", "$1");
        assertThat(copy).startsWith("cp -R");
        Command.of("bash", "-ec", copy).in(Packages.unpack(Packages.ARCHIVE, home.resolveSibling("archive")))
            .with("KARAF", home.toString()).run().orFail();
        Files.writeString(home.resolve("swiss.csv"), "From,To\nZürich,Bern\n");

        try (var karaf = new StockKaraf(home, jdk)) {
            karaf.awaitConsole();
            karaf.console("kar:install " + Packages.KAR.toUri());
            install(karaf);
            karaf.wayline("import", "swiss.csv", "--name", "swiss").orFail();

            assertThat(karaf.statusOf(LINK_OF_ZURICH)).isEqualTo("200");
            assertThat(karaf.listeners()).allMatch(address -> address.contains("127.0.0.1"));
        }
    }

    private static void install(StockKaraf karaf) {
        karaf.console("feature:install odl-wayline");
        eventually(() -> {
            assertThat(karaf.statusOf("/rests/data/wayline-network:controller?content=nonconfig")).isEqualTo("200");
            assertThat(karaf.listeners()).anyMatch(address -> address.endsWith(":4189"))
                .anyMatch(address -> address.endsWith(":6653"));
        });
    }

    private static void eventually(ThrowingRunnable assertions) {
        await().atMost(Duration.ofMinutes(3)).pollInterval(Duration.ofSeconds(1)).untilAsserted(assertions);
    }
}
