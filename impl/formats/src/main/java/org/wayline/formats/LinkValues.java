/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/** Takes a link's numbers and state from a {@link Row}. */
final class LinkValues {
    private static final Pattern UP =
        Pattern.compile("true|yes|y|1|x|on|up|ok|enabled|active|live|in.?service|operational|production");
    private static final Pattern DOWN = Pattern.compile("false|no|n|0|off|(admin\\w*.?)?down|disabled|inactive|failed"
        + "|shut(down)?|out.?of.?service|maintenance|planned|ordered|decommissioned|ceased|retired");
    private static final Pattern DIGITS = Pattern.compile("[\\d.,'’ ]");

    private final Quantities quantities;
    private final Warnings warnings;
    private final Set<String> currencies = new HashSet<>();

    LinkValues(Quantities quantities, Warnings warnings) {
        this.quantities = quantities;
        this.warnings = warnings;
    }

    void copy(Row row, LinkDraft draft) {
        row.value(Field.CAPACITY).ifPresent(value -> draft.set(Metric.CAPACITY, read(value), value.cell()));
        row.value(Field.LOSS).ifPresent(value -> draft.set(Metric.LOSS, read(value), value.cell()));
        row.value(Field.IGP_METRIC).ifPresent(value -> draft.set(Metric.IGP, weight(value), value.cell()));
        row.value(Field.TE_METRIC).ifPresent(value -> draft.set(Metric.TE, weight(value), value.cell()));
        row.value(Field.DELAY).or(() -> row.value(Field.ROUND_TRIP)).or(() -> row.value(Field.DISTANCE))
            .ifPresent(value -> draft.set(Metric.DELAY, delayMicros(value), value.cell()));
        row.value(Field.RESERVABLE).ifPresent(value -> draft.set(Metric.RESERVABLE, percent(value), value.cell()));
        row.value(Field.PRICE).ifPresent(value -> draft.set(Metric.PRICE, price(value), value.cell()));
        row.value(Field.AVAILABILITY).ifPresent(value -> draft.set(Metric.AVAILABILITY, read(value), value.cell()));
        row.value(Field.RELIABILITY).ifPresent(value -> draft.set(Metric.RELIABILITY, read(value), value.cell()));
        row.cell(Field.STATE).ifPresent(state -> draft.setUp(isUp(state)));
    }

    private BigDecimal read(Row.Value value) {
        return quantities.read(value.heading(), value.cell());
    }

    private BigDecimal weight(Row.Value value) {
        var weight = read(value);
        if (weight.signum() <= 0 || weight.stripTrailingZeros().scale() <= 0) {
            return weight;
        }
        warnings.add("a metric is rounded to a whole number of at least 1", value.cell());
        return weight.max(BigDecimal.ONE);
    }

    private BigDecimal percent(Row.Value value) {
        var percent = read(value);
        if (percent.stripTrailingZeros().scale() > 0) {
            warnings.add("a reservable share is rounded to a whole percent; write 80 for 80%", value.cell());
        }
        return percent;
    }

    private BigDecimal price(Row.Value value) {
        var price = read(value);
        if (price.stripTrailingZeros().scale() > 0) {
            warnings.add("a price is rounded to a whole number; to keep its fraction, use a smaller unit",
                value.cell());
        }
        var currency = DIGITS.matcher(value.cell().lowerCase()).replaceAll("");
        if (!currency.isEmpty() && currencies.add(currency) && currencies.size() > 1) {
            warnings.add("the prices name different currencies or periods, and are not converted", value.cell());
        }
        return price;
    }

    private BigDecimal delayMicros(Row.Value value) {
        var amount = read(value);
        return switch (value.heading().field()) {
            case ROUND_TRIP -> {
                warnings.add("the delay is taken as half the round trip", value.cell());
                yield amount.divide(BigDecimal.TWO);
            }
            case DISTANCE -> {
                warnings.add("no delay is given, so it is derived from the length, at "
                    + LinkDefaults.FIBRE_MICROS_PER_KM + " us per km", value.cell());
                yield amount.multiply(BigDecimal.valueOf(LinkDefaults.FIBRE_MICROS_PER_KM));
            }
            default -> amount;
        };
    }

    private boolean isUp(Cell state) {
        if (DOWN.matcher(state.lowerCase()).matches()) {
            return false;
        }
        if (!UP.matcher(state.lowerCase()).matches()) {
            warnings.add("a state that is neither up nor down is taken as up", state);
        }
        return true;
    }
}
