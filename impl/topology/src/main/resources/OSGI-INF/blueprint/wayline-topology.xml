<?xml version="1.0" encoding="UTF-8"?>
<!-- SPDX-License-Identifier: EPL-2.0 -->
<blueprint xmlns="http://www.osgi.org/xmlns/blueprint/v1.0.0">
  <reference id="cluster" interface="org.opendaylight.mdsal.singleton.api.ClusterSingletonServiceProvider"/>
  <reference id="broker" interface="org.opendaylight.mdsal.binding.api.DataBroker"/>

  <bean id="topology" class="org.wayline.topology.MirrorElection" destroy-method="close">
    <argument ref="cluster"/>
    <argument ref="broker"/>
  </bean>
</blueprint>
