/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.request;

import org.wayline.api.InvalidInputException;

/**
 * How a network's chains are costed, and how CDSP treats them. A link costs
 * {@code (delayWeight * delay + priceWeight * price) / (availabilityWeight * availability + reliabilityWeight *
 * reliability)}, with the delay in microseconds and the two shares from 0 to 1. An instance costs its weighted delay.
 *
 * @param delayWeight the weight of a microsecond
 * @param priceWeight the weight of one unit of price
 * @param availabilityWeight the weight of availability
 * @param reliabilityWeight the weight of reliability
 * @param meanLength the mean number of functions in a chain, for which CDSP's default tables are made
 * @param threshold how many times its estimate a default path may cost before CDSP corrects it
 */
public record ChainSettings(double delayWeight, double priceWeight, double availabilityWeight,
        double reliabilityWeight, int meanLength, double threshold) {
    public static final ChainSettings DEFAULTS = new ChainSettings(1, 1, 0.5, 0.5, 4, 1.3);

    public ChainSettings {
        if (!(delayWeight >= 0 && priceWeight >= 0 && availabilityWeight >= 0 && reliabilityWeight >= 0)) {
            throw new InvalidInputException("a weight of a chain's cost cannot be negative");
        }
        if (availabilityWeight + reliabilityWeight == 0) {
            throw new InvalidInputException("availability-weight and reliability-weight cannot both be 0");
        }
        InvalidInputException.checkRange("mean-length", meanLength, 1, ChainRequest.MAX_FUNCTIONS);
        if (!(threshold >= 1)) {
            throw new InvalidInputException("threshold must be at least 1, not " + threshold);
        }
    }
}
