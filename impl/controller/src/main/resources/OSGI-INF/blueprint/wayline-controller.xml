<?xml version="1.0" encoding="UTF-8"?>
<!-- SPDX-License-Identifier: EPL-2.0 -->
<blueprint xmlns="http://www.osgi.org/xmlns/blueprint/v1.0.0">
  <reference id="cluster" interface="org.opendaylight.mdsal.singleton.api.ClusterSingletonServiceProvider"/>
  <reference id="broker" interface="org.opendaylight.mdsal.binding.api.DataBroker"/>
  <reference id="rpcs" interface="org.opendaylight.mdsal.binding.api.RpcProviderService"/>
  <reference id="notifications" interface="org.opendaylight.mdsal.binding.api.NotificationPublishService"/>
  <reference id="calls" interface="org.opendaylight.mdsal.binding.api.RpcService"/>
  <reference id="domCalls" interface="org.opendaylight.mdsal.dom.api.DOMRpcService"/>
  <reference id="domRpcs" interface="org.opendaylight.mdsal.dom.api.DOMRpcProviderService"/>
  <reference id="schemas" interface="org.opendaylight.mdsal.dom.api.DOMSchemaService"/>

  <bean id="switchboard" class="org.wayline.controller.yang.relay.Switchboard" destroy-method="close">
    <argument ref="calls"/>
    <argument ref="rpcs"/>
    <argument ref="domCalls"/>
    <argument ref="domRpcs"/>
    <argument ref="schemas"/>
  </bean>

  <reference id="bindings"
             interface="org.opendaylight.yangtools.binding.data.codec.api.BindingNormalizedNodeSerializer"/>
  <reference id="trees" interface="org.opendaylight.yangtools.yang.data.tree.api.DataTreeFactory"/>
  <bean id="yangtools" class="org.wayline.controller.yang.backup.Yangtools">
    <argument ref="schemas"/>
    <argument ref="bindings"/>
    <argument ref="trees"/>
  </bean>

  <bean id="plugins" class="org.wayline.controller.yang.Plugins"/>
  <reference-list id="sources" interface="org.wayline.api.device.NetworkSource" availability="optional">
    <reference-listener ref="plugins" bind-method="addSource" unbind-method="removeSource"/>
  </reference-list>
  <reference-list id="drivers" interface="org.wayline.api.device.Driver" availability="optional">
    <reference-listener ref="plugins" bind-method="addDriver" unbind-method="removeDriver"/>
  </reference-list>

  <bean id="wayline" class="org.wayline.controller.yang.WriterElection" destroy-method="close">
    <argument ref="cluster"/>
    <argument ref="broker"/>
    <argument ref="rpcs"/>
    <argument ref="notifications"/>
    <argument ref="plugins"/>
    <argument ref="switchboard"/>
    <argument ref="yangtools"/>
  </bean>
</blueprint>
