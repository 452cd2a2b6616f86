/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.apply;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wayline.api.InvalidInputException;
import org.wayline.formats.TextDecoder;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Reads YAML as a tree of texts. Nothing is typed by its looks, so {@code no} and {@code 007} stay as they are. */
final class Nodes {
    private Nodes() {
    }

    /** Returns the one document in a text, if it has one. */
    static Optional<Node> parse(String text) {
        var options = new LoaderOptions();
        options.setCodePointLimit(TextDecoder.MAX_BYTES);
        // Aliases are shared, not copied, and are read only as deep as the schema goes.
        options.setMaxAliasesForCollections(Integer.MAX_VALUE);
        options.setMergeOnCompose(true);
        // JSON may indent with tabs and escape a slash, and YAML 1.1 allows neither.
        var yaml = text.stripLeading().startsWith("{")
            ? text.replace('\t', ' ').replaceAll("(\\\\\\\\)|\\\\(/)", "$1$2") : text;
        return Optional.ofNullable(
            new Composer(new ParserImpl(new StreamReader(yaml), options), new Resolver(), options).getSingleNode());
    }

    static int line(Node node) {
        return node.getStartMark().getLine() + 1;
    }

    static boolean isBlank(Node node) {
        return node instanceof ScalarNode scalar && scalar.getValue().isEmpty();
    }

    static String text(Node node) {
        if (!(node instanceof ScalarNode scalar)) {
            throw new InvalidInputException("it takes one value, not a list or a mapping; quote a text with : or [");
        }
        if (isBlank(node)) {
            throw new InvalidInputException("it has no value");
        }
        // Programs write this for a value that they lack.
        if (Tag.NULL.equals(scalar.getTag())) {
            throw new InvalidInputException("'" + scalar.getValue() + "' means no value; leave it out, or quote it");
        }
        return scalar.getValue();
    }

    /** Returns the items of a list. Anything else counts as a list of one. */
    static List<Node> items(Node node) {
        return node instanceof SequenceNode sequence ? sequence.getValue() : List.of(node);
    }

    /** Returns the members of a mapping, in order. */
    static Map<String, Member> members(Node node) {
        if (!(node instanceof MappingNode mapping)) {
            throw new InvalidInputException("expected lines such as 'name: value', with a space after the colon");
        }
        var members = new LinkedHashMap<String, Member>();
        for (var pair : mapping.getValue()) {
            var key = text(pair.getKeyNode());
            int line = line(pair.getKeyNode());
            var earlier = members.put(key, new Member(pair.getValueNode(), line));
            if (earlier != null) {
                throw new InvalidInputException(key + " stands twice, on lines " + earlier.line() + " and " + line);
            }
        }
        return members;
    }

    /** A value, and the line of its key. */
    record Member(Node value, int line) {
    }
}
