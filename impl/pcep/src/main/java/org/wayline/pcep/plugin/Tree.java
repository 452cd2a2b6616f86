/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.plugin;

import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import org.opendaylight.yangtools.yang.data.api.schema.ChoiceNode;
import org.opendaylight.yangtools.yang.data.api.schema.DataContainerNode;
import org.opendaylight.yangtools.yang.data.api.schema.LeafNode;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNodeContainer;
import org.wayline.api.network.Prefix;

/**
 * A place in the plugin's data, which may be empty. It goes by local names and sees through choices, so it reads every
 * revision of the plugin's modules alike.
 *
 * @param node the data, or null where there is none
 */
record Tree(NormalizedNode node) {
    static final Tree ABSENT = new Tree(null);

    boolean exists() {
        return node != null;
    }

    /** Returns the descendant at a path such as {@code lsp/tlvs}. */
    Tree at(String path) {
        var found = this;
        for (var name : path.split("/")) {
            found = found.child(name);
        }
        return found;
    }

    /** Returns the entries of a list, or the children of a container. */
    List<Tree> children() {
        return node instanceof NormalizedNodeContainer<?> container
            ? container.body().stream().map(Tree::new).toList() : List.of();
    }

    Optional<String> text(String path) {
        return value(path).map(Object::toString);
    }

    boolean flag(String path) {
        return value(path).filter(Boolean.TRUE::equals).isPresent();
    }

    /** Returns a number, or 0 if it is absent. */
    long number(String path) {
        return value(path).map(value -> ((Number) value).longValue()).orElse(0L);
    }

    /** Returns an IEEE 754 number, which the plugin keeps as its four bytes. */
    Optional<Float> real(String path) {
        return value(path).map(value -> ByteBuffer.wrap((byte[]) value).getFloat());
    }

    /** Returns an address, or the address of a prefix. */
    Optional<InetAddress> address(String path) {
        return text(path).map(text -> Prefix.parseAddress(text.split("[/%]", 2)[0]));
    }

    private Optional<Object> value(String path) {
        return at(path).node instanceof LeafNode<?> leaf ? Optional.of(leaf.body()) : Optional.empty();
    }

    private Tree child(String name) {
        if (node instanceof DataContainerNode container) {
            for (var child : container.body()) {
                if (child instanceof ChoiceNode) {
                    var inside = new Tree(child).child(name);
                    if (inside.exists()) {
                        return inside;
                    }
                } else if (child.name().getNodeType().getLocalName().equals(name)) {
                    return new Tree(child);
                }
            }
        }
        return ABSENT;
    }
}
