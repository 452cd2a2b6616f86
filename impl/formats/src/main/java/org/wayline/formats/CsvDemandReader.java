/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import java.util.EnumSet;
import java.util.Optional;

/** Reads a table with one demand, in one direction, on each row. */
final class CsvDemandReader implements FormatReader {
    private final NetworkBuilder builder;

    CsvDemandReader(NetworkBuilder builder) {
        this.builder = builder;
    }

    @Override
    public void read(String text) {
        var table = CsvTable.read(text,
            EnumSet.of(Field.ID, Field.SOURCE, Field.DESTINATION, Field.TRAFFIC, Field.CAPACITY), builder.warnings());
        if (table.rows().isEmpty()) {
            throw Errors.at(table.header().line(), "there are no demands below the header");
        }
        var quantities = table.quantities(Optional.empty());
        var spellings = new Spellings(builder.warnings());
        builder.nodeIds().forEach(spellings::add);
        for (var row : table.rows()) {
            // Beside a bandwidth column, "demand" is the demand's name.
            var bandwidth = row.value(Field.CAPACITY);
            var label = row.value(Field.TRAFFIC).filter(value -> bandwidth.isPresent()
                && "demand".equalsIgnoreCase(value.heading().text()));
            var amount = row.value(Field.TRAFFIC).filter(value -> label.isEmpty()).or(() -> bandwidth).orElseThrow(
                () -> Errors.at(row.line(), "the demand has no value in a column named bandwidth, demand or traffic"));
            builder.addDemand(row.name(Field.ID).or(() -> label.map(Row.Value::cell)),
                spellings.resolve(row.name(Field.SOURCE).orElseThrow()),
                spellings.resolve(row.name(Field.DESTINATION).orElseThrow()),
                quantities.read(amount.heading(), amount.cell()), amount.cell());
        }
    }
}
