/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.distributed;

/**
 * The penalty of one destination through one neighbour, as in BGP (RFC 2439) and with the thesis's constants.
 *
 * <p>A new entry starts above the threshold, so it is first used after 2.3 s. The thesis has no ceiling; ours lets an
 * entry back 4 s after its last flap. It charges nothing for a withdrawal, and neither do we: the return pays.
 *
 * <p>A delay that lies on the edge of a band would cross it with every ripple, and be suppressed for good. So a change
 * of band counts only once the delay is clear of the old band by a tenth, and by half a millisecond.
 */
final class Damping {
    static final int REUSE = 200;

    private static final int NEW_ENTRY = 1000;
    private static final int NEW_BAND = 500;
    private static final int SUPPRESS = 800;
    private static final int CEILING = 3200;
    private static final double HALF_LIFE_MICROS = 1e6;
    private static final long MIN_MARGIN_MICROS = 500;
    private static final int ABSENT = -1;

    private double penalty;
    private long updatedMicros;
    private int band = ABSENT;
    private boolean suppressed;

    void present(long delayMicros, long nowMicros) {
        decay(nowMicros);
        long margin = Math.max(delayMicros / 10, MIN_MARGIN_MICROS);
        if (band < Plan.bandOf(delayMicros - margin) || band > Plan.bandOf(delayMicros + margin)) {
            penalty = Math.min(CEILING, penalty + (band == ABSENT ? NEW_ENTRY : NEW_BAND));
            suppressed = suppressed || penalty >= SUPPRESS;
            band = Plan.bandOf(delayMicros);
        }
    }

    void absent(long nowMicros) {
        decay(nowMicros);
        band = ABSENT;
    }

    int penalty() {
        return (int) Math.round(penalty);
    }

    boolean suppressed() {
        return suppressed;
    }

    private void decay(long nowMicros) {
        if (penalty > 0) {
            penalty = penalty < 0.5 ? 0 : penalty * StrictMath.pow(0.5, (nowMicros - updatedMicros) / HALF_LIFE_MICROS);
        }
        updatedMicros = nowMicros;
        suppressed = suppressed && penalty > REUSE;
    }
}
