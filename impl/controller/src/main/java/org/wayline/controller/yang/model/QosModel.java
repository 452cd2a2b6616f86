/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.opendaylight.mdsal.binding.api.WriteOperations;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.Network;
import org.opendaylight.yang.gen.v1.urn.wayline.qos.rev261221.ComputeQosPathsOutput;
import org.opendaylight.yang.gen.v1.urn.wayline.qos.rev261221.ComputeQosPathsOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.qos.rev261221.Network1;
import org.opendaylight.yang.gen.v1.urn.wayline.qos.rev261221.QosNeed;
import org.opendaylight.yang.gen.v1.urn.wayline.qos.rev261221.networks.network.ClassProfileBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.qos.rev261221.networks.network.QosPolicy;
import org.opendaylight.yang.gen.v1.urn.wayline.qos.rev261221.networks.network.QosPolicyBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.qos.rev261221.networks.network.QosPolicyKey;
import org.opendaylight.yang.gen.v1.urn.wayline.qos.rev261221.qos.result.PathBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.ClassType;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.EntryName;
import org.opendaylight.yangtools.binding.DataObjectIdentifier;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.wayline.api.InvalidInputException;
import org.wayline.api.request.ClassProfile;
import org.wayline.api.request.QosRequest;
import org.wayline.api.request.TrafficClass;
import org.wayline.api.result.Outcome;
import org.wayline.controller.intent.ClassProfiles;
import org.wayline.controller.intent.Intent;
import org.wayline.controller.intent.Placement;
import org.wayline.controller.intent.Plan;
import org.wayline.controller.intent.QosIntent;
import org.wayline.controller.network.IntentView;

/** QoS policies and class profiles in the module {@code wayline-qos}. */
public final class QosModel implements IntentModel<QosPolicy> {
    public static Intent intent(QosNeed need) {
        var request = new QosRequest(need.getSource(), need.getDestination(), List.of(),
            need.getMaxPaths() == null ? QosRequest.DEFAULT_PATHS : need.getMaxPaths().intValue());
        var match = Matches.of(need);
        if (match.filter(present -> !present.dscp().isEmpty()).isPresent()) {
            throw new InvalidInputException("match/dscp: a QoS policy takes its code points from the class profiles");
        }
        return new QosIntent(request.source(), request.destination(),
            Values.optionalEnum(need.getXmlClass(), TrafficClass.class), request.maxPaths(),
            Optional.ofNullable(need.getAlgorithm()), match);
    }

    public static ComputeQosPathsOutput answer(Outcome<Plan> outcome) {
        var output = outcome instanceof Outcome.Found<Plan> found ? result(found.path().placement())
            : new ComputeQosPathsOutputBuilder();
        output.fieldsFrom(new AnswerLeaves(outcome));
        return output.build();
    }

    static ClassProfiles profiles(Network network) {
        var qos = network.augmentation(Network1.class);
        return qos == null ? ClassProfiles.DEFAULTS : ClassProfiles.of(qos.nonnullClassProfile().values().stream()
            .map(entry -> new ClassProfile(Values.convert(entry.getXmlClass(), TrafficClass.class),
                Values.codePoints(entry.getDscp()), Values.optional(entry.getMaxDelayUs()),
                Values.optional(entry.getMaxLossPpm()))).toList());
    }

    static void show(WriteOperations writing, String network, ClassProfile profile) {
        var entry = new ClassProfileBuilder().setXmlClass(Values.convert(profile.trafficClass(), ClassType.class))
            .setDscp(Values.codePointLeaves(profile.dscp()))
            .setMaxDelayUs(Values.leaf(profile.maxDelayMicros(), Values::micros))
            .setMaxLossPpm(Values.leaf(profile.maxLossPpm(), Values::ppm)).build();
        writing.put(LogicalDatastoreType.OPERATIONAL, NetworkModel.path(network).toBuilder()
            .augmentation(Network1.class).child(entry.implementedInterface(), entry.key()).build(), entry);
    }

    @Override
    public DataObjectIdentifier<QosPolicy> path(String network, EntryName name) {
        return NetworkModel.path(network).toBuilder().augmentation(Network1.class).child(QosPolicy.class, key(name))
            .build();
    }

    @Override
    public Map<QosPolicyKey, QosPolicy> entries(Network network) {
        var qos = network.augmentation(Network1.class);
        return qos == null ? Map.of() : qos.nonnullQosPolicy();
    }

    @Override
    public QosPolicyKey key(EntryName name) {
        return new QosPolicyKey(name);
    }

    @Override
    public Intent decode(QosPolicy entry) {
        return intent(entry);
    }

    @Override
    public QosPolicy encode(EntryName name, Optional<Intent> intent, Optional<IntentView> view) {
        var entry = new QosPolicyBuilder().setName(name).setSource(UNKNOWN).setDestination(UNKNOWN);
        if (intent.orElse(null) instanceof QosIntent qos) {
            entry.setSource(qos.source()).setDestination(qos.destination())
                .setXmlClass(qos.only().map(only -> Values.convert(only, ClassType.class)).orElse(null))
                .setMaxPaths(Uint32.valueOf(qos.maxPaths()))
                .setMatch(qos.match().map(Matches::container).orElse(null))
                .setAlgorithm(qos.algorithm().orElse(null));
        }
        view.flatMap(IntentView::placement).ifPresent(placement -> entry.fieldsFrom(result(placement).build()));
        view.map(StatusLeaves::new).ifPresent(entry::fieldsFrom);
        return entry.build();
    }

    private static ComputeQosPathsOutputBuilder result(Placement placement) {
        return new ComputeQosPathsOutputBuilder().setPath(Values.indexed(placement.rated(), (index, rated) ->
            new PathBuilder().setIndex(index)
                .setXmlClass(Values.convert(rated.route().trafficClass().orElseThrow(), ClassType.class))
                .setWeight(Uint32.valueOf(rated.route().weight())).setDelayUs(Values.micros(rated.delayMicros()))
                .setLossPpm(Values.ppm(rated.lossPpm())).setHop(Routes.hops(rated.route())).build()));
    }
}
