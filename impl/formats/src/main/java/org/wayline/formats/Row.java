/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/** The values of a table's row, or of a graph's edge, by what they mean. */
final class Row {
    private final int line;
    private final Map<Field, Value> values = new EnumMap<>(Field.class);

    /** A cell and the heading above it. */
    record Value(Heading heading, Cell cell) {
    }

    Row(int line) {
        this.line = line;
    }

    int line() {
        return line;
    }

    /** Adds a value, unless it is empty or the field has one under a better name. */
    void put(Heading heading, Cell cell) {
        if (!cell.text().isEmpty()) {
            values.merge(heading.field(), new Value(heading, cell),
                (old, added) -> added.heading().rank() < old.heading().rank() ? added : old);
        }
    }

    /** Returns a name. "None" and "NA" can be names, although they cannot be numbers. */
    Optional<Cell> name(Field field) {
        return Optional.ofNullable(values.get(field)).map(Value::cell);
    }

    Optional<Value> value(Field field) {
        return Optional.ofNullable(values.get(field)).filter(value -> value.cell().hasValue());
    }

    Optional<Cell> cell(Field field) {
        return value(field).map(Value::cell);
    }
}
