/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab.system;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A program that runs in the background, until it ends or is closed. */
public final class Job implements AutoCloseable {
    private final List<String> command;
    private final Process process;
    private final ByteArrayOutputStream output = new ByteArrayOutputStream();
    private final Thread reader;

    /** Starts a command as root. */
    public Job(List<String> command) {
        this(Programs.asRoot(command));
    }

    public Job(ProcessBuilder builder) {
        command = List.copyOf(builder.command());
        try {
            process = builder.redirectErrorStream(true).start();
        } catch (IOException e) {
            throw new LabException("cannot run " + command.getFirst() + ": " + e.getMessage(), e);
        }
        reader = Thread.ofPlatform().daemon().start(this::collect);
    }

    /** Gives the program its whole input. */
    public Job input(byte[] bytes) {
        try (var pipe = process.getOutputStream()) {
            pipe.write(bytes);
        } catch (IOException e) {
            remark("[input not read: " + e.getMessage() + "]");
        }
        return this;
    }

    /** Returns what the program has printed so far, on both its outputs. */
    public String output() {
        return output.toString(StandardCharsets.UTF_8);
    }

    public boolean isRunning() {
        return process.isAlive();
    }

    /** Waits until the program ends. */
    public Result await(Duration limit) {
        try {
            if (!process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS) || !reader.join(limit)) {
                throw new LabException(String.join(" ", command) + " did not end in " + limit.toSeconds() + " s");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new LabException("interrupted in " + String.join(" ", command), e);
        }
        return new Result(String.join(" ", command), process.exitValue(), output());
    }

    @Override
    public void close() {
        if (process.isAlive()) {
            Processes.end(List.of(process.toHandle()));
        }
    }

    private void collect() {
        try (var pipe = process.getInputStream()) {
            pipe.transferTo(output);
        } catch (IOException e) {
            remark("[output cut: " + e.getMessage() + "]");
        }
    }

    private void remark(String text) {
        output.writeBytes((text + "\n").getBytes(StandardCharsets.UTF_8));
    }

    /** How a program ended. */
    public record Result(String command, int exit, String output) {
        /** Returns the output of a program that must have succeeded. */
        public String orFail() {
            if (exit != 0) {
                throw new LabException(output.strip() + "\n(status " + exit + " from: " + command + ")");
            }
            return output;
        }
    }
}
