<?xml version="1.0" encoding="UTF-8"?>
<!-- SPDX-License-Identifier: EPL-2.0 -->
<blueprint xmlns="http://www.osgi.org/xmlns/blueprint/v1.0.0">
  <reference id="broker" interface="org.opendaylight.mdsal.binding.api.DataBroker"/>

  <bean id="adapter" class="org.wayline.p4.adapter.P4Adapter" destroy-method="close"/>
  <bean id="datastore" class="org.wayline.p4.adapter.odl.P4Service" init-method="start" destroy-method="close">
    <argument ref="broker"/>
    <argument ref="adapter"/>
  </bean>
  <service ref="adapter" interface="org.wayline.api.device.Driver" depends-on="datastore"/>
  <service ref="adapter" interface="org.wayline.api.device.NetworkSource" depends-on="datastore"/>

  <bean id="agents" class="org.wayline.p4.adapter.odl.agents.AgentService" destroy-method="close">
    <argument ref="broker"/>
  </bean>
</blueprint>
