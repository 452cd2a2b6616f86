/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import java.util.EnumSet;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads a list of links as an operator keeps it in a spreadsheet. */
final class CsvLinkReader implements FormatReader {
    private static final Pattern ONE_WAY =
        Pattern.compile("one.?way|uni(.?dir\\w*)?|directed|simplex|forward|fwd|a ?(-?>|→|to|-) ?[bz]|-?>|→");
    private static final Pattern BACKWARD = Pattern.compile("reverse|rev|backward|[bz] ?(-?>|→|to|-) ?a|<-?|←");
    private static final Pattern BOTH = Pattern.compile(
        "both(.?ways|.?directions)?|two.?way|bi(.?di\\w*)?|undirected|(full.?)?duplex|(a ?)?(<-?>|↔)( ?[bz])?");

    private final NetworkBuilder builder;
    private final Optional<DelayUnit> delayUnit;
    private final Spellings spellings;

    CsvLinkReader(NetworkBuilder builder, Optional<DelayUnit> delayUnit) {
        this.builder = builder;
        this.delayUnit = delayUnit;
        spellings = new Spellings(builder.warnings());
    }

    @Override
    public void read(String text) {
        var table = CsvTable.read(text, EnumSet.complementOf(EnumSet.of(Field.TRAFFIC)), builder.warnings());
        // In an export, names that differ in letter case are different nodes.
        boolean exported = CsvLinks.isHeader(table.header().names());
        if (table.rows().isEmpty() && !exported) {
            throw Errors.at(table.header().line(), "there are no links below the header");
        }
        var values = new LinkValues(table.quantities(delayUnit), builder.warnings());
        for (var row : table.rows()) {
            var source = node(row.name(Field.SOURCE).orElseThrow(), exported);
            var destination = node(row.name(Field.DESTINATION).orElseThrow(), exported);
            builder.locate(source.text(), row.cell(Field.SOURCE_LATITUDE), row.cell(Field.SOURCE_LONGITUDE));
            builder.locate(destination.text(), row.cell(Field.DESTINATION_LATITUDE),
                row.cell(Field.DESTINATION_LONGITUDE));

            var draft = new LinkDraft(row.line(), direction(row));
            row.name(Field.ID).ifPresent(id -> draft.setId(id.text()));
            values.copy(row, draft);
            boolean backward =
                row.cell(Field.DIRECTION).filter(cell -> BACKWARD.matcher(cell.lowerCase()).matches()).isPresent();
            RouterColumns.copyLink(row, backward, draft.te(), builder.warnings());
            if (exported) {
                row.name(Field.LAN).ifPresent(draft.te()::lan);
            }
            RouterColumns.copyEnd(row, EndFields.FIRST, builder.router(source.text()));
            RouterColumns.copyEnd(row, EndFields.SECOND, builder.router(destination.text()));
            if (backward) {
                builder.addLink(destination, source, draft);
            } else {
                builder.addLink(source, destination, draft);
            }
        }
    }

    private Cell node(Cell typed, boolean exact) {
        var name = exact ? typed : spellings.resolve(typed);
        if (!builder.hasNode(name.text())) {
            builder.addNode(name);
            spellings.add(name.text());
        }
        return name;
    }

    private static LinkDraft.Direction direction(Row row) {
        return row.cell(Field.DIRECTION).map(CsvLinkReader::bothWays)
            .or(() -> row.value(Field.BOTH_WAYS).map(value -> value.cell().yesOrNo(value.heading().text())))
            .or(() -> row.value(Field.ONE_WAY).map(value -> !value.cell().yesOrNo(value.heading().text())))
            .map(both -> both ? LinkDraft.Direction.BOTH : LinkDraft.Direction.ONE_WAY)
            .orElse(LinkDraft.Direction.UNSTATED);
    }

    private static boolean bothWays(Cell direction) {
        var text = direction.lowerCase();
        boolean both = BOTH.matcher(text).matches();
        if (!both && !ONE_WAY.matcher(text).matches() && !BACKWARD.matcher(text).matches()) {
            throw direction.error("direction", "is not one of both, one-way and reverse");
        }
        return both;
    }
}
