/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.model;

import com.google.common.net.InetAddresses;
import java.net.InetAddress;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.yang.types.rev130715.DateAndTime;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.EntryName;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.Kbps;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.Microseconds;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.PathGoal;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.Ppm;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.SidLimit;
import org.opendaylight.yangtools.binding.EntryObject;
import org.opendaylight.yangtools.binding.Key;
import org.opendaylight.yangtools.binding.ScalarTypeObject;
import org.opendaylight.yangtools.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.opendaylight.yangtools.yang.common.Uint8;
import org.wayline.api.InvalidInputException;
import org.wayline.api.network.Link;
import org.wayline.api.request.Objective;

/** Conversions of leaf values. An absent leaf is null in a binding, and empty on our side. */
public final class Values {
    private Values() {
    }

    /** Returns a leaf that must be there. RESTCONF does not enforce "mandatory" in the input of an RPC. */
    public static <T> T required(String field, T value) {
        if (value == null) {
            throw new InvalidInputException(field + " is missing");
        }
        return value;
    }

    public static String name(String field, EntryName value) {
        return required(field, value).getValue();
    }

    public static boolean isSet(Boolean flag) {
        return Boolean.TRUE.equals(flag);
    }

    /** Returns the constant of the same name in another enumeration. Each of ours mirrors one in YANG. */
    public static <T extends Enum<T>> T convert(Enum<?> value, Class<T> type) {
        var name = value.name().replace("_", "");
        return Stream.of(type.getEnumConstants())
            .filter(constant -> constant.name().replace("_", "").equalsIgnoreCase(name)).findAny().orElseThrow();
    }

    public static <T extends Enum<T>> Optional<T> optionalEnum(Enum<?> value, Class<T> type) {
        return Optional.ofNullable(value).map(present -> convert(present, type));
    }

    /** Returns texts as a leaf-list, which holds no value twice and is absent when empty. */
    public static List<String> leafList(List<String> texts) {
        return texts.isEmpty() ? null : texts.stream().distinct().toList();
    }

    static OptionalLong optional(Number value) {
        return value == null ? OptionalLong.empty() : OptionalLong.of(value.longValue());
    }

    static OptionalLong optional(ScalarTypeObject<? extends Number> value) {
        return value == null ? OptionalLong.empty() : optional(value.getValue());
    }

    static OptionalInt optionalInt(Number value) {
        return value == null ? OptionalInt.empty() : OptionalInt.of(value.intValue());
    }

    static OptionalInt sids(SidLimit value) {
        return value == null ? OptionalInt.empty() : optionalInt(value.getValue());
    }

    static Set<Integer> codePoints(Set<Uint8> leaves) {
        return Stream.ofNullable(leaves).flatMap(Set::stream).map(Uint8::intValue).collect(Collectors.toSet());
    }

    static Set<Uint8> codePointLeaves(Set<Integer> dscp) {
        return leafSet(dscp, Uint8::valueOf);
    }

    static Set<Long> numbers(Set<Uint32> leaves) {
        return Stream.ofNullable(leaves).flatMap(Set::stream).map(Uint32::longValue).collect(Collectors.toSet());
    }

    /** Returns values as a leaf-list without an order, which is absent when empty. */
    static <V, T> Set<T> leafSet(Set<V> values, Function<V, T> conversion) {
        return values.isEmpty() ? null : values.stream().map(conversion).collect(Collectors.toSet());
    }

    /** Returns a mask as a leaf, which is absent when no bit is set. */
    static Uint32 bits(long mask) {
        return mask == 0 ? null : Uint32.valueOf(mask);
    }

    /** Returns an address in its canonical form. */
    static String address(InetAddress value) {
        return InetAddresses.toAddrString(value);
    }

    static SidLimit sidLimit(OptionalInt value) {
        return value.isPresent() ? new SidLimit(Uint8.valueOf(value.orElseThrow())) : null;
    }

    static <T> T leaf(OptionalLong value, LongFunction<T> conversion) {
        return value.isPresent() ? conversion.apply(value.orElseThrow()) : null;
    }

    /** A sum of link delays can pass the leaf's 71 minutes, and then reads as that. */
    static Microseconds micros(long value) {
        return new Microseconds(Uint32.saturatedOf(value));
    }

    static Kbps kbps(long value) {
        return new Kbps(Uint64.valueOf(value));
    }

    static Ppm ppm(long value) {
        return new Ppm(Uint32.valueOf(Math.min(value, Link.TOTAL_LOSS_PPM)));
    }

    static DateAndTime time(Instant value) {
        return new DateAndTime(value.truncatedTo(ChronoUnit.MILLIS).toString());
    }

    static Objective objective(PathGoal goal) {
        return optionalEnum(goal.getObjective(), Objective.class).orElse(Objective.IGP);
    }

    /** Returns a YANG list that is keyed by position. */
    public static <T, K extends Key<V>, V extends EntryObject<V, K>> Map<K, V> indexed(List<T> items,
            BiFunction<Uint32, T, V> entry) {
        return IntStream.range(0, items.size()).mapToObj(index -> entry.apply(Uint32.valueOf(index), items.get(index)))
            .collect(BindingMap.toOrderedMap());
    }

    /** Returns the entries of such a list in order, which the datastore does not keep. */
    static <V> Stream<V> inOrder(Map<?, V> list, Function<V, Uint32> index) {
        return list.values().stream().sorted(Comparator.comparing(index));
    }
}
