/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.wayline.cli.command.Exit;

/** Gives each test a stub controller that has one network, {@code net}. */
abstract class AgainstStub {
    StubController stub;

    @BeforeEach
    final void startStub() throws IOException {
        stub = new StubController();
        stub.answer("networks?content=nonconfig", 200, "{'wayline-network:networks':{'network':[{'name':'net'}]}}");
    }

    @AfterEach
    final void stopStub() {
        stub.close();
    }

    final StubController.Run run(String words) {
        return stub.run(words.split(" "));
    }

    /** Returns the lines that a command prints, without the padding of columns. */
    final List<String> shown(String words) {
        var run = run(words);
        assertThat(run.exit()).as(run.err()).isZero();
        return run.out().lines().map(row -> row.strip().replaceAll(" +", " ")).toList();
    }

    final void assertSent(String method, String... bodies) {
        assertThat(stub.requests(method)).map(request -> JsonParser.parseString(request.body())).isEqualTo(
            Stream.of(bodies).map(body -> JsonParser.parseString(body.replace('\'', '"'))).toList());
    }

    static void assertError(StubController.Run run, String message) {
        assertThat(run.err()).startsWith("wayline: ").contains(message).hasLineCount(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.exit()).isEqualTo(Exit.ERROR);
    }

    final void assertWrongUsage(String words, String... mentioned) {
        var run = run(words);
        assertThat(run.err()).contains(mentioned);
        assertThat(run.exit()).isEqualTo(Exit.USAGE);
    }
}
