/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.model;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.opendaylight.mdsal.binding.api.WriteOperations;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.yang.types.rev130715.MacAddress;
import org.opendaylight.yang.gen.v1.urn.wayline.chain.rev261221.Network1;
import org.opendaylight.yang.gen.v1.urn.wayline.chain.rev261221.Weight;
import org.opendaylight.yang.gen.v1.urn.wayline.chain.rev261221.networks.network.Instance;
import org.opendaylight.yang.gen.v1.urn.wayline.chain.rev261221.networks.network.InstanceBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.chain.rev261221.networks.network.InstanceKey;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.Network;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.EntryName;
import org.opendaylight.yangtools.binding.DataObjectIdentifier;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.wayline.api.InvalidInputException;
import org.wayline.api.network.InstanceAccess;
import org.wayline.api.network.Prefix;
import org.wayline.api.request.ChainSettings;
import org.wayline.controller.intent.Scene;

/** The instances of functions, and the settings of chains, in the module {@code wayline-chain}. */
final class InstanceModel {
    private InstanceModel() {
    }

    static Collection<Instance> entries(Network network) {
        var chains = network.augmentation(Network1.class);
        return chains == null ? List.of() : chains.nonnullInstance().values();
    }

    static org.wayline.api.network.Instance decode(Instance entry) {
        var access = InstanceAccess.UNKNOWN;
        var outage = Optional.of("is disabled").filter(any -> Boolean.FALSE.equals(entry.getEnabled()));
        try {
            access = new InstanceAccess(Optional.ofNullable(entry.getPort()),
                Optional.ofNullable(entry.getReturnPort()),
                Optional.ofNullable(entry.getMac()).map(MacAddress::getValue),
                RouterValues.address(entry.getAddress()), Values.optionalInt(entry.getServiceLabel()),
                Optional.ofNullable(entry.getServiceSid()).map(sid -> Prefix.parseAddress(sid.getValue())));
        } catch (InvalidInputException e) {
            outage = Optional.of("is invalid: " + e.getMessage());
        }
        return new org.wayline.api.network.Instance(entry.getId().getValue(), entry.getFunction(), entry.getNode(),
            Values.optional(entry.getCapacity()), Values.optional(entry.getDelayUs()).orElse(0), access, outage);
    }

    /** Returns the settings. If they make no sense, that is added to the faults, and the defaults hold. */
    static ChainSettings settings(Network network, List<String> faults) {
        var usual = ChainSettings.DEFAULTS;
        var chains = network.augmentation(Network1.class);
        var given = chains == null ? null : chains.getChainSettings();
        try {
            return given == null ? usual : new ChainSettings(weight(given.getDelayWeight(), usual.delayWeight()),
                weight(given.getPriceWeight(), usual.priceWeight()),
                weight(given.getAvailabilityWeight(), usual.availabilityWeight()),
                weight(given.getReliabilityWeight(), usual.reliabilityWeight()),
                Values.optionalInt(given.getMeanLength()).orElse(usual.meanLength()),
                given.getThreshold() == null ? usual.threshold() : given.getThreshold().doubleValue());
        } catch (InvalidInputException e) {
            faults.add("chain-settings are not in force: " + e.getMessage());
            return usual;
        }
    }

    /** Writes the instances whose values or use differ between two scenes. */
    static void show(WriteOperations writing, String network, Scene before, Scene after) {
        before.network().instances().stream().filter(instance -> after.network().instance(instance.id()).isEmpty())
            .forEach(gone -> writing.delete(LogicalDatastoreType.OPERATIONAL, path(network, gone.id())));
        for (var instance : after.network().instances()) {
            int served = after.chaining().served().getOrDefault(instance.id(), 0);
            if (served != before.chaining().served().getOrDefault(instance.id(), 0)
                    || !before.network().instance(instance.id()).equals(Optional.of(instance))) {
                writing.put(LogicalDatastoreType.OPERATIONAL, path(network, instance.id()), new InstanceBuilder()
                    .setId(new EntryName(instance.id())).setFunction(instance.function()).setNode(instance.node())
                    .setCapacity(Values.leaf(instance.capacity(), Uint32::valueOf))
                    .setDelayUs(Values.micros(instance.delayMicros())).setPort(instance.access().port().orElse(null))
                    .setServed(Uint32.valueOf(served)).setOutage(instance.outage().orElse(null)).build());
            }
        }
    }

    private static double weight(Weight given, double usual) {
        return given == null ? usual : given.getValue().doubleValue();
    }

    private static DataObjectIdentifier<Instance> path(String network, String id) {
        return NetworkModel.path(network).toBuilder().augmentation(Network1.class)
            .child(Instance.class, new InstanceKey(new EntryName(id))).build();
    }
}
