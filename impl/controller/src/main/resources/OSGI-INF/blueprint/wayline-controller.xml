<?xml version="1.0" encoding="UTF-8"?>
<!-- SPDX-License-Identifier: EPL-2.0 -->
<blueprint xmlns="http://www.osgi.org/xmlns/blueprint/v1.0.0">
  <reference id="cluster" interface="org.opendaylight.mdsal.singleton.api.ClusterSingletonServiceProvider"/>
  <reference id="broker" interface="org.opendaylight.mdsal.binding.api.DataBroker"/>
  <reference id="rpcs" interface="org.opendaylight.mdsal.binding.api.RpcProviderService"/>
  <reference id="notifications" interface="org.opendaylight.mdsal.binding.api.NotificationPublishService"/>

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
  </bean>
</blueprint>
