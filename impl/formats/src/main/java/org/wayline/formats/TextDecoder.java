/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.IllegalCharsetNameException;
import java.nio.charset.UnsupportedCharsetException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.wayline.api.InvalidInputException;
import org.wayline.api.Limit;

/** Turns a file's bytes into text. */
public final class TextDecoder {
    /** The size of the largest file that is read. */
    public static final int MAX_BYTES = Limit.FILE_SIZE.most();

    private static final int SNIFFED_BYTES = 4096;
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final Pattern XML_ENCODING =
        Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']+)", Pattern.CASE_INSENSITIVE);
    // UTF-32LE comes first, because its mark begins with that of UTF-16LE.
    private static final List<Map.Entry<String, Charset>> MARKS = List.of(
        Map.entry("fffe0000", Charset.forName("UTF-32LE")), Map.entry("0000feff", Charset.forName("UTF-32BE")),
        Map.entry("efbbbf", UTF_8), Map.entry("fffe", UTF_16LE), Map.entry("feff", UTF_16BE));
    private static final Map<String, String> NOT_TEXT = Map.of(
        "504b0304", "a zip archive or a workbook (xlsx, ods); unpack it, or save the sheet as CSV",
        "d0cf11e0", "an Excel workbook (xls); save the sheet as CSV",
        "1f8b", "compressed with gzip; unpack it first",
        "255044462d", "a PDF document; save the table as CSV");

    /** A file's text without its byte-order mark, and a warning if the encoding was a guess. */
    public record Decoded(String text, List<String> warnings) {
        public Decoded {
            requireNonNull(text);
            warnings = List.copyOf(warnings);
        }
    }

    private TextDecoder() {
    }

    /**
     * Decodes by the first of these that applies: a byte-order mark, the given charset, the zero bytes of UTF-16, an
     * XML declaration, UTF-8, and windows-1252 with a warning.
     *
     * @throws InvalidInputException if the file is too large, is not text, or is not valid in its encoding
     */
    public static Decoded decode(byte[] bytes, Optional<Charset> charset) {
        Limit.FILE_SIZE.check(bytes.length);
        var magic = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 8));
        NOT_TEXT.forEach((start, kind) -> {
            if (magic.startsWith(start)) {
                throw new InvalidInputException("the file is " + kind);
            }
        });
        var head = new String(bytes, 0, Math.min(bytes.length, SNIFFED_BYTES), ISO_8859_1);
        var known = MARKS.stream().filter(mark -> magic.startsWith(mark.getKey())).map(Map.Entry::getValue).findFirst()
            .or(() -> charset).or(() -> unmarkedUtf16(head)).or(() -> declared(head));

        var attempt = Attempt.of(bytes, known.orElse(UTF_8));
        var warnings = new ArrayList<String>();
        if (!attempt.complete() && known.isEmpty()) {
            boolean pasted = isMostlyUtf8(bytes);
            warnings.add("line " + attempt.lastLine() + " is not UTF-8, so "
                + (pasted ? "stray bytes are" : "the file is") + " read as windows-1252; "
                + "if names look wrong, state the encoding or save the file as UTF-8");
            attempt = pasted ? Attempt.mixed(bytes) : Attempt.of(bytes, WINDOWS_1252);
        }
        refuseBinary(attempt.text());
        if (!attempt.complete()) {
            throw Errors.at(attempt.lastLine(), "the file is not valid "
                + known.map(Charset::name).orElse("UTF-8 or windows-1252")
                + " text; state its encoding or save it as UTF-8");
        }
        return new Decoded(withoutMark(attempt.text()), warnings);
    }

    static String withoutMark(String text) {
        int start = 0;
        while (start < text.length() && text.charAt(start) == 0xFEFF) {
            start++;
        }
        return text.substring(start);
    }

    private static void refuseBinary(String text) {
        long controls = text.chars().limit(SNIFFED_BYTES).filter(ch -> ch < ' ' && !Character.isWhitespace(ch)).count();
        if (text.indexOf(0) >= 0 || controls > 1 + Math.min(text.length(), SNIFFED_BYTES) / 50) {
            throw new InvalidInputException("the file holds binary data, not text");
        }
    }

    /** Text pasted from another program leaves a few bytes of a code page in a file that is otherwise UTF-8. */
    private static boolean isMostlyUtf8(byte[] bytes) {
        return new String(bytes, UTF_8).chars().filter(ch -> ch >= 0x80).map(ch -> ch == 0xFFFD ? -1 : 1).sum() > 0;
    }

    /** Every format is mostly ASCII, so in UTF-16 every other byte is mostly zero. */
    private static Optional<Charset> unmarkedUtf16(String head) {
        var zeros = new int[2];
        for (int i = 0; i < head.length(); i++) {
            zeros[i % 2] += head.charAt(i) == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) <= head.length() / 8) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE);
    }

    private static Optional<Charset> declared(String head) {
        var matcher = XML_ENCODING.matcher(head);
        // A declaration that reads as ASCII is not in UTF-16, whatever it says; and UTF-8 is tried anyway.
        if (!matcher.lookingAt() || matcher.group(1).regionMatches(true, 0, "utf", 0, 3)) {
            return Optional.empty();
        }
        try {
            return Optional.of(Charset.forName(matcher.group(1)));
        } catch (IllegalCharsetNameException | UnsupportedCharsetException e) {
            throw Errors.at(Errors.lineAt(head, matcher.end()),
                "the declared encoding " + Errors.quote(matcher.group(1)) + " is not known", e);
        }
    }

    /** The text up to the first byte that is not valid. */
    private record Attempt(String text, boolean complete) {
        static Attempt of(byte[] bytes, Charset charset) {
            var decoder = charset.newDecoder();
            var out = CharBuffer.allocate((int) Math.ceil(bytes.length * (double) decoder.maxCharsPerByte()));
            boolean complete =
                decoder.decode(ByteBuffer.wrap(bytes), out, true).isUnderflow() && decoder.flush(out).isUnderflow();
            return new Attempt(out.flip().toString(), complete);
        }

        static Attempt mixed(byte[] bytes) {
            var decoder = UTF_8.newDecoder();
            var in = ByteBuffer.wrap(bytes);
            var out = CharBuffer.allocate(bytes.length);
            while (decoder.decode(in, out, true).isError()) {
                out.put(new String(new byte[] {in.get()}, WINDOWS_1252));
            }
            return new Attempt(out.flip().toString(), true);
        }

        int lastLine() {
            return Errors.lineAt(text, text.length());
        }
    }
}
