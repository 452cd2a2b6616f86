/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.apply;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayline.cli.intent.Service;
import org.wayline.cli.restconf.Entry;

/** Writes intents as {@link IntentReader} reads them. */
final class IntentWriter {
    // What no reader of YAML takes for anything but a text.
    private static final Pattern PLAIN =
        Pattern.compile("(?!(?i:true|false|yes|no|on|off|null|y|n)$)\\p{L}[\\p{L}\\d_./-]*");
    private static final Pattern ESCAPED = Pattern.compile("[\"\\\\\\p{C}\\p{Zl}\\p{Zp}]");

    private IntentWriter() {
    }

    static String yaml(List<Intent> intents) {
        var text = new StringBuilder();
        for (var service : Service.values()) {
            var own = intents.stream().filter(intent -> intent.service() == service).toList();
            text.append(service.kind()).append(own.isEmpty() ? ": []\n" : ":\n");
            own.forEach(intent -> append(intent, text));
        }
        return text.toString();
    }

    static Entry json(List<Intent> intents) {
        var lists = Entry.empty();
        for (var service : Service.values()) {
            lists = lists.with(service.kind(), intents.stream().filter(intent -> intent.service() == service)
                .map(Intent::toNamedEntry).toList());
        }
        return lists;
    }

    private static void append(Intent intent, StringBuilder text) {
        text.append("  - name: ").append(quoted(intent.name())).append('\n');
        var container = "";
        for (var leaf : intent.leaves()) {
            if (!leaf.container().isEmpty() && !leaf.container().equals(container)) {
                text.append("    ").append(leaf.container()).append(":\n");
            }
            container = leaf.container();
            var values = intent.all(leaf.path()).stream().map(value -> value(leaf, value))
                .collect(Collectors.joining(", "));
            text.append(container.isEmpty() ? "    " : "      ").append(leaf.name()).append(": ")
                .append(leaf.shape() == Leaf.Shape.ONE ? values : "[" + values + "]").append('\n');
        }
    }

    private static String value(Leaf leaf, String value) {
        if (leaf.shape() == Leaf.Shape.SEGMENTS) {
            var parts = value.split(":", 2);
            return "{" + parts[0] + ": " + quoted(parts[1]) + "}";
        }
        boolean usersText = Stream.of(Type.TEXT, Type.NAME).anyMatch(leaf.type()::equals)
            || leaf.type().equals(Type.PREFIX) && value.contains(":");
        return usersText ? quoted(value) : leaf.type().show().apply(value);
    }

    private static String quoted(String text) {
        return PLAIN.matcher(text).matches() ? text : '"' + ESCAPED.matcher(text).replaceAll(found ->
            "\"\\".contains(found.group()) ? "\\\\$0" : "\\\\U%08x".formatted(found.group().codePointAt(0))) + '"';
    }
}
