/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.wayline.api.InvalidInputException;
import org.wayline.api.network.Grade;

/** What a file states about a link, before ids, directions and defaults are settled. */
final class LinkDraft {
    /** Which ways an entry carries traffic. */
    enum Direction {
        ONE_WAY, BOTH,
        /** Both ways, unless another such entry is the way back. */
        UNSTATED
    }

    private final int line;
    private final Map<Metric, Long> values = new EnumMap<>(Metric.class);
    private final TeDraft te = new TeDraft();
    private String id;
    private Direction direction;
    private boolean up = true;

    LinkDraft(int line, Direction direction) {
        this.line = line;
        this.direction = direction;
    }

    int line() {
        return line;
    }

    Optional<String> id() {
        return Optional.ofNullable(id);
    }

    void setId(String value) {
        id = Errors.located(line, () -> InvalidInputException.checkName("a link's id", value));
    }

    Direction direction() {
        return direction;
    }

    void setDirection(Direction value) {
        direction = value;
    }

    boolean up() {
        return up;
    }

    void setUp(boolean value) {
        up = value;
    }

    int reservablePercent() {
        return (int) orUsual(Metric.RESERVABLE);
    }

    Grade grade() {
        var grade = new Grade(orUsual(Metric.PRICE), orUsual(Metric.AVAILABILITY), orUsual(Metric.RELIABILITY));
        // The links of a large network share one.
        return grade.equals(Grade.USUAL) ? Grade.USUAL : grade;
    }

    TeDraft te() {
        return te;
    }

    Optional<Long> get(Metric metric) {
        return Optional.ofNullable(values.get(metric));
    }

    /** Sets a value, in the metric's own unit, that was read from a cell. */
    void set(Metric metric, BigDecimal value, Cell cell) {
        values.put(metric, cell.rounded(metric.leaf(), value, metric.least(), metric.most()));
    }

    private long orUsual(Metric metric) {
        return get(metric).orElseGet(metric::usual);
    }
}
