/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.command;

import java.net.Inet6Address;
import java.util.Locale;
import org.wayline.api.InvalidInputException;
import org.wayline.api.network.LabelRange;
import org.wayline.api.network.Prefix;
import org.wayline.formats.RouterNotation;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads what routers are configured with into its one spelling, so that an error names the option that was typed. */
public abstract sealed class Notation<T> implements ITypeConverter<T> {
    private Notation() {
    }

    abstract T read(String text);

    @Override
    @SuppressWarnings("checkstyle:AvoidHidingCauseException") // TypeConversionException takes no cause.
    public final T convert(String text) {
        try {
            return read(text);
        } catch (InvalidInputException e) {
            throw new TypeConversionException(e.getMessage());
        }
    }

    private static String address(String text, boolean ipv6) {
        var address = Prefix.parseAddress(text);
        if (address instanceof Inet6Address != ipv6) {
            throw new InvalidInputException("'" + text + "' is not an " + (ipv6 ? "IPv6" : "IPv4") + " address");
        }
        return RouterNotation.text(address);
    }

    /** A mask of administrative groups. */
    public static final class Affinity extends Notation<Long> {
        @Override
        Long read(String text) {
            return RouterNotation.affinity(text);
        }
    }

    /** A range of MPLS labels. */
    public static final class Labels extends Notation<String> {
        @Override
        String read(String text) {
            return LabelRange.parse(text).toString();
        }
    }

    /** An address of either family. */
    public static final class Address extends Notation<String> {
        @Override
        String read(String text) {
            return RouterNotation.text(Prefix.parseAddress(text));
        }
    }

    /** An IPv4 address. */
    public static final class Ipv4 extends Notation<String> {
        @Override
        String read(String text) {
            return address(text, false);
        }
    }

    /** An IPv6 address. */
    public static final class Ipv6 extends Notation<String> {
        @Override
        String read(String text) {
            return address(text, true);
        }
    }

    /** An Ethernet address. */
    public static final class Mac extends Notation<String> {
        @Override
        String read(String text) {
            if (!text.matches("\\p{XDigit}{2}([:-]\\p{XDigit}{2}){5}")) {
                throw new InvalidInputException("'" + text + "' is not a MAC address, such as 02:00:00:00:00:01");
            }
            return text.replace('-', ':').toLowerCase(Locale.ROOT);
        }
    }

    /** A prefix, which is written without its length if it holds one address. */
    public static final class AddressOrPrefix extends Notation<String> {
        @Override
        String read(String text) {
            var prefix = Prefix.parse(text);
            // 10.0.0.1/24 may be one router with its subnet's length, or the whole subnet.
            if (!prefix.address().equals(Prefix.parseAddress(text.split("/", 2)[0]))) {
                throw new InvalidInputException("'" + text + "' is neither one address nor a whole prefix; leave out "
                    + "the length, or write " + RouterNotation.text(prefix.address()) + "/" + prefix.length());
            }
            return RouterNotation.text(prefix.address())
                + (prefix.equals(Prefix.of(prefix.address())) ? "" : "/" + prefix.length());
        }
    }

    /** Tells whether two texts are spellings of one address or prefix. */
    public static boolean sameAddress(String left, String right) {
        try {
            return left.equals(right) || Prefix.parse(left).equals(Prefix.parse(right));
        } catch (InvalidInputException e) {
            // What is no address equals only itself.
            return false;
        }
    }
}
