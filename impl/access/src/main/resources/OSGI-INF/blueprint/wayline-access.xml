<?xml version="1.0" encoding="UTF-8"?>
<!-- SPDX-License-Identifier: EPL-2.0 -->
<blueprint xmlns="http://www.osgi.org/xmlns/blueprint/v1.0.0">
  <reference id="shiro" interface="org.opendaylight.aaa.shiro.web.env.AAAShiroWebEnvironment"/>
  <reference id="users" interface="org.opendaylight.aaa.api.PasswordCredentialAuth"/>
  <reference id="components" interface="org.osgi.service.component.runtime.ServiceComponentRuntime"/>

  <bean id="replaced" class="org.wayline.access.Replaced" init-method="disable">
    <argument ref="components"/>
  </bean>
  <bean id="data" class="java.lang.System" factory-method="getProperty">
    <argument value="karaf.data"/>
  </bean>
  <bean id="defaultLogin" class="org.wayline.access.DefaultLogin" init-method="review">
    <argument ref="users"/>
    <argument ref="data"/>
  </bean>

  <service interface="org.opendaylight.aaa.web.WebContextSecurer">
    <bean class="org.wayline.access.Securer">
      <argument ref="shiro"/>
      <argument ref="defaultLogin"/>
      <argument ref="data"/>
    </bean>
  </service>
  <service interface="org.opendaylight.restconf.server.PrincipalService">
    <bean class="org.wayline.access.NettyLogin">
      <argument ref="shiro"/>
      <argument ref="defaultLogin"/>
    </bean>
  </service>
  <service interface="org.jolokia.osgi.security.Authenticator">
    <bean class="org.wayline.access.JolokiaLogin">
      <argument ref="shiro"/>
      <argument ref="defaultLogin"/>
    </bean>
  </service>
</blueprint>
