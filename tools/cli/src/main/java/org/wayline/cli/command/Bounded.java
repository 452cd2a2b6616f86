/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.command;

import java.util.Optional;
import java.util.regex.Pattern;
import org.wayline.api.network.Link;
import org.wayline.api.network.Node;
import org.wayline.api.request.QosRequest;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a whole number within its leaf's range, so that the error names the option that was typed. */
public abstract sealed class Bounded implements ITypeConverter<Long> {
    private static final Pattern DIGITS = Pattern.compile("\\d{1,18}");

    private final long least;
    private final long most;

    private Bounded(long least, long most) {
        this.least = least;
        this.most = most;
    }

    @Override
    public final Long convert(String text) {
        return Optional.of(text).filter(DIGITS.asMatchPredicate()).map(Long::valueOf)
            .filter(value -> value >= least && value <= most).orElseThrow(() ->
                new TypeConversionException("'" + text + "' is not a whole number from " + least + " to " + most));
    }

    /** A number of segments. */
    public static final class Sids extends Bounded {
        public Sids() {
            super(1, Node.MAX_SIDS);
        }
    }

    /** A number of paths for each class. */
    public static final class Paths extends Bounded {
        public Paths() {
            super(1, QosRequest.MAX_PATHS);
        }
    }

    /** An IGP metric. */
    public static final class IgpMetric extends Bounded {
        public IgpMetric() {
            super(1, Link.MAX_METRIC);
        }
    }

    /** Any unsigned number of 32 bits. */
    public static final class Unsigned extends Bounded {
        public Unsigned() {
            super(0, 0xFFFF_FFFFL);
        }
    }

    /** A differentiated-services code point. */
    public static final class Dscp extends Bounded {
        public Dscp() {
            super(0, 63);
        }
    }
}
