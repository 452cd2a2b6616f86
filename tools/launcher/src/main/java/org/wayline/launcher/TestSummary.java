/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.launcher;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** The sum of the Surefire and Failsafe reports in a checkout. */
final class TestSummary {
    private static final PathMatcher REPORT =
        FileSystems.getDefault().getPathMatcher("glob:**/target/{surefire,failsafe}-reports/TEST-*.xml");

    private final List<String> failures = new ArrayList<>();
    private final List<String> skips = new ArrayList<>();
    private int passed;

    private TestSummary() {
    }

    static TestSummary of(Path checkout, List<String> failedSteps) throws IOException {
        TestSummary summary = new TestSummary();
        summary.addReportsBelow(checkout);
        summary.failures.addAll(failedSteps);
        if (summary.passed == 0 && summary.failures.isEmpty() && summary.skips.isEmpty()) {
            summary.failures.add("no test ran");
        }
        return summary;
    }

    boolean succeeded() {
        return failures.isEmpty();
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        skips.forEach(skip -> lines.add("SKIPPED " + skip));
        failures.forEach(failure -> lines.add("FAILED " + failure));
        lines.add(passed + " passed, " + failures.size() + " failed, " + skips.size() + " skipped");
        return lines;
    }

    /** Passes over hidden directories, such as the home of a running controller, and over all other build output. */
    private void addReportsBelow(Path directory) throws IOException {
        try (Stream<Path> entries = Files.list(directory)) {
            for (Path entry : entries.sorted().toList()) {
                String name = directory.relativize(entry).toString();
                if (REPORT.matches(entry)) {
                    addReport(entry);
                } else if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS) && !name.startsWith(".")
                        && (!directory.endsWith("target") || name.endsWith("-reports"))) {
                    addReportsBelow(entry);
                }
            }
        }
    }

    private void addReport(Path report) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            NodeList cases = factory.newDocumentBuilder().parse(report.toFile()).getElementsByTagName("testcase");
            for (int i = 0; i < cases.getLength(); i++) {
                addCase((Element) cases.item(i));
            }
        } catch (IOException | ParserConfigurationException | SAXException e) {
            failures.add(report + " cannot be read: " + e.getMessage());
        }
    }

    private void addCase(Element test) {
        describe(test, "failure").or(() -> describe(test, "error")).ifPresentOrElse(failures::add,
            () -> describe(test, "skipped").ifPresentOrElse(skips::add, () -> passed++));
    }

    /** The test's name and reason, if it has this outcome. An aborted test's reason is only in its stack trace. */
    private static Optional<String> describe(Element test, String outcome) {
        if (!(test.getElementsByTagName(outcome).item(0) instanceof Element detail)) {
            return Optional.empty();
        }
        String reason = (detail.getAttribute("message").isBlank() ? detail.getTextContent()
            : detail.getAttribute("message")).lines().takeWhile(line -> !line.startsWith("\tat "))
            .map(String::strip).filter(line -> !line.isEmpty()).limit(6).collect(Collectors.joining(" "));
        String name = test.getAttribute("name");
        return Optional.of(test.getAttribute("classname") + (name.isEmpty() ? "" : "." + name) + ": "
            + (reason.isEmpty() ? "no reason given" : reason));
    }
}
