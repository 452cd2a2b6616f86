<?xml version="1.0" encoding="UTF-8"?>
<!-- SPDX-License-Identifier: EPL-2.0 -->
<blueprint xmlns="http://www.osgi.org/xmlns/blueprint/v1.0.0"
           xmlns:cm="http://aries.apache.org/blueprint/xmlns/blueprint-cm/v1.1.0">
  <cm:property-placeholder persistent-id="org.wayline.openflow" update-strategy="none">
    <cm:default-properties>
      <cm:property name="listen-address" value=""/>
      <cm:property name="listen-port" value="6653"/>
    </cm:default-properties>
  </cm:property-placeholder>

  <reference id="broker" interface="org.opendaylight.mdsal.binding.api.DataBroker"/>
  <reference id="rpcs" interface="org.opendaylight.mdsal.binding.api.RpcService"/>
  <reference id="providers" interface="org.opendaylight.mdsal.binding.api.RpcProviderService"/>
  <reference id="notifications" interface="org.opendaylight.mdsal.binding.api.NotificationService"/>

  <bean id="listening" class="org.wayline.openflow.odl.sense.Listening" init-method="apply">
    <argument ref="broker"/>
    <argument value="${listen-address}"/>
    <argument value="${listen-port}"/>
  </bean>

  <bean id="switches" class="org.wayline.openflow.odl.program.OdlSwitches">
    <argument ref="rpcs"/>
  </bean>
  <bean id="driver" class="org.wayline.openflow.forwarding.OpenFlowDriver" destroy-method="close">
    <argument ref="switches"/>
  </bean>
  <service ref="driver" interface="org.wayline.api.device.Driver"/>

  <bean id="packets" class="org.wayline.openflow.odl.sense.PacketIns" destroy-method="close">
    <argument ref="notifications"/>
    <argument ref="rpcs"/>
    <argument ref="providers"/>
  </bean>
  <bean id="sensors" class="org.wayline.openflow.odl.sense.OdlSensors">
    <argument ref="broker"/>
    <argument ref="rpcs"/>
    <argument ref="packets"/>
  </bean>
  <bean id="source" class="org.wayline.openflow.discovery.OpenFlowSource" destroy-method="close">
    <argument ref="sensors"/>
    <argument ref="driver"/>
  </bean>
  <service ref="source" interface="org.wayline.api.device.NetworkSource"/>
</blueprint>
