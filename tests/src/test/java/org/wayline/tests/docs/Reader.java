/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.wayline.tests.Command;
import org.wayline.tests.Controller;

/** Types a page's blocks into one shell, in a directory that has only {@code ./wayline} and the examples. */
record Reader(Controller controller, Path directory) {
    private static final String PREAMBLE = """
        set -eEuo pipefail
        trap 'echo "failed with status $?: $BASH_COMMAND" >&2' ERR
        trap 'for job in $(jobs -p); do kill "$job" || true; done' EXIT
        export CURL_HOME=$PWD
        """;
    private static final String MARK = "== the block in ";
    private static final List<String> LINKED = List.of("wayline", "examples");

    /** Fails the test if a command fails, curl gets an error status, or a block prints other than the page says. */
    void follow(Page page) throws IOException {
        var script = new StringBuilder(PREAMBLE);
        for (Block block : page.runnable()) {
            script.append("echo '").append(heading(page, block)).append("'\n")
                .append(block.script().replace(":8181", ":" + controller.port(8181)));
        }
        String printed = run(script.toString()).orFail().out();
        for (Block block : page.runnable()) {
            String heading = heading(page, block);
            String own = printed.substring(printed.indexOf(heading) + heading.length()).split(MARK, 2)[0];
            block.output().ifPresent(expected -> assertThat(own).as(heading).isEqualToNormalizingWhitespace(expected));
        }
    }

    private Command.Result run(String script) throws IOException {
        Files.writeString(directory.resolve(".script"), script);
        Files.writeString(directory.resolve(".curlrc"), "fail-with-body\nsilent\nshow-error\nnoproxy = *\n");
        for (String name : LINKED) {
            Files.createSymbolicLink(directory.resolve(name), Controller.CHECKOUT.resolve(name));
        }
        var result = controller.shell("cd '" + directory + "' && timeout 180 bash .script");
        // JUnit warns of each link that it has to delete.
        for (String name : LINKED) {
            Files.delete(directory.resolve(name));
        }
        return result;
    }

    private static String heading(Page page, Block block) {
        return MARK + page + ", line " + block.line() + ":";
    }
}
