/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.driver;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import java.util.HexFormat;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import org.wayline.api.device.RouterLsp;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentKind;
import org.wayline.pcep.backend.Report;

/**
 * The names of LSPs. Wayline's own are {@code wl-lsp-NAME} and {@code wl-sr-NAME-cCOLOUR}, and for the directions
 * of a chain {@code wl-chain-NAME-cCOLOUR} and {@code wl-back-NAME-cCOLOUR}. The colour is in the name
 * because FRR reports none, and it must still be known after a restart. The name without it is the stem.
 */
final class SymbolicNames {
    /** FRR keeps 63 characters, and adds a PLSP-ID to name the segment list. */
    private static final int LONGEST_PART = 32;
    private static final int HASH_LENGTH = 9;
    private static final Pattern OURS =
        Pattern.compile("(wl-lsp-[\\w.~-]+)|(wl-(?:sr|chain|back)-[\\w.~-]+)-c(\\d{1,11})");
    /** Older versions of FRR report the policy's name and the candidate path's, which are the same. */
    private static final Pattern DOUBLED = Pattern.compile("(wl-(?:sr|chain|back)-[\\w.~-]{1,50})-\\1");
    private static final Pattern UNSAFE = Pattern.compile("[^\\w.-]");
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");

    private SymbolicNames() {
    }

    /** Returns what an intent is known by at its headend: its stem, or the name of a router's LSP. */
    static String key(IntentId id) {
        return switch (id.kind()) {
            case ROUTER_LSP -> id.name();
            case SR_POLICY -> stem("wl-sr-", id);
            case SERVICE_CHAIN -> stem("wl-chain-", id);
            default -> stem("wl-lsp-", id);
        };
    }

    /** Returns what the way back of a symmetric chain is known by at its destination. */
    static String backKey(IntentId id) {
        return stem("wl-back-", id);
    }

    private static String stem(String prefix, IntentId id) {
        var part = UNSAFE.matcher(id.name()).replaceAll("_");
        if (!part.equals(id.name()) || part.length() > LONGEST_PART || part.contains("wl-")
                || id.kind() == IntentKind.LSP && abortsFrr(prefix + part)) {
            part = part.substring(0, Math.min(part.length(), LONGEST_PART - HASH_LENGTH)) + suffix(id.name());
        }
        return prefix + part;
    }

    static String of(String stem, OptionalLong color) {
        if (color.isEmpty()) {
            return stem;
        }
        var name = stem + "-c" + color.orElseThrow();
        return abortsFrr(name) ? stem + "-c0" + color.orElseThrow() : name;
    }

    /** Reads a name, if it is one of Wayline's. The C flag cannot tell: FRR sets it on configured paths too. */
    static Optional<Ours> parse(String name) {
        var doubled = DOUBLED.matcher(name);
        var parts = OURS.matcher(doubled.matches() ? doubled.group(1) : name);
        if (!parts.matches()) {
            return Optional.empty();
        }
        return Optional.of(parts.group(1) != null ? new Ours(parts.group(1), OptionalLong.empty())
            : new Ours(parts.group(2), OptionalLong.of(Long.parseLong(parts.group(3)))));
    }

    /** Returns the name under which the controller knows a router's own LSP. */
    static String atNode(String node, String symbolicName) {
        var whole = node + "/" + symbolicName;
        var clean = printable(whole);
        return clean.equals(whole) && whole.length() <= RouterLsp.LONGEST_NAME ? whole
            : printable(clean.substring(0, Math.min(clean.length(), RouterLsp.LONGEST_NAME - HASH_LENGTH)))
                + suffix(whole);
    }

    /** Returns a report's name, or a stand-in if the router gave none. */
    static String shown(Report report) {
        return report.name().isBlank() ? "plsp-" + report.plspId() : report.name();
    }

    static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll("?");
    }

    /** Returns 32 bits that are the same in every run. */
    static long hash(String text) {
        return Integer.toUnsignedLong(Hashing.sha256().hashString(text, UTF_8).asInt());
    }

    /** FRR 8.4 writes one byte past a name. At 24, 40 or 56 bytes, glibc has left no room for it. */
    private static boolean abortsFrr(String name) {
        return name.length() >= 24 && name.length() % 16 == 8;
    }

    private static String suffix(String text) {
        return "~" + HexFormat.of().toHexDigits((int) hash(text));
    }

    /** The parts of one of Wayline's names. */
    record Ours(String stem, OptionalLong color) {
    }
}
