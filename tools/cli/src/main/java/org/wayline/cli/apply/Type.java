/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.apply;

import java.util.Locale;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.wayline.api.InvalidInputException;
import org.wayline.api.Units;
import org.wayline.api.network.Link;
import org.wayline.api.network.Prefix;
import org.wayline.cli.command.Bounded;
import org.wayline.cli.command.Quantity;
import org.wayline.cli.intent.MatchOptions;
import org.wayline.cli.restconf.Entry;
import org.wayline.formats.RouterNotation;

/**
 * What the values of a leaf are.
 *
 * @param read turns what a person or RESTCONF wrote into the value's one spelling, or refuses it
 * @param show turns that spelling into what people read best, which {@code read} takes too
 * @param json turns that spelling into a value for an {@link Entry}
 */
record Type(UnaryOperator<String> read, UnaryOperator<String> show, Function<String, Object> json) {
    static final Type TEXT = text(text -> InvalidInputException.checkName("the value", text));
    static final Type NAME = text(Type::name);
    static final Type PREFIX = text(Type::prefix);
    static final Type FLAG = new Type(Type::flag, UnaryOperator.identity(), Boolean::valueOf);
    static final Type DELAY = quantity(new Quantity.Delay()::convert, Link.MAX_METRIC, Units::delay, Long::valueOf);
    static final Type LOSS = quantity(new Quantity.Loss()::convert, Link.TOTAL_LOSS_PPM, Units::loss, Long::valueOf);
    // RFC 7951 writes a number of 64 bits as a string.
    static final Type BANDWIDTH =
        quantity(new Quantity.Bandwidth()::convert, Link.MAX_KBPS, Units::bandwidth, text -> text);
    static final Type MASK = new Type(text -> Long.toString(RouterNotation.affinity(text.strip())),
        value -> RouterNotation.hex(Long.parseLong(value)), Long::valueOf);
    static final Type PROTOCOL = number(0, 0xFF).after(text -> MatchOptions.protocol("protocol", text).toString());

    private static final int LONGEST_NAME = 255;

    static Type number(long least, long most) {
        return new Type(text -> whole(text.strip(), least, most), UnaryOperator.identity(), Long::valueOf);
    }

    static Type oneOf(String... words) {
        return text(text -> Stream.of(words).filter(text.strip()::equalsIgnoreCase).findFirst().orElseThrow(
            () -> new InvalidInputException("'" + text + "' is none of " + String.join(", ", words))));
    }

    private Type after(UnaryOperator<String> first) {
        return new Type(text -> read.apply(first.apply(text)), show, json);
    }

    private static Type text(UnaryOperator<String> read) {
        return new Type(read, UnaryOperator.identity(), text -> text);
    }

    /** A bare number is in the unit that ends the leaf's name. */
    private static Type quantity(Function<String, Long> withUnit, long most, LongFunction<String> format,
            Function<String, Object> json) {
        return new Type(text -> text.matches("\\d+") ? whole(text, 0, most) : withUnit.apply(text).toString(),
            value -> format.apply(Long.parseLong(value)).replace(" ", "").replace("bit/s", ""), json);
    }

    private static String whole(String text, long least, long most) {
        return Long.toString(Bounded.within(text, least, most));
    }

    private static String name(String text) {
        if (text.codePointCount(0, text.length()) > LONGEST_NAME) {
            throw new InvalidInputException("it is longer than " + LONGEST_NAME + " characters");
        }
        return InvalidInputException.checkName("the value", text);
    }

    private static String prefix(String text) {
        var prefix = Prefix.parse(text.strip());
        return RouterNotation.text(prefix.address()) + "/" + prefix.length();
    }

    private static String flag(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> "true";
            case "false", "no", "off" -> "false";
            default -> throw new InvalidInputException("'" + text + "' is neither true nor false");
        };
    }
}
