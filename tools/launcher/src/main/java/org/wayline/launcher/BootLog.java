/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the controller has logged since this object was made, read for the reason why it does not come up. */
final class BootLog {
    private static final int MAX_LINES = 16;
    private static final int MAX_COLUMNS = 600;
    /** Karaf runs on after these, but Wayline will never be ready. */
    private static final Pattern FATAL = Pattern.compile("Error installing boot feature"
        + "|Unable to start container for blueprint bundle org\\.wayline|java\\.lang\\.OutOfMemoryError"
        + "|(?m)^java\\.io\\.UncheckedIOException: Journal recovery failed");
    private static final Pattern RELEVANT =
        Pattern.compile("^\\S+ \\| ERROR|^Caused by: |^[\\w.$]+(Exception|Error)\\b");
    private static final Pattern BLUEPRINT =
        Pattern.compile("Blueprint bundle ([^/\\s]+)\\S* (?:has been started|is waiting for dependencies (.*))");
    /** An error that OpenDaylight logs at every boot to no effect, and causes that repeat their exception's text. */
    private static final Pattern NOISE = Pattern.compile("Constructor argument|^Caused by: \\S+ReasonException");

    private final Instance instance;
    private final long offset;

    BootLog(Instance instance) {
        this.instance = instance;
        offset = instance.log().toFile().length();
    }

    boolean showsFatalError() throws IOException {
        return FATAL.matcher(read(instance.log(), offset)).find();
    }

    /** OpenFlowPlugin binds its port only after all of OpenDaylight has booted, which is later than RESTCONF. */
    boolean showsOpenFlowListening() throws IOException {
        return read(instance.log(), offset).contains("Switch listener started");
    }

    /** A member logs this when its cluster has given it up. */
    boolean showsRestart() throws IOException {
        return read(instance.log(), offset).contains("Restarting karaf container");
    }

    /** The lines most likely to name the cause, and where to find the rest. */
    String excerpt() throws IOException {
        Stream<String> console = read(instance.consoleLog(), 0).lines()
            .filter(line -> !line.isBlank() && !line.startsWith("\t") && !line.startsWith("WARNING"));
        String log = read(instance.log(), offset);
        return Stream.of(console, log.lines().filter(RELEVANT.asPredicate()), waiting(log)).flatMap(lines -> lines)
            .filter(NOISE.asPredicate().negate()).distinct().limit(MAX_LINES).map(line -> "\n  " + shorten(line))
            .collect(Collectors.joining()) + "\nThe logs are in " + instance.log().getParent();
    }

    /** What each bundle that has not started waits for. By name, OpenDaylight's come before those that need them. */
    private static Stream<String> waiting(String log) {
        Map<String, String> needs = new TreeMap<>();
        BLUEPRINT.matcher(log).results().forEach(line -> needs.compute(line.group(1), (name, old) -> line.group(2)));
        return needs.entrySet().stream().map(bundle -> bundle.getKey() + " is waiting for " + bundle.getValue());
    }

    /** Keeps both ends, as a resolution error names the missing package last. */
    private static String shorten(String line) {
        return line.length() <= MAX_COLUMNS ? line
            : line.substring(0, MAX_COLUMNS / 2) + " ... " + line.substring(line.length() - MAX_COLUMNS / 2);
    }

    private static String read(Path file, long from) throws IOException {
        if (!Files.exists(file)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(file)) {
            // A shorter file has been rolled over, so all of it is new.
            in.skipNBytes(Files.size(file) < from ? 0 : from);
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
