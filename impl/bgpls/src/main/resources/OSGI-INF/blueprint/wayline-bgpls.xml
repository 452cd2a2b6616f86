<?xml version="1.0" encoding="UTF-8"?>
<!-- SPDX-License-Identifier: EPL-2.0 -->
<blueprint xmlns="http://www.osgi.org/xmlns/blueprint/v1.0.0">
  <reference id="broker" interface="org.opendaylight.mdsal.binding.api.DataBroker"/>

  <bean id="source" class="org.wayline.bgpls.odl.BgpLsSource">
    <argument ref="broker"/>
  </bean>
  <service ref="source" interface="org.wayline.api.device.NetworkSource"/>
</blueprint>
