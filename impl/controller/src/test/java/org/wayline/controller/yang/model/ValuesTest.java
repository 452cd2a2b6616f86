/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.FileFormat;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.IntentChanged;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.ClassType;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.ConstraintType;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.KindType;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.ObjectiveType;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.StateType;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.intent.IntentState;
import org.wayline.api.request.Objective;
import org.wayline.api.request.TrafficClass;
import org.wayline.api.result.Constraint;
import org.wayline.controller.network.Change;
import org.wayline.formats.Format;

class ValuesTest {
    @Test
    void everyConstantOfOursHasItsTwinInYang() {
        assertMirrored(IntentKind.class, KindType.class);
        assertMirrored(IntentState.class, StateType.class);
        assertMirrored(TrafficClass.class, ClassType.class);
        assertMirrored(Objective.class, ObjectiveType.class);
        assertMirrored(Constraint.class, ConstraintType.class);
        assertMirrored(Format.class, FileFormat.class);
        assertMirrored(Change.class, IntentChanged.Change.class);
    }

    private static <A extends Enum<A>, B extends Enum<B>> void assertMirrored(Class<A> ours, Class<B> yang) {
        assertThat(Stream.of(ours.getEnumConstants()).map(constant -> Values.convert(constant, yang)))
            .containsExactlyInAnyOrder(yang.getEnumConstants());
    }
}
