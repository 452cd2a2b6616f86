/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TestSummaryTest {
    @TempDir
    Path checkout;

    @Test
    void sumsBothKindsOfReportAndGivesReasons() throws IOException {
        report("impl/engine/target/surefire-reports", """
            <testsuite>
              <testcase classname="A" name="passes"/>
              <testcase classname="A" name="fails"><failure message="expected 1">trace</failure></testcase>
              <testcase classname="A" name="off"><skipped message="needs root"/></testcase>
            </testsuite>""");
        report("tests/target/failsafe-reports", """
            <testsuite>
              <testcase classname="B" name="passes"><system-out>noise</system-out></testcase>
              <testcase classname="B" name="throws"><error>Boom\n\tat B.run</error></testcase>
              <testcase classname="B" name="assumes"><skipped>Assumption failed: no tun\n\tat B.run</skipped></testcase>
            </testsuite>""");

        TestSummary summary = TestSummary.of(checkout, List.of());

        assertThat(summary.lines()).containsExactly("SKIPPED A.off: needs root",
            "SKIPPED B.assumes: Assumption failed: no tun", "FAILED A.fails: expected 1", "FAILED B.throws: Boom",
            "2 passed, 2 failed, 2 skipped");
        assertThat(summary.succeeded()).isFalse();
    }

    @Test
    void lintFailureCountsAsFailed() throws IOException {
        report("api/target/surefire-reports", "<testsuite><testcase classname='A' name='passes'/></testsuite>");

        assertThat(TestSummary.of(checkout, List.of()).succeeded()).isTrue();
        assertThat(TestSummary.of(checkout, List.of("shellcheck")).lines())
            .containsExactly("FAILED shellcheck", "1 passed, 1 failed, 0 skipped");
    }

    @Test
    void runWithoutTestsFails() throws IOException {
        assertThat(TestSummary.of(checkout, List.of()).lines())
            .containsExactly("FAILED no test ran", "0 passed, 1 failed, 0 skipped");
    }

    @Test
    void tornReportFails() throws IOException {
        report("api/target/surefire-reports", "<testsuite><testcase");

        assertThat(TestSummary.of(checkout, List.of()).lines()).first().asString().contains("cannot be read");
    }

    private void report(String directory, String xml) throws IOException {
        Files.writeString(Files.createDirectories(checkout.resolve(directory)).resolve("TEST-a.xml"), xml);
    }
}
