/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;

/** A program to run to its end. It inherits the environment, except for the user's own {@code WAYLINE_} settings. */
public final class Command {
    private final ProcessBuilder builder;
    private Duration timeout = Duration.ofMinutes(6);

    private Command(List<String> words) {
        builder = new ProcessBuilder(words);
        builder.environment().keySet().removeIf(name -> name.startsWith("WAYLINE_"));
    }

    public static Command of(String program, String... args) {
        return new Command(Stream.concat(Stream.of(program), Stream.of(args)).toList());
    }

    public Command in(Path directory) {
        builder.directory(directory.toFile());
        return this;
    }

    public Command with(String variable, String value) {
        builder.environment().put(variable, value);
        return this;
    }

    public Command within(Duration limit) {
        timeout = limit;
        return this;
    }

    /** Runs the program and reads both its pipes to their end, so a child that keeps one open is a failure. */
    public Result run() {
        try {
            Process process = builder.start();
            try {
                process.getOutputStream().close();
                Future<String> out = read(process.getInputStream());
                Future<String> err = read(process.getErrorStream());
                long seconds = timeout.toSeconds();
                return new Result(process.onExit().get(seconds, TimeUnit.SECONDS).exitValue(),
                    out.get(seconds, TimeUnit.SECONDS), err.get(seconds, TimeUnit.SECONDS));
            } finally {
                process.destroyForcibly();
            }
        } catch (IOException | ExecutionException | TimeoutException e) {
            throw new IllegalStateException(builder.command() + " did not run to its end", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted in " + builder.command(), e);
        }
    }

    private static Future<String> read(InputStream pipe) {
        FutureTask<String> text = new FutureTask<>(() -> new String(pipe.readAllBytes(), UTF_8));
        Thread.ofPlatform().daemon().start(text);
        return text;
    }

    /** What a program left behind. */
    public record Result(int exit, String out, String err) {
        /** Fails the test, showing the output, unless the program succeeded. */
        public Result orFail() {
            assertThat(exit).as("exit status, after:%n%s%s", out, err).isZero();
            return this;
        }
    }
}
