/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.planning.optimize;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A local search that moves one demand at a time, if that lowers the potential by more than the fee for its policy.
 * Each round of the {@link Schedule} starts from the best plan, shaken a little. For one thread.
 */
final class Search {
    private static final int FOCUS_EVERY = 16;
    private static final int SAMPLE = 24;
    private static final int MOST_DROPS = 3;
    private static final int HOLD = 32;
    /** The demand of rank r on a link is picked about in proportion to 1 / (r + SKEW). */
    private static final int SKEW = 3;
    /** The least gain of any move, as a share of the fee, so that rounding makes none. */
    private static final double LEAST_STEP = 0.01;

    private final Problem problem;
    private final Draft draft;
    private final SplittableRandom random;
    private final Detours detours;
    private final Schedule schedule;
    /** No plan may be worse than the one that the search began with. */
    private final double ceiling;
    private Thrift thrift = new Thrift(0);
    private Plan best;
    /** The fee for a new policy, in units of the potential. */
    private double fee;
    private long iterations;
    private int idleRounds;
    /** The demand that was kicked last, and the iteration after which it may move again. */
    private int held = -1;
    private long heldUntil;

    Search(Problem problem, Draft draft, SplittableRandom random) {
        this.problem = problem;
        this.draft = draft;
        this.random = random;
        detours = new Detours(problem, draft, random);
        schedule = new Schedule(problem.demands.count());
        best = draft.plan();
        ceiling = best.utilization() * (1 + Problem.ROUNDING);
    }

    Plan best() {
        return best;
    }

    long iterations() {
        return iterations;
    }

    /** Returns how many rounds have ended since the best plan last changed. */
    int idleRounds() {
        return idleRounds;
    }

    /** Takes the latest bound, and the best plan of all searches. */
    void learn(Thrift latest, Plan plan) {
        thrift = latest;
        offer(plan);
    }

    /** Tries to move one demand. The share of the work that is done is under 1. */
    void step(double done) {
        schedule.keepUpWith(done);
        if (schedule.isOver()) {
            nextRound(done);
        }
        if (iterations++ % FOCUS_EVERY == 0) {
            focus();
        }
        int demand = pick();
        if (demand >= 0 && (demand != held || iterations > heldUntil) && improve(draft.way(demand))) {
            if (thrift.prefers(draft.pressure.worst(), draft.burden(), best)) {
                offer(draft.plan());
            }
            focus();
        } else {
            schedule.fail();
        }
    }

    private void offer(Plan plan) {
        if (thrift.prefers(plan, best) && plan.utilization() <= ceiling) {
            best = plan;
            idleRounds = 0;
        }
    }

    private void focus() {
        fee = draft.pressure.focus(schedule.sharpness()) * schedule.fee();
    }

    private void nextRound(double done) {
        draft.prune();
        var last = draft.plan();
        idleRounds++;
        offer(last);
        schedule.review(thrift, last, best);
        draft.restore(best.policies());
        schedule.beginRound(done, draft.size(), random);
        // The longer the best plan has stood, the more of it may go.
        for (int drops = random.nextInt(MOST_DROPS + 1 + Math.min(idleRounds, 2 * draft.size()));
                drops > 0 && draft.size() > 0; drops--) {
            draft.drop(anyPolicy());
        }
        focus();
        kick();
        focus();
    }

    /** Forces a hot demand off one of its links and holds it there for a while, so that another can take its place. */
    private void kick() {
        held = random.nextBoolean() ? pick() : -1;
        if (held >= 0) {
            heldUntil = iterations + HOLD;
            var way = draft.way(held);
            draft.move(detours.avoid(way, way.footprint.links[random.nextInt(way.footprint.links.length)]));
            if (draft.size() > problem.mostPolicies()) {
                draft.drop(anyPolicy());
            }
        }
    }

    private Way anyPolicy() {
        return draft.policy(random.nextInt(draft.size()));
    }

    /** Returns any policy's demand, one whose policy crosses a hot link, or a large one whose IGP paths do; or -1. */
    private int pick() {
        int kind = draft.size() == 0 ? 2 : random.nextInt(4);
        if (kind == 0) {
            return anyPolicy().demand;
        }
        int link = problem.pools.drawLink(draft.pressure.hotPool(random), random);
        for (int tries = kind == 1 ? SAMPLE : 0; tries > 0; tries--) {
            var policy = anyPolicy();
            if (policy.footprint.shareOn(link) > 0) {
                return policy.demand;
            }
        }
        var crossing = problem.crossing(link);
        int demand = -1;
        for (int tries = 0; tries < SAMPLE && crossing.length > 0 && (demand < 0 || draft.hasPolicy(demand)); tries++) {
            int rank = (int) Schedule.between(SKEW, crossing.length + SKEW, random.nextDouble()) - SKEW;
            demand = crossing[Math.min(rank, crossing.length - 1)];
        }
        return demand;
    }

    private boolean improve(Way way) {
        if (way.isPolicy() && draft.worth(way) < fee * draft.burden(way)) {
            draft.drop(way);
            return true;
        }
        var other = detours.propose(way, fee * (1 - draft.burden(way)));
        if (Arrays.equals(other.segments, way.segments)) {
            return false;
        }
        double gain = fee * (draft.burden(way) - draft.burden(other) - LEAST_STEP) - draft.move(other);
        if (gain > 0 && (draft.size() <= problem.mostPolicies() || makeRoom(other, gain))) {
            return true;
        }
        draft.move(way);
        return false;
    }

    /** Drops the least useful of some policies, if it is worth less than the newcomer gains. */
    private boolean makeRoom(Way newcomer, double gain) {
        Way least = null;
        double leastWorth = gain;
        int first = random.nextInt(draft.size());
        for (int i = Math.min(SAMPLE, draft.size()); i > 0; i--) {
            var policy = draft.policy((first + i) % draft.size());
            double worth = draft.worth(policy) - fee * draft.burden(policy);
            if (policy.demand != newcomer.demand && worth < leastWorth) {
                least = policy;
                leastWorth = worth;
            }
        }
        if (least != null) {
            draft.drop(least);
        }
        return least != null;
    }
}
