/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.launcher;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ./wayline start}. */
@Command(name = "start", description = "Start the controller, unless it runs, and wait until it is ready.")
final class StartCommand implements Callable<Integer> {
    private static final long POLL_MILLIS = 500;
    /** AAA also refuses a login when it fails to read its store, so only a repeated refusal counts. */
    private static final int MAX_REFUSALS = 20;
    private static final int OPENFLOW_POLLS = 60;
    private static final Duration GRACE = Duration.ofSeconds(10);

    @Spec
    CommandSpec spec;

    @Option(names = "--timeout", paramLabel = "SECONDS", defaultValue = "240",
        description = "How long to wait (default: ${DEFAULT-VALUE}).")
    int timeoutSeconds;

    @Mixin
    AccessOptions access = new AccessOptions();

    @Override
    public Integer call() throws IOException, InterruptedException, LaunchException {
        Instance instance = Instance.fromEnvironment();
        Installation installation = new Installation(Main.distribution(), instance.home());
        Probe probe = new Probe(instance.home(), instance.port());
        BootLog log = new BootLog(instance);
        ControllerProcess process;
        boolean launched;
        Closeable lock = instance.lock();
        try (lock) {
            Optional<ControllerProcess> running = ControllerProcess.find(instance.home());
            if (running.isPresent() && running.orElseThrow().port() != instance.port()) {
                throw new LaunchException("The controller in " + instance.home() + " already runs on port "
                    + running.orElseThrow().port() + ". Stop it first, or give this one its own WAYLINE_HOME.");
            }
            boolean ready = probe.ask() == Probe.Answer.READY;
            if (ready || running.isPresent()) {
                access.requireInForce(instance.home());
            }
            if (ready) {
                say("Wayline is already running at " + probe.url() + running.map(each -> " (pid " + each.pid() + ").")
                    .orElse(", but was not started from " + instance.home() + "."));
                sayPage(probe);
                if (running.isPresent() && installation.isBehind()) {
                    say("It runs an earlier build. To change over: ./wayline stop && ./wayline start");
                }
                return 0;
            }
            launched = running.isEmpty();
            process = launched ? launch(instance, installation) : running.orElseThrow();
        }
        // A member of a cluster may wait long for the others, and what another command launched may be in use.
        if (!awaitReady(process, probe, log, launched && !Membership.exists(instance.home()))) {
            say("The start has stalled, and is tried once more." + log.excerpt());
            process.stop(GRACE);
            log = new BootLog(instance);
            process = relaunch(instance, installation);
            awaitReady(process, probe, log, false);
        }
        new FirstBoot(instance).finish();
        if (launched) {
            awaitOpenFlow(log);
        }
        // What was launched for a member of a cluster is its keeper.
        long pid = ControllerProcess.find(instance.home()).orElse(process).pid();
        say("Wayline is ready at " + probe.url() + " (pid " + pid + ").");
        sayPage(probe);
        return 0;
    }

    private ControllerProcess launch(Instance instance, Installation installation)
            throws IOException, InterruptedException, LaunchException {
        Ports.requireFree(instance.port());
        for (Path edited : installation.update()) {
            say("Keeping your " + edited + "; its new default is beside it, ending in .new");
        }
        access.apply(instance.home()).forEach(this::say);
        installation.clearCaches();
        if (new FirstBoot(instance).prepare()) {
            say("The first start was cut short, so its unfinished store of logins is made anew.");
        }
        for (Path snapshot : new Snapshots(instance.home()).mend()) {
            say("Corrected the index of the datastore's snapshot " + snapshot);
        }
        say("Starting the controller (log: " + instance.log() + ")");
        return ControllerProcess.spawn(instance);
    }

    private ControllerProcess relaunch(Instance instance, Installation installation)
            throws IOException, InterruptedException, LaunchException {
        Closeable lock = instance.lock();
        try (lock) {
            Optional<ControllerProcess> running = ControllerProcess.find(instance.home());
            return running.isPresent() ? running.orElseThrow() : launch(instance, installation);
        }
    }

    /** Returns true once the controller is ready, and false if it has stalled and may be given up for that. */
    private boolean awaitReady(ControllerProcess process, Probe probe, BootLog log, boolean mayGiveUp)
            throws IOException, InterruptedException, LaunchException {
        long start = System.nanoTime();
        Stall stall = new Stall();
        int refusals = 0;
        for (Probe.Answer answer = probe.ask(); answer != Probe.Answer.READY; answer = probe.ask()) {
            if (!process.isAlive()) {
                throw new LaunchException("The controller ended while starting." + log.excerpt());
            }
            if (log.showsFatalError()) {
                String excerpt = log.excerpt();
                process.stop(GRACE);
                throw new LaunchException("The controller could not start Wayline, and was stopped." + excerpt);
            }
            refusals = answer == Probe.Answer.LOGIN_REFUSED ? refusals + 1 : 0;
            if (refusals > MAX_REFUSALS) {
                throw new LaunchException("The controller runs (pid " + process.pid()
                    + ") but refuses the login. Set WAYLINE_USER and WAYLINE_PASSWORD.");
            }
            Duration time = Duration.ofNanos(System.nanoTime() - start);
            if (time.toSeconds() >= timeoutSeconds) {
                throw new LaunchException("The controller (pid " + process.pid() + ") is not ready after "
                    + timeoutSeconds + " s. ./wayline start waits longer; ./wayline stop ends it." + log.excerpt());
            }
            if (mayGiveUp && process.processorTime().filter(used -> stall.isShownBy(time, used)).isPresent()) {
                return false;
            }
            Thread.sleep(POLL_MILLIS);
        }
        return true;
    }

    /** No failure: an operator may have taken OpenFlow out. */
    private void awaitOpenFlow(BootLog log) throws IOException, InterruptedException {
        for (int polls = 0; !log.showsOpenFlowListening(); polls++) {
            if (polls == OPENFLOW_POLLS) {
                say("The OpenFlow port is not open yet." + log.excerpt());
                return;
            }
            Thread.sleep(POLL_MILLIS);
        }
    }

    private void sayPage(Probe probe) {
        say("Its web page is at " + probe.pageUrl());
    }

    private void say(String line) {
        spec.commandLine().getOut().println(line);
    }
}
