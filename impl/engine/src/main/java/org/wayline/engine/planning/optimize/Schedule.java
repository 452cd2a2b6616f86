/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.planning.optimize;

import java.util.SplittableRandom;

/**
 * The course of a search's rounds. Within a round the potential grows sharper and the fee for a policy falls, so the
 * large gains come first and the worst link decides last. A round moves on with each try that fails. For one thread.
 */
final class Schedule {
    private static final double SOFTEST = 12;
    private static final double SHARPEST = 1500;
    private static final double HIGHEST_FEE = 4e-4;
    private static final double LOWEST_FEE_STAGE = 0.5;
    /** A later round skips a random part of its beginning, up to this stage. */
    private static final double LATEST_START = 0.6;
    /** How many tries fail in the first round, how that grows, and how far for each policy. */
    private static final double FIRST_PATIENCE = 3000;
    private static final double PATIENCE_PER_DEMAND = 10;
    private static final double GROWTH = 1.25;
    private static final double GROWTH_PER_POLICY = 0.03;
    private static final double FIRST_BUDGET = 0.14;
    private static final double BUDGET_STEP = 1.4;

    private final double firstPatience;
    private double patience;
    /** How far the round has come, from 0 to 1. */
    private double stage;
    private double firstStage;
    private double doneAtStart;
    private double lowestFee = Thrift.LEAST_GAIN;
    /** Near the bound, the lowest fees of all policies together. It grows as long as rounds still end near it. */
    private double budget = FIRST_BUDGET;

    Schedule(int demands) {
        firstPatience = Math.min(FIRST_PATIENCE, PATIENCE_PER_DEMAND * (1 + demands));
        patience = firstPatience;
    }

    /** Returns the value that lies a share of the way from one to another, on a logarithmic scale. */
    static double between(double from, double to, double share) {
        return from * StrictMath.pow(to / from, share);
    }

    double sharpness() {
        return between(SOFTEST, SHARPEST, stage);
    }

    /** Returns the share of the worst utilization that a new policy must save now. */
    double fee() {
        return between(HIGHEST_FEE, lowestFee, Math.min(1, stage / LOWEST_FEE_STAGE));
    }

    void fail() {
        stage += 1 / patience;
    }

    /** Hurries the round, so that it ends as the share of the work done reaches 1 at the latest. */
    void keepUpWith(double done) {
        stage = Math.max(stage, firstStage + (1 - firstStage) * (done - doneAtStart) / (1 - doneAtStart));
    }

    boolean isOver() {
        return stage >= 1;
    }

    /** Sets the next round's lowest fee, from the plan with which this one ended and the best. */
    void review(Thrift thrift, Plan last, Plan best) {
        if (lowestFee > Thrift.LEAST_GAIN) {
            budget = thrift.isNear(last.utilization()) ? Math.min(1, budget * BUDGET_STEP) : budget / BUDGET_STEP;
        }
        if (thrift.isNear(best.utilization())) {
            lowestFee = Math.clamp(budget / (1 + best.burden()), Thrift.LEAST_GAIN, Thrift.LEAST_GAIN_WHEN_NEAR);
        }
    }

    void beginRound(double done, int policies, SplittableRandom random) {
        patience = Math.min(patience * GROWTH, firstPatience * (1 + GROWTH_PER_POLICY * policies));
        firstStage = random.nextDouble(LATEST_START);
        stage = firstStage;
        doneAtStart = done;
    }
}
