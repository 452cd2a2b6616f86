/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.docs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.wayline.tests.Controller;

/** A page of the manual, and its blocks of commands. */
record Page(String name, List<Block> blocks) {
    /** The README and the pages in {@code docs/}, as far as they hold commands. */
    static List<Page> all() throws IOException {
        var pages = new ArrayList<Page>();
        try (var docs = Files.list(Controller.CHECKOUT.resolve("docs"))) {
            for (Path file : Stream.concat(Stream.of(Controller.CHECKOUT.resolve("README.md")),
                    docs.filter(each -> each.toString().endsWith(".md")).sorted()).toList()) {
                pages.add(new Page(Controller.CHECKOUT.relativize(file).toString(),
                    Block.allOf(Files.readString(file))));
            }
        }
        return pages.stream().filter(page -> !page.blocks.isEmpty()).toList();
    }

    List<Block> runnable() {
        return blocks.stream().filter(block -> block.excuse().isEmpty()).toList();
    }

    @Override
    public String toString() {
        return name;
    }
}
