/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.codec;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayline.api.request.DisjointGroup;
import org.wayline.pcep.backend.Question;
import org.wayline.pcep.backend.QuestionPair;

/**
 * Finds the requests of a PCReq that are to be computed in pairs: two that an SVEC object wants diverse (RFC 5440,
 * 7.13), or that name one group. Where a mandatory SVEC cannot be honoured, all its requests are rejected.
 */
final class Pairing {
    /** The diversity flags that are asked of each set of request ids. */
    private final Map<Set<Long>, Integer> wishes = new LinkedHashMap<>();
    private final Set<Set<Long>> mandatory = new LinkedHashSet<>();
    private final Map<Long, Question> single = new HashMap<>();
    private final Map<Long, QuestionPair> paired = new HashMap<>();
    private final Set<Long> refused = new HashSet<>();

    private Pairing() {
    }

    static List<Inbound> join(List<PcepObject> svecs, List<Inbound> requests) {
        var pairing = new Pairing();
        svecs.forEach(pairing::noteSvec);
        pairing.noteQuestions(requests.stream().filter(Inbound.Request.class::isInstance)
            .map(request -> ((Inbound.Request) request).question()).toList());
        pairing.decide();
        return requests.stream().flatMap(inbound -> inbound instanceof Inbound.Request request
            ? pairing.outcome(request).stream() : Stream.of(inbound)).toList();
    }

    private void noteSvec(PcepObject svec) {
        int flags = svec.body().u8(3) & Groups.DIVERSITY;
        if (flags != 0) {
            var ids = new HashSet<Long>();
            for (int at = 4; at < svec.body().size(); at += 4) {
                ids.add(svec.body().u32(at));
            }
            wish(ids, flags);
            if (svec.mandatory()) {
                mandatory.add(ids);
            }
        }
    }

    private void noteQuestions(List<Question> questions) {
        var members = new LinkedHashMap<DisjointGroup, Set<Long>>();
        for (var question : questions) {
            single.putIfAbsent(question.requestId(), question);
            question.needs().constraints().group().ifPresent(
                group -> members.computeIfAbsent(group, unused -> new HashSet<>()).add(question.requestId()));
        }
        members.forEach((group, ids) -> wish(ids, Groups.flags(group.disjointness())));
    }

    private void wish(Set<Long> ids, int flags) {
        wishes.merge(ids, flags, (one, other) -> one | other);
    }

    private void decide() {
        var sets = mandatory.stream().flatMap(Set::stream)
            .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
        for (var ids : mandatory) {
            if (ids.stream().anyMatch(id -> sets.get(id) > 1) || !pair(ids)) {
                refused.addAll(ids);
            }
        }
        single.keySet().removeAll(refused);
        for (var ids : wishes.keySet()) {
            pair(ids);
        }
    }

    /** Makes a pair of a set if it is two requests that are sound, and not yet in a pair. */
    private boolean pair(Set<Long> ids) {
        var disjointness = Groups.disjointness(wishes.get(ids));
        if (ids.size() != 2 || disjointness.isEmpty() || !single.keySet().containsAll(ids)) {
            return false;
        }
        var pair = new QuestionPair(single.remove(Collections.min(ids)), single.remove(Collections.max(ids)),
            disjointness.orElseThrow());
        ids.forEach(id -> paired.put(id, pair));
        return true;
    }

    /** A pair takes the place of its first request. */
    private Optional<Inbound> outcome(Inbound.Request request) {
        long id = request.question().requestId();
        if (refused.contains(id)) {
            return Optional.of(new Inbound.Rejected(ErrorCode.UNSUPPORTED_PARAMETER, OptionalLong.of(id)));
        }
        var pair = paired.get(id);
        return pair == null ? Optional.of(request)
            : Optional.of(pair).filter(both -> both.first().requestId() == id).map(Inbound.Pair::new);
    }
}
