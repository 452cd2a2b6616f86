/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.model;

import java.util.List;
import java.util.Optional;
import org.opendaylight.yang.gen.v1.urn.wayline.lsp.rev261221.networks.network.Lsp;
import org.opendaylight.yang.gen.v1.urn.wayline.paths.rev261221.ComputeDisjointPairOutput;
import org.opendaylight.yang.gen.v1.urn.wayline.paths.rev261221.ComputeDisjointPairOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.paths.rev261221.ComputeTradeOffsOutput;
import org.opendaylight.yang.gen.v1.urn.wayline.paths.rev261221.ComputeTradeOffsOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.paths.rev261221.PathNeed;
import org.opendaylight.yang.gen.v1.urn.wayline.paths.rev261221.ReoptimizeOutput;
import org.opendaylight.yang.gen.v1.urn.wayline.paths.rev261221.ReoptimizeOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.paths.rev261221.TraceSegmentsInput;
import org.opendaylight.yang.gen.v1.urn.wayline.paths.rev261221.TraceSegmentsOutput;
import org.opendaylight.yang.gen.v1.urn.wayline.paths.rev261221.TraceSegmentsOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.paths.rev261221.compute.disjoint.pair.output.MemberBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.paths.rev261221.compute.trade.offs.output.OptionBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.paths.rev261221.reoptimize.output.MoveBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.paths.rev261221.trace.segments.output.BranchBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.sr.rev261221.networks.network.SrPolicy;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.EntryName;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.KindType;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.wayline.api.InvalidInputException;
import org.wayline.api.intent.Route;
import org.wayline.api.request.Disjointness;
import org.wayline.api.request.LspRequest;
import org.wayline.api.request.PathRequest;
import org.wayline.api.request.SrRequest;
import org.wayline.api.result.Outcome;
import org.wayline.api.result.PathPair;
import org.wayline.api.result.SrPath;
import org.wayline.controller.intent.Reoptimization;
import org.wayline.controller.intent.Scene;
import org.wayline.engine.sr.Trace;

/** The questions and answers of the module {@code wayline-paths}. */
public final class PathsModel {
    private PathsModel() {
    }

    /** Returns the request, between its own ends unless others are given. */
    public static PathRequest request(PathNeed need, Optional<String> source, Optional<String> destination) {
        var from = source.orElse(need.getSource());
        var to = destination.orElse(need.getDestination());
        long kbps = Values.optional(need.getBandwidthKbps()).orElse(0);
        var maxDelay = Values.optional(need.getMaxDelayUs());
        var constraints = GoalLeaves.constraints(need);
        return switch (Values.required("kind", need.getKind())) {
            case SrPolicy -> new SrRequest(from, to, Values.objective(need), maxDelay, Values.sids(need.getMaxSids()),
                kbps, constraints);
            case Lsp -> new LspRequest(from, to, kbps, Values.objective(need), maxDelay, constraints);
            default -> throw new InvalidInputException(
                "kind must be sr-policy or lsp, not '" + need.getKind().getName() + "'");
        };
    }

    /** Returns the pair's disjointness, which the leaf {@code standby} may give too. */
    public static Disjointness disjointness(PathNeed need) {
        return Values.optionalEnum(need.getDisjointness(), Disjointness.class)
            .or(() -> Values.optionalEnum(need.getStandby(), Disjointness.class)).orElse(Disjointness.LINK);
    }

    public static ComputeTradeOffsOutput tradeOffs(Outcome<List<SrPath>> outcome, boolean countsSids) {
        var output = new ComputeTradeOffsOutputBuilder();
        if (outcome instanceof Outcome.Found<List<SrPath>> found) {
            output.setProvenOptimal(found.path().stream().allMatch(SrPath::proven))
                .setOption(Values.indexed(found.path(), (index, path) -> new OptionBuilder().setIndex(index)
                    .setSidCount(countsSids ? Uint32.valueOf(path.segments().size()) : null)
                    .setCost(Uint64.valueOf(path.cost())).setDelayUs(Values.micros(path.delayMicros()))
                    .setSegment(Routes.segments(Route.of(path.segments()))).build()));
        }
        output.fieldsFrom(new AnswerLeaves(outcome));
        return output.build();
    }

    public static ComputeDisjointPairOutput pair(Outcome<PathPair> outcome) {
        var output = new ComputeDisjointPairOutputBuilder();
        if (outcome instanceof Outcome.Found<PathPair> found) {
            var both = List.of(found.path().first(), found.path().second());
            output.setProvenOptimal(both.stream().allMatch(SrPath::proven))
                .setMember(Values.indexed(both, (index, path) -> new MemberBuilder().setIndex(index)
                    .setCost(Uint64.valueOf(path.cost())).setDelayUs(Values.micros(path.delayMicros()))
                    .setSegment(Routes.segments(Route.of(path.segments()))).build()));
        }
        output.fieldsFrom(new AnswerLeaves(outcome));
        return output.build();
    }

    public static Outcome<Trace> trace(Scene scene, TraceSegmentsInput input) {
        return Trace.of(scene.graph(), Values.required("source", input.getSource()), Routes.given("segment", input));
    }

    public static TraceSegmentsOutput branches(Outcome<Trace> outcome) {
        var output = new TraceSegmentsOutputBuilder(new AnswerLeaves(outcome));
        if (outcome instanceof Outcome.Found<Trace> found) {
            var trace = found.path();
            output.setCost(Uint64.valueOf(trace.path().cost())).setDelayUs(Values.micros(trace.path().delayMicros()))
                .setBranch(Values.indexed(trace.branches(), (index, branch) -> new BranchBuilder().setIndex(index)
                    .setLink(branch.link()).setSegmentIndex(Uint32.valueOf(branch.segment()))
                    .setSharePpm(Values.ppm(branch.sharePpm())).build()));
        }
        return output.build();
    }

    public static ReoptimizeOutput moves(Reoptimization done) {
        return new ReoptimizeOutputBuilder().setExamined(Uint32.valueOf(done.examined()))
            .setMove(Values.indexed(done.moves(), (index, move) -> new MoveBuilder().setIndex(index)
                .setKind(Values.convert(move.id().kind(), KindType.class)).setName(new EntryName(move.id().name()))
                .setCostBefore(Uint64.valueOf(move.before().cost()))
                .setDelayBeforeUs(Values.micros(move.before().delayMicros()))
                .setCost(Uint64.valueOf(move.after().cost())).setDelayUs(Values.micros(move.after().delayMicros()))
                .setSegment(Routes.segments(move.after().route())).build()))
            .build();
    }
}
