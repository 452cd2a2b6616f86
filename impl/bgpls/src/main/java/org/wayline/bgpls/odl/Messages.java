/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bgpls.odl;

import io.netty.buffer.ByteBuf;
import java.util.List;
import java.util.stream.Stream;
import org.opendaylight.protocol.bgp.parser.BGPDocumentedException;
import org.opendaylight.protocol.bgp.parser.BGPParsingException;
import org.opendaylight.protocol.bgp.parser.BgpExtendedMessageUtil;
import org.opendaylight.protocol.bgp.parser.GracefulRestartUtil;
import org.opendaylight.protocol.bgp.parser.impl.message.BGPKeepAliveMessageParser;
import org.opendaylight.protocol.bgp.parser.impl.message.BGPNotificationMessageParser;
import org.opendaylight.protocol.bgp.parser.impl.message.BGPOpenMessageParser;
import org.opendaylight.protocol.bgp.parser.impl.message.open.As4CapabilityHandler;
import org.opendaylight.protocol.bgp.parser.impl.message.open.BgpExtendedMessageCapabilityHandler;
import org.opendaylight.protocol.bgp.parser.impl.message.open.CapabilityParameterParser;
import org.opendaylight.protocol.bgp.parser.impl.message.open.GracefulCapabilityHandler;
import org.opendaylight.protocol.bgp.parser.impl.message.open.MultiProtocolCapabilityHandler;
import org.opendaylight.protocol.bgp.parser.spi.MessageRegistry;
import org.opendaylight.protocol.bgp.parser.spi.MessageUtil;
import org.opendaylight.protocol.bgp.parser.spi.PeerSpecificParserConstraint;
import org.opendaylight.protocol.bgp.parser.spi.pojo.SimpleBGPExtensionProviderContext;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.AsNumber;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.linkstate.rev241219.LinkstateAddressFamily;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.linkstate.rev241219.LinkstateSubsequentAddressFamily;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.message.rev200120.Keepalive;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.message.rev200120.KeepaliveBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.message.rev200120.Notify;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.message.rev200120.Open;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.message.rev200120.open.message.BgpParameters;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.message.rev200120.open.message.BgpParametersBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.message.rev200120.open.message.bgp.parameters.OptionalCapabilitiesBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.message.rev200120.open.message.bgp.parameters.optional.capabilities.CParametersBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.message.rev200120.open.message.bgp.parameters.optional.capabilities.c.parameters.As4BytesCapability;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.message.rev200120.open.message.bgp.parameters.optional.capabilities.c.parameters.As4BytesCapabilityBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.message.rev200120.open.message.bgp.parameters.optional.capabilities.c.parameters.BgpExtendedMessageCapability;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.multiprotocol.rev180329.CParameters1Builder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.multiprotocol.rev180329.mp.capabilities.GracefulRestartCapability;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.multiprotocol.rev180329.mp.capabilities.GracefulRestartCapabilityBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.multiprotocol.rev180329.mp.capabilities.MultiprotocolCapability;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.multiprotocol.rev180329.mp.capabilities.MultiprotocolCapabilityBuilder;
import org.opendaylight.yangtools.binding.Notification;
import org.wayline.bgpls.odl.decode.UpdateReader;

/** The plugin's message codec, with a tap on it: the plugin tells neither an UPDATE's bytes nor why a session fails. */
final class Messages implements MessageRegistry {
    private static final int UPDATE = 2;
    private static final int ROUTE_REFRESH = 5;
    private static final MessageRegistry PLUGIN = codec();

    private final Tap tap;

    Messages(Tap tap) {
        this.tap = tap;
    }

    /** Returns what to offer. Graceful restart, for no family, is what makes most routers send End-of-RIB. */
    static List<BgpParameters> capabilities(AsNumber localAs) {
        var linkState = new MultiprotocolCapabilityBuilder().setAfi(LinkstateAddressFamily.VALUE)
            .setSafi(LinkstateSubsequentAddressFamily.VALUE).build();
        var restart = new GracefulRestartCapabilityBuilder(GracefulRestartUtil.EMPTY_GR_CAPABILITY).build();
        return List.of(new BgpParametersBuilder().setOptionalCapabilities(Stream.of(
            new CParametersBuilder()
                .addAugmentation(new CParameters1Builder().setMultiprotocolCapability(linkState).build()).build(),
            new CParametersBuilder()
                .addAugmentation(new CParameters1Builder().setGracefulRestartCapability(restart).build()).build(),
            new CParametersBuilder().setAs4BytesCapability(new As4BytesCapabilityBuilder().setAsNumber(localAs).build())
                .build(),
            BgpExtendedMessageUtil.EXTENDED_MESSAGE_CAPABILITY)
            .map(capability -> new OptionalCapabilitiesBuilder().setCParameters(capability).build()).toList()).build());
    }

    @Override
    public Notification<?> parseMessage(ByteBuf bytes, PeerSpecificParserConstraint constraint)
            throws BGPDocumentedException, BGPParsingException {
        if (bytes.readableBytes() > MessageUtil.COMMON_HEADER_LENGTH && hasMarker(bytes)) {
            var body = bytes.slice().skipBytes(MessageUtil.COMMON_HEADER_LENGTH - 1);
            int type = body.readUnsignedByte();
            if (type == BGPNotificationMessageParser.TYPE) {
                tap.notified(body);
            } else if (type == UPDATE || type == ROUTE_REFRESH) {
                bytes.skipBytes(bytes.readableBytes());
                if (type == UPDATE) {
                    tap.updated(body);
                }
                // To the session it is a sign of life, and no more.
                return new KeepaliveBuilder().build();
            }
        }
        var message = PLUGIN.parseMessage(bytes, constraint);
        if (message instanceof Open open) {
            tap.opened(open);
        }
        return message;
    }

    @Override
    public void serializeMessage(Notification<?> message, ByteBuf buffer) {
        if (message instanceof Notify notify) {
            tap.notifying(notify);
        }
        PLUGIN.serializeMessage(message, buffer);
    }

    /** A message that does not begin with all ones is left to the plugin, which ends the session for it. */
    private static boolean hasMarker(ByteBuf bytes) {
        return bytes.getLong(bytes.readerIndex()) == -1 && bytes.getLong(bytes.readerIndex() + Long.BYTES) == -1;
    }

    /** Registers only what is offered, so that whatever else a router offers is passed over. */
    private static MessageRegistry codec() {
        var context = new SimpleBGPExtensionProviderContext();
        context.registerAddressFamily(LinkstateAddressFamily.VALUE, UpdateReader.AFI);
        context.registerSubsequentAddressFamily(LinkstateSubsequentAddressFamily.VALUE, UpdateReader.SAFI);
        var families = context.getAddressFamilyRegistry();
        var subsequent = context.getSubsequentAddressFamilyRegistry();
        var multiprotocol = new MultiProtocolCapabilityHandler(families, subsequent);
        context.registerCapabilityParser(MultiProtocolCapabilityHandler.CODE, multiprotocol);
        context.registerCapabilitySerializer(MultiprotocolCapability.class, multiprotocol);
        context.registerCapabilitySerializer(GracefulRestartCapability.class,
            new GracefulCapabilityHandler(families, subsequent));
        context.registerCapabilityParser(As4CapabilityHandler.CODE, new As4CapabilityHandler());
        context.registerCapabilitySerializer(As4BytesCapability.class, new As4CapabilityHandler());
        var extended = new BgpExtendedMessageCapabilityHandler();
        context.registerCapabilityParser(BgpExtendedMessageCapabilityHandler.CODE, extended);
        context.registerCapabilitySerializer(BgpExtendedMessageCapability.class, extended);
        var parameters = new CapabilityParameterParser(context.getCapabilityRegistry());
        context.registerParameterParser(CapabilityParameterParser.TYPE, parameters);
        context.registerParameterSerializer(BgpParameters.class, parameters);
        var open = new BGPOpenMessageParser(context.getParameterRegistry());
        context.registerMessageParser(BGPOpenMessageParser.TYPE, open);
        context.registerMessageSerializer(Open.class, open);
        context.registerMessageParser(BGPNotificationMessageParser.TYPE, new BGPNotificationMessageParser());
        context.registerMessageSerializer(Notify.class, new BGPNotificationMessageParser());
        context.registerMessageParser(BGPKeepAliveMessageParser.TYPE, new BGPKeepAliveMessageParser());
        context.registerMessageSerializer(Keepalive.class, new BGPKeepAliveMessageParser());
        return context.getMessageRegistry();
    }

    /** Sees messages before the session does. */
    interface Tap {
        void opened(Open open);

        void updated(ByteBuf body) throws BGPDocumentedException;

        /** Sees the body of a NOTIFICATION from the peer. */
        void notified(ByteBuf body);

        /** Sees a NOTIFICATION to the peer. */
        void notifying(Notify notify);
    }
}
