/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.codec;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.wayline.api.network.Link;
import org.wayline.api.request.Affinities;
import org.wayline.api.request.Constraints;
import org.wayline.api.request.DisjointGroup;
import org.wayline.api.request.Priorities;
import org.wayline.pcep.backend.Needs;

/** Reads what a router wants of a path, and notes the first mandatory wish that Wayline cannot honour. */
final class NeedsReader {
    static final int BYTES_PER_KILOBIT = 125;

    private static final BigDecimal MAX_KBPS = BigDecimal.valueOf(Link.MAX_KBPS);
    private static final int PROTECTION_ENFORCED = 0x02;
    private static final int MINIMUM_COST_PATH = 1;
    private static final int SRLG_SUBOBJECT = 34;
    private static final int EXCLUDE_INTERFACE = 0;
    private static final int EXCLUDE_NODE = 1;

    private final Map<Integer, Long> bounds = new HashMap<>();
    private final List<Metric> objectives = new ArrayList<>();
    private final List<InetAddress> included = new ArrayList<>();
    private final List<InetAddress> nodes = new ArrayList<>();
    private final List<InetAddress> interfaces = new ArrayList<>();
    private final Set<Long> srlgs = new HashSet<>();
    private Affinities affinities = Affinities.NONE;
    private Priorities priorities = Priorities.USUAL;
    private Optional<DisjointGroup> group = Optional.empty();
    private long bandwidthKbps;
    private Optional<ErrorCode> unhonoured = Optional.empty();

    NeedsReader(List<PcepObject> objects) {
        for (var object : objects) {
            var problem = take(object);
            if (object.mandatory() && unhonoured.isEmpty()) {
                unhonoured = problem;
            }
        }
    }

    Optional<ErrorCode> unhonoured() {
        return unhonoured;
    }

    Needs needs() {
        var constraints = Constraints.builder().affinities(affinities).excludedSrlgs(srlgs)
            .maxIgpCost(bound(Metric.IGP)).maxTeCost(bound(Metric.TE)).maxHops(bound(Metric.HOPS))
            .maxLossPpm(bound(Metric.LOSS)).priorities(priorities).group(group).build();
        // A metric with the C flag may be a mere result, so one without it is the better guide.
        var objective = objectives.stream().min(Comparator.comparing(Metric::computed)).flatMap(Metric::objective);
        return new Needs(bandwidthKbps, objective, bound(Metric.DELAY),
            bound(Metric.SIDS).stream().mapToInt(Math::toIntExact).findFirst(), constraints, included, nodes,
            interfaces);
    }

    private OptionalLong bound(int type) {
        return bounds.containsKey(type) ? OptionalLong.of(bounds.get(type)) : OptionalLong.empty();
    }

    private Optional<ErrorCode> take(PcepObject object) {
        var kind = Stream.of(Kind.values()).filter(known -> known.number() == object.number()).findFirst();
        if (kind.isEmpty() || !object.is(kind.orElseThrow())) {
            return Optional.of(kind.isEmpty() ? ErrorCode.UNKNOWN_CLASS : ErrorCode.UNKNOWN_TYPE);
        }
        var body = object.body();
        return switch (kind.orElseThrow()) {
            case RP, END_POINTS, LSP, SRP, ERO, RRO -> Optional.empty();
            // The second type is the bandwidth that an LSP has, not the one that it wants.
            case BANDWIDTH -> unless(object.type() != 1 || bandwidth(body.f32(0)));
            case METRIC -> metric(Metric.read(object));
            case LSPA -> {
                affinities = new Affinities(body.u32(4), body.u32(8), body.u32(0));
                // A hold that is lower than the setup is raised to it, or two LSPs could pre-empt each other.
                int setup = Math.min(body.u8(12), Priorities.LOWEST);
                priorities = new Priorities(setup, Math.min(body.u8(13), setup));
                yield unless(!body.has(14, PROTECTION_ENFORCED));
            }
            case IRO -> unless(all(body, this::include));
            case XRO -> unless(all(body.from(4), this::exclude));
            case OBJECTIVE_FUNCTION -> unless(body.u16(0) == MINIMUM_COST_PATH);
            case ASSOCIATION -> Colors.isPolicy(object) ? Optional.empty() : join(object);
            case VENDOR_INFORMATION -> unless(Colors.read(List.of(object)).isPresent());
            default -> Optional.of(ErrorCode.UNSUPPORTED_CLASS);
        };
    }

    private static Optional<ErrorCode> unless(boolean honoured) {
        return honoured ? Optional.empty() : Optional.of(ErrorCode.UNSUPPORTED_PARAMETER);
    }

    private static boolean all(Bytes subobjects, Predicate<Routes.Subobject> taker) {
        boolean honoured = true;
        for (var subobject : Routes.subobjects(subobjects)) {
            honoured &= taker.test(subobject);
        }
        return honoured;
    }

    private boolean bandwidth(float bytesPerSecond) {
        if (Float.isNaN(bytesPerSecond) || bytesPerSecond < 0) {
            return false;
        }
        bandwidthKbps = Math.max(bytesPerSecond > 0 ? 1 : 0, Metric.decimal(bytesPerSecond)
            .divide(BigDecimal.valueOf(BYTES_PER_KILOBIT), 0, RoundingMode.HALF_UP).min(MAX_KBPS).longValue());
        return true;
    }

    private Optional<ErrorCode> metric(Metric metric) {
        if (metric.objective().isPresent()) {
            objectives.add(metric);
        } else if (metric.limit().isPresent()) {
            bounds.merge(metric.type(), metric.limit().orElseThrow(), Math::min);
        } else {
            return Optional.of(metric.type() == Metric.JITTER || metric.type() == Metric.LOSS
                ? ErrorCode.UNSUPPORTED_PERFORMANCE : ErrorCode.UNSUPPORTED_PARAMETER);
        }
        return Optional.empty();
    }

    private Optional<ErrorCode> join(PcepObject association) {
        if (!Groups.isGroup(association)) {
            return Optional.of(ErrorCode.UNSUPPORTED_ASSOCIATION);
        }
        var named = Groups.read(association);
        if (group.isPresent() && named.isPresent() && !named.equals(group)) {
            return Optional.of(ErrorCode.CANNOT_JOIN);
        }
        group = group.or(() -> named);
        return Groups.flaw(association);
    }

    private boolean include(Routes.Subobject hop) {
        hop.host().ifPresent(included::add);
        return hop.host().isPresent();
    }

    private boolean exclude(Routes.Subobject hop) {
        if (hop.loose()) {
            // A mere wish must not cost the router its path.
            return true;
        }
        if (hop.type() == SRLG_SUBOBJECT) {
            srlgs.add(hop.value().u32(0));
            return true;
        }
        int attribute = hop.value().u8(hop.value().size() - 1);
        var host = hop.host().filter(address -> attribute == EXCLUDE_INTERFACE || attribute == EXCLUDE_NODE);
        host.ifPresent((attribute == EXCLUDE_NODE ? nodes : interfaces)::add);
        return host.isPresent();
    }
}
