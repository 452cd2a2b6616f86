/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.text;

import java.io.PrintWriter;
import java.util.HexFormat;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Standard output and standard error. Control characters are shown as escapes, in the form that JSON reads too. */
public final class Terminal {
    // Besides the controls proper: the line separators, and the marks that reorder the text around them.
    private static final Pattern UNSAFE =
        Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]");
    private static final Pattern UNSAFE_IN_FILE = Pattern.compile("[\\p{Cc}&&[^\\n\\t]]");
    private static final String ERASE_TO_END = (char) 0x1B + "[K";

    private final PrintWriter results;
    private final PrintWriter remarks;
    private final boolean watched;
    private volatile boolean showsProgress;

    public Terminal(PrintWriter results, PrintWriter remarks) {
        this(results, remarks, false);
    }

    /** Makes a terminal that shows progress if a person watches it. */
    public Terminal(PrintWriter results, PrintWriter remarks, boolean watched) {
        this.watched = watched;
        this.results = results;
        this.remarks = remarks;
    }

    public void line(String text) {
        results.println(escape(text));
    }

    /** Prints a text whose line breaks are the program's own. */
    public void lines(String text) {
        text.lines().forEach(this::line);
    }

    public void table(Table table) {
        table.lines().forEach(this::line);
    }

    /** Prints a file's text, which stays as it is unless it holds control characters. */
    public void file(String text) {
        results.print(escape(text, UNSAFE_IN_FILE));
    }

    public void flush() {
        results.flush();
    }

    /** Prints a remark that is not part of the result. */
    public void note(String text) {
        if (showsProgress) {
            progress("");
        }
        results.flush();
        remarks.println(escape(text));
        remarks.flush();
    }

    /** Shows a line in place of the last such line, if a person watches. An empty text clears it. */
    public void progress(String text) {
        if (watched) {
            showsProgress = !text.isEmpty();
            results.flush();
            remarks.print("\r" + escape(text) + ERASE_TO_END);
            remarks.flush();
        }
    }

    /** Does work that cannot tell how far it is, and shows meanwhile how long it has taken. */
    public <T> T during(String what, Supplier<T> work) {
        var seconds = new AtomicInteger();
        try (var clock = Executors.newSingleThreadScheduledExecutor()) {
            clock.scheduleAtFixedRate(() -> progress(what + ": " + seconds.getAndIncrement() + " s"), 0, 1,
                TimeUnit.SECONDS);
            return work.get();
        } finally {
            progress("");
        }
    }

    /** Says that an answer is slow in coming, unless a line of progress shows that. */
    public void waiting() {
        if (!showsProgress) {
            note("Waiting for the controller...");
        }
    }

    /** Flushes the results, and tells whether anything still reads them. */
    public boolean isRead() {
        return !results.checkError();
    }

    public void error(String text) {
        note("wayline: " + text);
    }

    static String escape(String text) {
        return escape(text, UNSAFE);
    }

    private static String escape(String text, Pattern unsafe) {
        return unsafe.matcher(text).replaceAll(found -> "\\\\u" + HexFormat.of().toHexDigits(found.group().charAt(0)));
    }
}
