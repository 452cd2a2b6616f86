/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.chain.cdsp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One node's part in the exchange for one destination: the paper's table 1, and lines 2 to 12 of its algorithm 1. It
 * knows its own links and instances, and learns all else from adverts. Where the paper is silent:
 *
 * <ul>
 *   <li>Of equal costs the fewest hops win, and then the least id. So links that cost nothing make no loop, and the
 *       order in which adverts arrive does not matter.
 *   <li>The destination offers its own instances too, though it hears no advert for itself.
 *   <li>An instance adds its own cost, which the paper folds into the link before it.
 *   <li>Costs only fall, as in algorithm 1, which cannot withdraw a route. A changed network starts a new exchange.
 * </ul>
 */
final class Router {
    private static final Comparator<Entry> BEST_FIRST =
        Comparator.comparingLong(Entry::cost).thenComparingInt(Entry::hops).thenComparing(Entry::via);

    private final Map<String, Long> linkCosts;
    private final List<Offer> offers;
    private final double beta;
    private final Map<Optional<String>, Entry> table = new HashMap<>();

    /** Takes the costs of the links that leave the node, by id, and its working instances. Alpha is 1. */
    Router(Map<String, Long> linkCosts, List<Offer> offers, double beta) {
        this.linkCosts = linkCosts;
        this.offers = offers;
        this.beta = beta;
    }

    /** Makes this node the destination, and returns what it tells its neighbours. */
    List<Advert> originate() {
        return learn(Optional.empty(), new Entry(0, 0, ""));
    }

    /** Takes an advert from the far end of one of its links, and returns what it tells its neighbours in turn. */
    List<Advert> receive(String link, Advert advert) {
        return learn(advert.function(), new Entry(advert.cost() + linkCosts.get(link), advert.hops() + 1, link));
    }

    /** Returns its entries, by next function. */
    Map<Optional<String>, Entry> table() {
        return Map.copyOf(table);
    }

    private List<Advert> learn(Optional<String> function, Entry entry) {
        var old = table.get(function);
        if (old != null && BEST_FIRST.compare(entry, old) >= 0) {
            return List.of();
        }
        table.put(function, entry);
        if (old != null && old.cost() == entry.cost() && old.hops() == entry.hops()) {
            return List.of();
        }
        var adverts = new ArrayList<>(List.of(new Advert(function, entry.cost(), entry.hops())));
        if (function.isEmpty()) {
            for (var offer : offers) {
                adverts.addAll(learn(Optional.of(offer.function()),
                    new Entry(offer.cost() + Math.round(beta * entry.cost()), 0, offer.instance())));
            }
        }
        return adverts;
    }

    /** A working instance at the node. */
    record Offer(String instance, String function, long cost) {
    }

    /** What a node tells its neighbours: its cost to the destination, by way of a function or of none. */
    record Advert(Optional<String> function, long cost, int hops) {
    }

    /**
     * The best way that a node knows.
     *
     * @param cost formula 2 without a function, and formula 4 with one
     * @param hops the links to the instance, or without a function to the destination
     * @param via the first of those links; with none, the instance, or nothing at the destination
     */
    record Entry(long cost, int hops, String via) {
    }
}
