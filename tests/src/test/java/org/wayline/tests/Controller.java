/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/** An instance of the real distribution, operated through {@code ./wayline} as a user would. */
public final class Controller {
    /** The root of the checkout. */
    public static final Path CHECKOUT = Path.of(System.getProperty("wayline.checkout", "..")).toAbsolutePath()
        .normalize();

    private final Path home;
    private final int restconfPort;
    private volatile boolean started;
    private volatile Optional<Command.Result> lastStart = Optional.empty();

    Controller(Path home, int restconfPort) {
        this.home = home;
        this.restconfPort = restconfPort;
    }

    /** An instance that has never run. Its home stays in {@code tests/target}, for its log. */
    public static Controller fresh() {
        try {
            Path homes = Files.createDirectories(CHECKOUT.resolve("tests/target/homes"));
            // The space keeps the launcher and Karaf's scripts honest about quoting.
            return new Controller(Files.createTempDirectory(homes, "wayline "), FreePorts.restconfPort());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Restconf restconf() {
        return new Restconf(restconfPort);
    }

    public Path home() {
        return home;
    }

    /** Where this instance listens in place of a default port, such as 8181. */
    public int port(int defaultPort) {
        return defaultPort + restconfPort - FreePorts.RESTCONF;
    }

    /** Starts the controller unless it runs, and returns once it is ready. */
    public void start() {
        Command.Result result = wayline("start");
        lastStart = Optional.of(result);
        result.orFail();
        started = true;
    }

    /** Stops the controller gracefully. */
    public void stop() {
        started = false;
        wayline("stop").orFail();
    }

    public void restart() {
        stop();
        start();
    }

    /** Ends the controller with SIGKILL, and returns once it is gone. */
    public void kill() {
        kill(pid());
    }

    /** The same, for a process id that is known already: the signal goes out without delay. */
    public void kill(long pid) {
        started = false;
        ProcessHandle.of(pid).orElseThrow().destroyForcibly();
        await().atMost(Duration.ofSeconds(30)).until(() -> !status().has("pid"));
    }

    public long pid() {
        JsonObject status = status();
        assertThat(status.has("pid")).as("the controller runs: %s", status).isTrue();
        return status.get("pid").getAsLong();
    }

    /** The controller's current log file, which spans restarts. */
    public String log() {
        try {
            return new String(Files.readAllBytes(home.resolve("data/log/karaf.log")), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs {@code ./wayline} against this instance, from the root of the checkout. */
    public Command.Result wayline(String... args) {
        return command(args).run();
    }

    /** The same as {@link #wayline}, not yet run, so that a test can change its environment. */
    public Command command(String... args) {
        return aimed(Command.of(CHECKOUT.resolve("wayline").toString(), args));
    }

    /** Runs shell lines, in which {@code ./wayline} stands for this instance. */
    public Command.Result shell(String script) {
        return aimed(Command.of("sh", "-c", script)).run();
    }

    private Command aimed(Command command) {
        return command.in(CHECKOUT)
            .with("JAVA_HOME", System.getProperty("java.home"))
            .with("WAYLINE_NO_BUILD", "1")
            .with("WAYLINE_HOME", home.toString())
            .with("WAYLINE_PORT", Integer.toString(restconfPort));
    }

    /** Starts it if need be. After a failed start it repeats the cause, or each test would wait for the timeout. */
    synchronized void ensureStarted() {
        if (!started) {
            lastStart.filter(result -> result.exit() != 0)
                .ifPresent(failed -> fail("the controller failed to start in an earlier test: " + failed.err()));
            start();
        }
    }

    private JsonObject status() {
        return JsonParser.parseString(wayline("status", "--json").out()).getAsJsonObject();
    }
}
