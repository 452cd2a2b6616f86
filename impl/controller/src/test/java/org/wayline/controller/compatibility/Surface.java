/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What others rely on: a tree of named items, each with some facts. As text, it is a baseline. */
final class Surface {
    static final String KIND = "kind";
    /** The fact of an item that whoever uses its parent must supply. */
    static final String MANDATORY = "mandatory";

    /** Facts that may go, and may neither come nor change. */
    private static final Set<String> RESTRICTIONS =
        Set.of(MANDATORY, "pattern", "must", "when", "unique", "max-elements", "final", "sealed", "abstract");
    /** Facts that may come, and may neither go nor change. */
    private static final Set<String> PROMISES = Set.of("config", "public", "units");

    // A parent comes directly before its children.
    private final SortedMap<String, Map<String, String>> items =
        new TreeMap<>(Comparator.comparing(path -> path.replace('/', '\0')));

    static Surface parse(String text) {
        var surface = new Surface();
        var path = new ArrayList<String>();
        text.lines().forEach(line -> {
            var words = Splitter.on("; ").splitToList(line.stripLeading());
            path.subList(line.length() - line.stripLeading().length(), path.size()).clear();
            path.add(words.getFirst());
            var facts = surface.add(String.join("/", path), words.get(1));
            words.stream().skip(2).map(word -> word.split("=", 2))
                .forEach(fact -> facts.put(fact[0], fact.length > 1 ? fact[1] : ""));
        });
        return surface;
    }

    /** Adds an item, and returns its facts for the caller to fill. */
    Map<String, String> add(String path, String kind) {
        var facts = new TreeMap<>(Map.of(KIND, kind));
        items.put(path, facts);
        return facts;
    }

    String text() {
        var text = new StringBuilder();
        items.forEach((path, facts) -> {
            text.repeat(' ', (int) path.chars().filter(letter -> letter == '/').count())
                .append(path.substring(path.lastIndexOf('/') + 1)).append("; ").append(facts.get(KIND));
            facts.forEach((name, value) -> text.append(KIND.equals(name) ? ""
                : "; " + name + (value.isEmpty() ? "" : "=" + value.replaceAll("[;\\s]+", " "))));
            text.append('\n');
        });
        return text.toString();
    }

    /** Returns how this surface breaks those who rely on a baseline. */
    List<String> breachesOf(String baseline) {
        var before = parse(baseline).items;
        var after = parse(text()).items;
        var breaches = new ArrayList<String>();
        before.forEach((path, old) -> {
            var now = after.get(path);
            if (now != null) {
                Stream.concat(old.keySet().stream(), now.keySet().stream()).distinct()
                    .filter(fact -> !mayChange(fact, old.get(fact), now.get(fact))).forEach(fact -> breaches.add(
                        path + ": " + fact + " was " + words(old.get(fact)) + ", and is " + words(now.get(fact))));
            } else if (parent(path).isEmpty() || after.containsKey(parent(path))) {
                breaches.add(path + ": removed");
            }
        });
        after.forEach((path, now) -> {
            if (now.containsKey(MANDATORY) && !before.containsKey(path)) {
                var holder = parent(path);
                // A container without presence is there whenever its parent is.
                while (!before.containsKey(holder) && "container".equals(after.get(holder).get(KIND))) {
                    holder = parent(holder);
                }
                if (before.containsKey(holder)) {
                    breaches.add(path + ": new and mandatory");
                }
            }
        });
        return breaches;
    }

    /** Fails if this surface breaks a baseline. Otherwise, if asked, it becomes the baseline. */
    void check(Path baseline, boolean renew) throws IOException {
        assertThat(breachesOf(Files.readString(baseline)))
            .as("changes that break %s; see docs/backup.md", baseline).isEmpty();
        if (renew) {
            Files.writeString(baseline, text());
        }
    }

    private static boolean mayChange(String fact, String old, String now) {
        if (Objects.equals(old, now)) {
            return true;
        }
        if (old == null || now == null) {
            return (old == null ? PROMISES : RESTRICTIONS).contains(fact);
        }
        return switch (fact) {
            case "enum", "extends" -> List.of(now.split(" ")).containsAll(List.of(old.split(" ")));
            case "range", "length" -> ranges(now).enclosesAll(ranges(old));
            default -> false;
        };
    }

    private static RangeSet<BigDecimal> ranges(String text) {
        return TreeRangeSet.create(Stream.of(text.split(" ")).map(range -> range.split("\\.\\."))
            .map(ends -> Range.closed(new BigDecimal(ends[0]), new BigDecimal(ends[1]))).toList());
    }

    private static String parent(String path) {
        return path.substring(0, Math.max(0, path.lastIndexOf('/')));
    }

    private static String words(String value) {
        if (value == null) {
            return "absent";
        }
        return value.isEmpty() ? "set" : "'" + value + "'";
    }
}
