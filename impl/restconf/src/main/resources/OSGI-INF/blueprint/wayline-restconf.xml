<?xml version="1.0" encoding="UTF-8"?>
<!-- SPDX-License-Identifier: EPL-2.0 -->
<blueprint xmlns="http://www.osgi.org/xmlns/blueprint/v1.0.0">
  <reference id="schemas" interface="org.opendaylight.mdsal.dom.api.DOMSchemaService"/>
  <reference id="broker" interface="org.opendaylight.mdsal.dom.api.DOMDataBroker"/>
  <reference id="components" interface="org.osgi.service.component.runtime.ServiceComponentRuntime"/>

  <bean id="repairs" class="org.wayline.restconf.repair.Repairs" destroy-method="close">
    <argument ref="blueprintBundleContext"/>
    <argument ref="components"/>
    <argument ref="schemas"/>
  </bean>

  <bean id="quota" class="org.wayline.restconf.Quota" destroy-method="close">
    <argument ref="broker"/>
  </bean>

  <service interface="javax.servlet.Filter">
    <service-properties>
      <entry key="org.opendaylight.aaa.filterchain.filter" value="true"/>
    </service-properties>
    <bean class="org.wayline.restconf.InputFilter">
      <argument ref="schemas"/>
    </bean>
  </service>
</blueprint>
