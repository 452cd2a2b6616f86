<?xml version="1.0" encoding="UTF-8"?>
<!-- SPDX-License-Identifier: EPL-2.0 -->
<blueprint xmlns="http://www.osgi.org/xmlns/blueprint/v1.0.0"
           xmlns:cm="http://aries.apache.org/blueprint/xmlns/blueprint-cm/v1.1.0">
  <cm:property-placeholder persistent-id="org.wayline.pcep" update-strategy="none">
    <cm:default-properties>
      <cm:property name="listen-address" value="127.0.0.1"/>
      <cm:property name="listen-port" value="4189"/>
    </cm:default-properties>
  </cm:property-placeholder>

  <reference id="broker" interface="org.opendaylight.mdsal.binding.api.DataBroker"/>
  <reference id="domBroker" interface="org.opendaylight.mdsal.dom.api.DOMDataBroker"/>
  <reference id="rpcs" interface="org.opendaylight.mdsal.dom.api.DOMRpcService"/>
  <reference id="schemas" interface="org.opendaylight.mdsal.dom.api.DOMSchemaService"/>

  <bean id="pcep" class="org.wayline.pcep.yang.PcepService" init-method="start" destroy-method="close">
    <argument ref="broker"/>
    <argument ref="domBroker"/>
    <argument ref="rpcs"/>
    <argument ref="schemas"/>
    <argument value="${listen-address}"/>
    <argument value="${listen-port}"/>
  </bean>
  <service ref="pcep" interface="org.wayline.api.device.Driver"/>
  <service ref="pcep" interface="org.wayline.api.device.NetworkSource"/>
</blueprint>
