<?xml version="1.0" encoding="UTF-8"?>
<!-- SPDX-License-Identifier: EPL-2.0 -->
<blueprint xmlns="http://www.osgi.org/xmlns/blueprint/v1.0.0">
  <reference id="securer" interface="org.opendaylight.aaa.web.WebContextSecurer"/>
  <reference id="broker" interface="org.opendaylight.mdsal.binding.api.DataBroker"/>
  <reference id="rpcs" interface="org.opendaylight.mdsal.binding.api.RpcService"/>

  <service interface="javax.servlet.Servlet">
    <service-properties>
      <entry key="osgi.http.whiteboard.servlet.pattern" value="/metrics"/>
    </service-properties>
    <bean class="org.wayline.metrics.MetricsServlet">
      <argument ref="securer"/>
      <argument ref="broker"/>
      <argument ref="rpcs"/>
    </bean>
  </service>
</blueprint>
