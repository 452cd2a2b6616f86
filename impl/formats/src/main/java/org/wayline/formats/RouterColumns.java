/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

/** Takes what MPLS routers need from a {@link Row}: the link's groups and interfaces, and its ends' ids and SIDs. */
final class RouterColumns {
    private RouterColumns() {
    }

    /** Copies a link's values. A backward row is a link from its second end to its first. */
    static void copyLink(Row row, boolean backward, TeDraft link, Warnings warnings) {
        row.value(Field.AFFINITY).map(RouterColumns::withBase).ifPresent(link::affinity);
        row.cell(Field.SRLG).ifPresent(link::srlgs);
        row.cell(Field.SRLG).filter(cell -> RouterNotation.inThousands(cell) && RouterNotation.srlgs(cell).size() > 1)
            .ifPresent(cell -> warnings.add("SRLGs that could be one number in thousands are read as a list", cell));
        row.cell(Field.LAN).ifPresent(link::lan);
        row.cell(Field.ADJACENCY_SID).ifPresent(link.near()::sid);
        var first = backward ? link.far() : link.near();
        var second = backward ? link.near() : link.far();
        row.cell(Field.SOURCE_ADJACENCY_SID).ifPresent(first::sid);
        row.cell(Field.DESTINATION_ADJACENCY_SID).ifPresent(second::sid);
        row.value(Field.SOURCE_ADDRESS).ifPresent(value -> address(value, first, warnings));
        row.value(Field.DESTINATION_ADDRESS).ifPresent(value -> address(value, second, warnings));
    }

    /** Copies the values of the node at one end. */
    static void copyEnd(Row row, EndFields end, RouterDraft router) {
        // A sheet may name its nodes by their router ids.
        row.value(end.name()).filter(value -> RouterNotation.resemblesAddress(value.cell())
            && value.heading().as(end.routerId()).isPresent()).ifPresent(value -> router.anyRouterId(value.cell()));
        row.cell(end.routerId()).ifPresent(router::anyRouterId);
        row.cell(end.routerIdV6()).ifPresent(router::routerIdV6);
        row.cell(end.srgb()).ifPresent(router::srgb);
        row.cell(end.sidIndex()).ifPresent(cell -> router.sid(RouterDraft.SidForm.INDEX, cell));
        row.value(end.sid()).ifPresent(value -> router.sid(
            value.heading().mentions("label") ? RouterDraft.SidForm.LABEL : RouterDraft.SidForm.EITHER, value.cell()));
    }

    private static Cell withBase(Row.Value value) {
        var cell = value.cell();
        return value.heading().mentions("hex") && !cell.lowerCase().startsWith("0x")
            ? new Cell("0x" + cell.text(), cell.line()) : cell;
    }

    /** "A end address" may well be a street. */
    private static void address(Row.Value value, TeDraft.Side side, Warnings warnings) {
        if (value.heading().mentions("ip") || RouterNotation.resemblesAddress(value.cell())) {
            side.address(value.heading().text(), value.cell());
        } else {
            warnings.add("an address that is no IP address is ignored", value.cell());
        }
    }
}
