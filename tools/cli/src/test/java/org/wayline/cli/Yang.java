/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A statement of Wayline's YANG modules, read from their sources. */
public record Yang(String keyword, String argument, List<Yang> children) {
    private static final Pattern TOKEN =
        Pattern.compile("//.*|\"(?:[^\"\\\\]++|\\\\.)*+\"|'[^']*'|[{};]|[^\\s{};]+");
    private static final Set<String> DATA = Set.of("leaf", "leaf-list", "list", "container");
    private static final List<Yang> MODULES = load();

    public Yang {
        children = List.copyOf(children);
    }

    /** Returns the modules that clients use. */
    public static Stream<Yang> modules() {
        return MODULES.stream().filter(module -> !Set.of("wayline-store", "wayline-cluster").contains(module.argument));
    }

    public Stream<Yang> all(String wanted) {
        return children.stream().filter(child -> child.keyword.equals(wanted));
    }

    /** Returns the data nodes directly below this statement, with groupings expanded. */
    public Stream<Yang> nodes() {
        return children.stream().flatMap(child -> "uses".equals(child.keyword) ? child.grouping().nodes()
            : Stream.of(child).filter(node -> DATA.contains(node.keyword)));
    }

    /** Returns the data nodes at any depth. */
    public Stream<Yang> descendants() {
        return nodes().flatMap(node -> Stream.concat(Stream.of(node), node.descendants()));
    }

    private Yang grouping() {
        var name = argument.substring(argument.indexOf(':') + 1);
        var found = modules().flatMap(module -> module.all("grouping")).filter(group -> group.argument.equals(name));
        return found.reduce((first, second) -> {
            throw new IllegalStateException("Two groupings are named " + name);
        }).orElseThrow();
    }

    private static List<Yang> load() {
        var modules = new ArrayList<Yang>();
        try (var files = Files.newDirectoryStream(Path.of("../../yang/src/main/yang"), "*.yang")) {
            for (var file : files) {
                modules.addAll(block(TOKEN.matcher(Files.readString(file)).results().map(found -> found.group())
                    .filter(token -> !token.startsWith("//")).iterator()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return modules;
    }

    private static List<Yang> block(Iterator<String> tokens) {
        var statements = new ArrayList<Yang>();
        var words = new ArrayList<String>();
        while (tokens.hasNext()) {
            var token = tokens.next();
            if ("}".equals(token)) {
                break;
            } else if ("{".equals(token) || ";".equals(token)) {
                statements.add(new Yang(words.getFirst(), words.size() > 1 ? words.get(1) : "",
                    "{".equals(token) ? block(tokens) : List.of()));
                words.clear();
            } else {
                words.add(token);
            }
        }
        return statements;
    }
}
