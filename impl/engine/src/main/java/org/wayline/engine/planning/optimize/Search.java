/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.planning.optimize;

import java.util.SplittableRandom;

/**
 * A local search in rounds. Within a round the potential grows sharper and the fee for a policy falls, so the large
 * gains come first and the worst link decides last. Each round starts from the best plan. For one thread.
 */
final class Search {
    private static final double SOFTEST = 8;
    private static final double SHARPEST = 2000;
    private static final double HIGHEST_FEE = 1e-3;
    /** How many moves fail in the first round, and how that grows. */
    private static final double FIRST_PATIENCE = 1000;
    private static final double GROWTH = 1.5;
    private static final int FOCUS_EVERY = 16;
    private static final int SAMPLE = 24;
    private static final double SKEW = 3;
    private static final double LEAST_FEE_STAGE = 0.67;
    private static final double LATEST_START = 0.6;
    private static final double PATIENCE_PER_POLICY = 100;

    private final Problem problem;
    private final Draft draft;
    private final SplittableRandom random;
    private final Detours detours;
    /** No plan may be worse than the one that the search began with. */
    private final double ceiling;
    private Plan best;
    private double patience = FIRST_PATIENCE;
    /** How far the round has come, from 0 to 1. */
    private double stage;
    private double firstStage;
    private double roundBegan;
    private double fee;
    private long iterations;
    private int idleRounds;

    Search(Problem problem, Draft draft, SplittableRandom random) {
        this.problem = problem;
        this.draft = draft;
        this.random = random;
        detours = new Detours(problem, draft, random);
        best = draft.plan();
        ceiling = best.utilization();
    }

    /** Returns the value that lies a share of the way from one to another, on a logarithmic scale. */
    static double between(double from, double to, double share) {
        return from * StrictMath.pow(to / from, share);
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

    /** Takes a plan as the start of the next round, if it is the best. */
    void offer(Plan plan) {
        if (plan.score() < best.score() * (1 - Plan.LEAST_GAIN / 8) && plan.utilization() <= ceiling) {
            best = plan;
            idleRounds = 0;
        }
    }

    /** Tries to move one demand. A round hurries so that it ends before the share of the work done reaches 1. */
    void step(double done) {
        stage = Math.max(stage, firstStage + (1 - firstStage) * (done - roundBegan) / (1 - roundBegan));
        if (stage >= 1) {
            nextRound(done);
        }
        if (iterations++ % FOCUS_EVERY == 0) {
            focus();
        }
        int demand = pick();
        if (demand >= 0 && improve(draft.way(demand))) {
            if (Plan.score(draft.loads.worst(), draft.burden()) < best.score()) {
                offer(draft.plan());
            }
            focus();
        } else {
            stage += 1 / patience;
        }
    }

    private void focus() {
        fee = draft.loads.focus(between(SOFTEST, SHARPEST, stage))
            * between(HIGHEST_FEE, Plan.LEAST_GAIN, Math.min(1, stage / LEAST_FEE_STAGE));
    }

    private void nextRound(double done) {
        draft.prune();
        idleRounds++;
        offer(draft.plan());
        draft.restore(best.policies());
        patience = Math.min(patience * GROWTH, FIRST_PATIENCE + PATIENCE_PER_POLICY * draft.size());
        firstStage = random.nextDouble() * LATEST_START;
        stage = firstStage;
        roundBegan = done;
        for (int drops = random.nextInt(4); drops > 0 && draft.size() > 0; drops--) {
            draft.move(draft.footprints.igp(draft.policy(random.nextInt(draft.size())).demand));
        }
        focus();
    }

    /** Returns a demand on a hot link, most often a large one; or one that has a policy; or -1. */
    private int pick() {
        int kind = draft.size() == 0 ? 2 : random.nextInt(4);
        if (kind == 0) {
            return draft.policy(random.nextInt(draft.size())).demand;
        }
        int link = problem.pools.drawLink(draft.loads.hotPool(random), random);
        for (int tries = kind == 1 ? SAMPLE : 0; tries > 0; tries--) {
            var policy = draft.policy(random.nextInt(draft.size()));
            if (policy.footprint.shareOn(link) > 0) {
                return policy.demand;
            }
        }
        var crossing = problem.crossing(link);
        int demand = -1;
        for (int tries = 0; tries < SAMPLE && crossing.length > 0 && (demand < 0 || draft.hasPolicy(demand)); tries++) {
            demand = crossing[(int) between(SKEW, crossing.length + SKEW, random.nextDouble()) - (int) SKEW];
        }
        return demand;
    }

    private boolean improve(Way way) {
        if (way.isPolicy() && draft.worth(way) < fee * draft.burden(way)) {
            draft.move(draft.footprints.igp(way.demand));
            return true;
        }
        var other = detours.propose(way, fee * (1 - draft.burden(way)));
        if (other == way) {
            return false;
        }
        double change = draft.move(other) + fee * (draft.burden(other) - draft.burden(way));
        boolean gains = change < -fee / 100;
        if (gains && draft.size() > problem.mostPolicies()) {
            gains = makeRoom(other, -change);
        }
        if (!gains) {
            draft.move(way);
        }
        return gains;
    }

    /** Drops the least useful of some policies, if it is worth less than the newcomer gains. */
    private boolean makeRoom(Way newcomer, double gain) {
        Way least = null;
        double leastWorth = gain - fee / 100;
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
            draft.move(draft.footprints.igp(least.demand));
        }
        return least != null;
    }
}
