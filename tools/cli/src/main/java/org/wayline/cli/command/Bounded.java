/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.command;

import java.util.Optional;
import java.util.regex.Pattern;
import org.wayline.api.network.LabelRange;
import org.wayline.api.network.Link;
import org.wayline.api.network.Node;
import org.wayline.api.request.ChainRequest;
import org.wayline.api.request.Priorities;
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
        return within(text, least, most);
    }

    public static Long within(String text, long least, long most) {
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

    /** A number of functions in a chain. */
    public static final class Functions extends Bounded {
        public Functions() {
            super(1, ChainRequest.MAX_FUNCTIONS);
        }
    }

    /** A setup or hold priority. */
    public static final class Priority extends Bounded {
        public Priority() {
            super(0, Priorities.LOWEST);
        }
    }

    /** The share of a link's capacity that may be booked. */
    public static final class ReservablePercent extends Bounded {
        public ReservablePercent() {
            super(0, Link.MAX_RESERVABLE_PERCENT);
        }
    }

    /** A percentage, which may exceed 100. */
    public static final class Percent extends Bounded {
        public Percent() {
            super(0, 0xFFFF);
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

    /** Any number of 32 bits but zero. */
    public static final class Positive extends Bounded {
        public Positive() {
            super(1, 0xFFFF_FFFFL);
        }
    }

    /** An index into a segment routing global block. */
    public static final class SidIndex extends Bounded {
        public SidIndex() {
            super(0, LabelRange.MAX_LABEL);
        }
    }

    /** An MPLS label that is not reserved. */
    public static final class Label extends Bounded {
        public Label() {
            super(LabelRange.LEAST_LABEL, LabelRange.MAX_LABEL);
        }
    }

    /** A TCP port. */
    public static final class Port extends Bounded {
        public Port() {
            super(1, 0xFFFF);
        }
    }

    /** BGP's hold time, in seconds. */
    public static final class HoldTime extends Bounded {
        public HoldTime() {
            super(3, 0xFFFF);
        }
    }

    /** The quiet after which a BGP-LS table counts as whole, in seconds. */
    public static final class SettleTime extends Bounded {
        public SettleTime() {
            super(1, 600);
        }
    }

    /** A differentiated-services code point. */
    public static final class Dscp extends Bounded {
        public Dscp() {
            super(0, 63);
        }
    }
}
