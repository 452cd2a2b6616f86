/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a column of a table, or an attribute of a graph's edge, can mean. The names are patterns over headings in lower
 * case without spaces or punctuation; where a file has several for one field, the earliest pattern wins.
 */
enum Field {
    SOURCE(Dimension.NONE, End.FIRST.names()),
    DESTINATION(Dimension.NONE, End.SECOND.names()),
    SOURCE_LATITUDE(Dimension.NONE, End.FIRST.with("lat|latitude")),
    SOURCE_LONGITUDE(Dimension.NONE, End.FIRST.with("lon|lng|long|longitude")),
    DESTINATION_LATITUDE(Dimension.NONE, End.SECOND.with("lat|latitude")),
    DESTINATION_LONGITUDE(Dimension.NONE, End.SECOND.with("lon|lng|long|longitude")),
    ID(Dimension.NONE, "id|linkid|demandid", "circuit|circuitid|cid",
        "link|linkname|circuitname|name|label|demandname"),
    CAPACITY(Dimension.BANDWIDTH, "capacity|cap|kapazitat|capacite|capacidad", "bandwidth|bw|bandbreite",
        "(port|line|interface)?speed", "(bit|data|line)?rate"),
    TRAFFIC(Dimension.BANDWIDTH, "demand|traffic|volume", "load|throughput|value"),
    DELAY(Dimension.DELAY, "(propagation|prop)?delays?|owd", "latency|latenz|latence|latencia"),
    ROUND_TRIP(Dimension.DELAY, "(delay|latency)?(rtts?|rtd|roundtrip)(time|delay|latency)?"),
    DISTANCE(Dimension.DISTANCE, "(fibre|fiber|route)?(length|distance|dist)", "(fibre|fiber|route)?(?=km|miles)"),
    LOSS(Dimension.LOSS, "(packet|pkt)?loss(rate)?|plr"),
    IGP_METRIC(Dimension.NONE, "(igp|isis|ospf)(metric|cost|weight)?", "metric|metrik", "weight", "cost"),
    TE_METRIC(Dimension.NONE, "te(metric|cost|weight)?"),
    STATE(Dimension.NONE, "enabled|up|active", "(oper|operational|admin)?(state|status)"),
    DIRECTION(Dimension.NONE, "direction|directionality|dir"),
    BOTH_WAYS(Dimension.NONE, "bidirectional|bidir|bothways|bothdirections|twoway"),
    ONE_WAY(Dimension.NONE, "directed|unidirectional|oneway");

    private final Dimension dimension;
    private final List<Pattern> names;

    Field(Dimension dimension, String... names) {
        this.dimension = dimension;
        this.names = Stream.of(names).map(name -> Pattern.compile("(?:" + name + ")")).toList();
    }

    Dimension dimension() {
        return dimension;
    }

    List<Pattern> names() {
        return List.copyOf(names);
    }

    /** The words for a link's two ends. Numbers name an end only beside a noun, as in "node 1". */
    private enum End {
        FIRST("from|source|src|origin|start|head|ingress|local|von|a", "1"),
        SECOND("to|destination|dest|dst|target|end|tail|egress|remote|peer|neighbou?r|nach|z|b", "2");

        private static final String DEVICE = "node|router|device|host|switch";
        private static final String PLACE = "site|pop|city|location|loc|endpoint|point|standort";

        private final String words;
        private final String number;

        End(String words, String number) {
            this.words = words;
            this.number = number;
        }

        /** A sheet with both routers and sites is a network of routers. "Start" and "end" may well be dates. */
        String[] names() {
            var bare = named("(" + words + ")(end|side)?|(end|side)(" + words + "|" + number + ")");
            return new String[] {named(with(DEVICE)), "(?!start$|end$)" + bare, named(with(PLACE)), bare};
        }

        String with(String nouns) {
            var end = "(end|side|site|node)?(" + words + "|" + number + ")(end|side|site|node)?";
            return end + "(" + nouns + ")|(" + nouns + ")(name)?" + end;
        }

        private static String named(String pattern) {
            return "(" + pattern + ")(name|id|code)?";
        }
    }
}
