/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.wayline.tests.Command;
import org.wayline.tests.Controller;

/** OpenDaylight's empty Karaf. It listens on every interface, so it runs in a namespace that has only loopback. */
final class StockKaraf implements AutoCloseable {
    private final Path home;
    private final Path jdk;
    private final Process process;

    StockKaraf(Path home, Path jdk) throws IOException {
        this.home = home;
        this.jdk = jdk;
        // Each program execs the next, so the process is the JVM.
        var builder = new ProcessBuilder("unshare", "--map-root-user", "--net", "sh", "-c",
            "ip link set lo up && exec bin/karaf daemon").directory(home.toFile()).redirectErrorStream(true)
            .redirectOutput(home.resolve("console.log").toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("WAYLINE_"));
        builder.environment().put("JAVA_HOME", jdk.toString());
        process = builder.start();
    }

    void awaitConsole() {
        await().atMost(Duration.ofMinutes(3)).pollInterval(Duration.ofSeconds(1)).until(() -> {
            assertThat(process.isAlive()).as("Karaf runs: %s", Files.readString(home.resolve("console.log"))).isTrue();
            // Until Karaf has made its log, the process may still be in this test's namespace.
            return Files.exists(home.resolve("data/log/karaf.log"))
                && listeners().stream().anyMatch(address -> address.endsWith(":8101"));
        });
    }

    /** Types a line into Karaf's console, and returns the answer. */
    String console(String line) {
        var result = inside("sh", "-c", "echo \"$0\" | bin/client -u karaf -p karaf -b", line).run().orFail();
        assertThat(result.out() + result.err()).as(line).doesNotContain("Error executing command", "not found");
        return result.out();
    }

    Command.Result wayline(String... args) {
        return inside(Stream.concat(Stream.of(Controller.CHECKOUT.resolve("wayline").toString()), Stream.of(args))
            .toArray(String[]::new)).with("JAVA_HOME", System.getProperty("java.home")).with("WAYLINE_NO_BUILD", "1")
            .run();
    }

    /** The status of a GET of a path on the web server. */
    String statusOf(String path) {
        return inside("curl", "--silent", "--noproxy", "*", "--user", "admin:admin", "--output", "reply",
            "--write-out", "%{http_code}", "http://127.0.0.1:8181" + path).run().out();
    }

    /** The address and port of each TCP socket that listens. */
    List<String> listeners() {
        return inside("ss", "-Hltn").run().orFail().out().lines().map(line -> line.split(" +")[3]).toList();
    }

    /** The lines of a thread dump that hold the names of threads, and their frames. */
    List<String> threads() {
        return inside(jdk.resolve("bin/jcmd").toString(), Long.toString(process.pid()), "Thread.print").run().orFail()
            .out().lines().filter(line -> line.startsWith("\"") || line.startsWith("\tat ")).toList();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    private Command inside(String... words) {
        return Command.of("nsenter", Stream.concat(Stream.of("--target", Long.toString(process.pid()), "--user",
            "--net", "--preserve-credentials"), Stream.of(words)).toArray(String[]::new)).in(home)
            .with("JAVA_HOME", jdk.toString());
    }
}
