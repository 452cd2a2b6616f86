/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.runtime.wire;

import com.google.protobuf.TextFormat;
import org.wayline.api.InvalidInputException;
import org.wayline.p4.pipeline.Counter;
import org.wayline.p4.pipeline.Pipeline;
import org.wayline.p4.pipeline.Table;
import p4.config.v1.P4InfoOuterClass;
import p4.config.v1.P4InfoOuterClass.P4Info;

/** Our pipeline's P4Info, by alias and by id. */
public final class Schema {
    public static final P4Info P4_INFO = parse();

    private Schema() {
    }

    public static P4InfoOuterClass.Table table(Table table) {
        return P4_INFO.getTablesList().stream().filter(info -> info.getPreamble().getAlias().equals(table.alias()))
            .findAny().orElseThrow(() -> unknown("table " + table.alias()));
    }

    public static P4InfoOuterClass.Table table(int id) {
        return P4_INFO.getTablesList().stream().filter(info -> info.getPreamble().getId() == id)
            .findAny().orElseThrow(() -> unknown("table " + id));
    }

    public static P4InfoOuterClass.Action action(String alias) {
        return P4_INFO.getActionsList().stream().filter(info -> info.getPreamble().getAlias().equals(alias))
            .findAny().orElseThrow(() -> unknown("action " + alias));
    }

    public static P4InfoOuterClass.Action action(int id) {
        return P4_INFO.getActionsList().stream().filter(info -> info.getPreamble().getId() == id)
            .findAny().orElseThrow(() -> unknown("action " + id));
    }

    public static P4InfoOuterClass.Counter counter(Counter counter) {
        return P4_INFO.getCountersList().stream().filter(info -> info.getPreamble().getAlias().equals(counter.alias()))
            .findAny().orElseThrow(() -> unknown("counter " + counter.alias()));
    }

    static InvalidInputException unknown(String what) {
        return new InvalidInputException("the pipeline has no " + what);
    }

    private static P4Info parse() {
        var builder = P4Info.newBuilder();
        try {
            // The compiler's schema is newer than ours.
            TextFormat.Parser.newBuilder().setAllowUnknownFields(true).build().merge(Pipeline.p4Info(), builder);
        } catch (TextFormat.ParseException e) {
            throw new IllegalStateException("the pipeline's P4Info is damaged", e);
        }
        return builder.build();
    }
}
