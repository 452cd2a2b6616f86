/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.agent.config;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.wayline.api.InvalidInputException;
import org.wayline.api.Units;

/** One line of the file: a keyword, its arguments, and options as {@code name=value}. */
final class Line {
    private static final Pattern WORD = Pattern.compile("#.*|(?:\"[^\"]*\"|\\S)++");
    private static final Pattern DELAY = Pattern.compile("(\\d{1,9}(?:\\.\\d{1,6})?)(us|ms|s)");

    private final String place;
    private final List<String> words;
    private final Map<String, String> options = new TreeMap<>();
    private final Set<String> asked = new TreeSet<>();

    Line(String place, String text) {
        this.place = place;
        words = WORD.matcher(text).results().map(MatchResult::group)
            .filter(word -> !word.startsWith("#")).map(word -> word.replace("\"", "")).toList();
    }

    boolean isEmpty() {
        return words.isEmpty();
    }

    String keyword() {
        return words.getFirst();
    }

    /**
     * Reads the line, refuses what the reader did not ask for, and puts the line's place before any error.
     *
     * @param arguments what follows the keyword, such as {@code NAME ADDRESS:PORT}
     */
    <T> T read(String arguments, Function<Line, T> reader) {
        int count = arguments.split(" ").length;
        try {
            if (words.size() <= count) {
                throw new InvalidInputException("write '" + keyword() + " " + arguments + "'");
            }
            words.stream().skip(count + 1L).forEach(this::addOption);
            T value = reader.apply(this);
            options.keySet().stream().filter(name -> !asked.contains(name)).findFirst().ifPresent(name -> {
                throw new InvalidInputException("'" + keyword() + "' has no option '" + name + "'"
                    + (asked.isEmpty() ? "" : "; it has " + String.join(", ", asked)));
            });
            return value;
        } catch (InvalidInputException | InvalidPathException e) {
            throw new InvalidInputException(place + ": " + e.getMessage(), e);
        }
    }

    InvalidInputException fault(String message) {
        return new InvalidInputException(place + ": " + message);
    }

    String argument(int index) {
        return words.get(index + 1);
    }

    Optional<String> option(String name) {
        asked.add(name);
        return Optional.ofNullable(options.get(name));
    }

    String required(String name) {
        return option(name).orElseThrow(() -> new InvalidInputException("'" + keyword() + "' needs " + name + "="));
    }

    OptionalInt integer(String name, int least, int most) {
        return option(name).stream().mapToInt(text -> (int) number(name, text, least, most)).findAny();
    }

    static long number(String name, String text, long least, long most) {
        if (!text.matches("\\d{1,18}")) {
            throw new InvalidInputException(name + ": '" + text + "' is not a whole number");
        }
        return InvalidInputException.checkRange(name, Long.parseLong(text), least, most);
    }

    static long micros(String name, String text, long least, long most) {
        var parts = DELAY.matcher(text);
        if (!parts.matches()) {
            throw new InvalidInputException(name + ": '" + text + "' is not a time such as 850us, 20ms or 1s");
        }
        long micros = new BigDecimal(parts.group(1))
            .scaleByPowerOfTen(3 * List.of("us", "ms", "s").indexOf(parts.group(2))).longValue();
        if (micros < least || micros > most) {
            throw new InvalidInputException(name + " must be from " + Units.delay(least) + " to " + Units.delay(most));
        }
        return micros;
    }

    private void addOption(String word) {
        String[] parts = word.split("=", 2);
        if (parts.length < 2) {
            throw new InvalidInputException("'" + word + "' is not an option, written NAME=VALUE");
        }
        if (options.put(parts[0], parts[1]) != null) {
            throw new InvalidInputException(parts[0] + " is given twice");
        }
    }
}
