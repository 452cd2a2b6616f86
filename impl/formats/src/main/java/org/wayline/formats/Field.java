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
    SOURCE_ROUTER_ID(Dimension.NONE, End.FIRST.with(Nouns.ROUTER_ID), End.FIRST.with(Nouns.LOOPBACK)),
    DESTINATION_ROUTER_ID(Dimension.NONE, End.SECOND.with(Nouns.ROUTER_ID), End.SECOND.with(Nouns.LOOPBACK)),
    SOURCE_ROUTER_ID_V6(Dimension.NONE, End.FIRST.with(Nouns.ROUTER_ID_V6)),
    DESTINATION_ROUTER_ID_V6(Dimension.NONE, End.SECOND.with(Nouns.ROUTER_ID_V6)),
    SOURCE_SID_INDEX(Dimension.NONE, End.FIRST.with(Nouns.SID_INDEX)),
    DESTINATION_SID_INDEX(Dimension.NONE, End.SECOND.with(Nouns.SID_INDEX)),
    SOURCE_SID(Dimension.NONE, End.FIRST.with(Nouns.SID)),
    DESTINATION_SID(Dimension.NONE, End.SECOND.with(Nouns.SID)),
    SOURCE_SRGB(Dimension.NONE, End.FIRST.with("srgb")),
    DESTINATION_SRGB(Dimension.NONE, End.SECOND.with("srgb")),
    SOURCE_ADJACENCY_SID(Dimension.NONE, End.FIRST.with(Nouns.ADJACENCY_SID)),
    DESTINATION_ADJACENCY_SID(Dimension.NONE, End.SECOND.with(Nouns.ADJACENCY_SID)),
    SOURCE_ADDRESS(Dimension.NONE, End.FIRST.addresses()),
    DESTINATION_ADDRESS(Dimension.NONE, End.SECOND.addresses()),
    ADJACENCY_SID(Dimension.NONE, Nouns.ADJACENCY_SID),
    AFFINITY(Dimension.NONE, "(te)?(affinity|affinities|admin(istrative)?groups?|attributeflags)(bits|mask)?(hex)?"),
    SRLG(Dimension.NONE, "(srlg|sharedrisk(link)?group)(s|ids?)?"),
    LAN(Dimension.NONE, "lan(id|name)?|pseudonode"),
    ID(Dimension.NONE, "id|linkid|demandid", "circuit|circuitid|cid",
        "link|linkname|circuitname|name|label|demandname"),
    CAPACITY(Dimension.BANDWIDTH, "capacity|cap|kapazitat|capacite|capacidad", "bandwidth|bw|bandbreite",
        "(port|line|interface)?speed", "(bit|data|line)?rate"),
    // Without the word percent, such a column may as well hold a bandwidth.
    RESERVABLE(Dimension.SHARE, "(max|maximum)?reservable(bandwidth|bw|capacity)?(?=percent|pct)"),
    TRAFFIC(Dimension.BANDWIDTH, "demand|traffic|volume", "load|throughput|value"),
    DELAY(Dimension.DELAY, "(propagation|prop)?delays?|owd", "latency|latenz|latence|latencia"),
    ROUND_TRIP(Dimension.DELAY, "(delay|latency)?(rtts?|rtd|roundtrip)(time|delay|latency)?"),
    DISTANCE(Dimension.DISTANCE, "(fibre|fiber|route)?(length|distance|dist)", "(fibre|fiber|route)?(?=km|miles)"),
    LOSS(Dimension.LOSS, "(packet|pkt)?loss(rate)?|plr"),
    // "Cost" alone is what routers call the IGP metric.
    PRICE(Dimension.MONEY, "(monthly|annual)?price|preis|prix|precio", "(monthly|annual)cost|mrc"),
    AVAILABILITY(Dimension.CHANCE, "(sla)?availability(sla)?|avail|verfugbarkeit|disponibilite|disponibilidad"),
    RELIABILITY(Dimension.CHANCE, "reliability|zuverlassigkeit|fiabilite|fiabilidad"),
    IGP_METRIC(Dimension.NONE, "(igp|isis|ospf)(metric|cost|weight)?", "metric|metrik", "weight", "cost"),
    TE_METRIC(Dimension.NONE, "te(metric|cost|weight)?"),
    STATE(Dimension.NONE, "enabled|up|active", "(oper|operational|admin)?(state|status)"),
    DIRECTION(Dimension.NONE, "direction|directionality|dir"),
    BOTH_WAYS(Dimension.NONE, "bidirectional|bidir|bothways|bothdirections|twoway"),
    ONE_WAY(Dimension.NONE, "directed|unidirectional|oneway");

    /** Where the names of sites stand among the names of an end. */
    static final int RANK_OF_SITES = 2;

    private final Dimension dimension;
    private final List<Pattern> names;

    Field(Dimension dimension, String... names) {
        this.dimension = dimension;
        this.names = List.copyOf(Stream.of(names).map(Pattern::compile).toList());
    }

    Dimension dimension() {
        return dimension;
    }

    List<Pattern> names() {
        return names;
    }

    /** The words for what either end can have. */
    private static final class Nouns {
        static final String ROUTER_ID = "(te)?(routerid|rid)((ip)?v4)?";
        static final String LOOPBACK = "(loopback0?|lo0)(ip|ipv4|v4)?(address)?";
        static final String ROUTER_ID_V6 = "(routerid|rid|loopback0?|lo0)(ip)?v?6|(ip)?v6(routerid|loopback)";
        static final String SID_INDEX = "(node|prefix)?sid(index|idx)";
        static final String SID = "(node|prefix)?sid(label)?";
        static final String ADJACENCY_SID = "adj(acency)?(sid|label|sidlabel)";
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

        /** A link has one address at each end, so IPv4 wins over IPv6. */
        String[] addresses() {
            var port = "(interface|intf|if|link)?";
            return new String[] {with(port + "ip(v4)?(addr|address)?"), with(port + "ipv6(addr|address)?"),
                with(port + "(addr|address)")};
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
