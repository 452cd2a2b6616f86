<?xml version="1.0" encoding="UTF-8"?>
<!-- SPDX-License-Identifier: EPL-2.0 -->
<blueprint xmlns="http://www.osgi.org/xmlns/blueprint/v1.0.0">
  <reference id="cluster" interface="org.opendaylight.mdsal.singleton.api.ClusterSingletonServiceProvider"/>
  <reference id="broker" interface="org.opendaylight.mdsal.binding.api.DataBroker"/>
  <reference id="rpcs" interface="org.opendaylight.mdsal.binding.api.RpcProviderService"/>
  <reference id="notifications" interface="org.opendaylight.mdsal.binding.api.NotificationPublishService"/>

  <bean id="wayline" class="org.wayline.controller.yang.WriterElection" destroy-method="close">
    <argument ref="cluster"/>
    <argument ref="broker"/>
    <argument ref="rpcs"/>
    <argument ref="notifications"/>
  </bean>
</blueprint>
