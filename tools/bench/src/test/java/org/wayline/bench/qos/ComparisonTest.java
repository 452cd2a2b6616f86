/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.qos;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;

class ComparisonTest {
    private final Comparison comparison = new Comparison(List.of(
        new Outcome("exact", 1, 10, 6, 17, 18, 5, 1), new Outcome("exact", 2, 30, 6, 17, 18, 5, 1),
        new Outcome("aco", 1, 50, 9, 15, 18, 10, 9), new Outcome("aco", 2, 50, 9, 15, 18, 10, 3),
        new Outcome("ecmp", 1, 40, 10, 16, 18, 20, 5), new Outcome("ecmp", 2, 40, 10, 16, 18, 20, 5)));

    @Test
    void judgesEachTargetByTheRatioOfMeans() {
        assertThat(comparison.table().lines())
            .anyMatch(line -> line.matches("conversational.* 0.500 +1.250 .* met *"))
            .anyMatch(line -> line.matches("background.* 0.600 .* MISSED *"))
            .anyMatch(line -> line.matches("total.* 1.063 .* met *"));
    }

    @Test
    void claimNeedsBothDelayAndLoss() {
        assertThat(comparison.claim()).contains("does not hold", "lower in 2 and its loss in 1");
    }

    @Test
    void plotIsXmlWithADotForEachRun() throws Exception {
        var svg = DocumentBuilderFactory.newInstance().newDocumentBuilder()
            .parse(new InputSource(new StringReader(comparison.plot("a < b & c"))));

        assertThat(svg.getElementsByTagName("circle").getLength()).isEqualTo(18);
    }
}
