<?xml version="1.0" encoding="UTF-8"?>
<!-- SPDX-License-Identifier: EPL-2.0 -->
<blueprint xmlns="http://www.osgi.org/xmlns/blueprint/v1.0.0">
  <reference id="server" interface="org.opendaylight.aaa.web.WebServer"/>
  <reference id="securer" interface="org.opendaylight.aaa.web.WebContextSecurer"/>

  <bean id="page" class="org.wayline.ui.WebPage" destroy-method="close">
    <argument ref="server"/>
    <argument ref="securer"/>
  </bean>
</blueprint>
