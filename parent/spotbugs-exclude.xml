<?xml version="1.0" encoding="UTF-8"?>
<FindBugsFilter>
  <!-- Generated from YANG. -->
  <Match>
    <Package name="~org\.opendaylight\.yang\.(gen|svc)\..*"/>
  </Match>
  <!-- Constructor injection keeps the collaborator that it is given. -->
  <Match>
    <Bug pattern="EI_EXPOSE_REP2"/>
  </Match>
  <!-- An address is immutable, though SpotBugs cannot tell. -->
  <Match>
    <Bug pattern="EI_EXPOSE_REP"/>
    <Field type="java.net.InetAddress"/>
  </Match>
  <!-- A test fails by throwing whatever went wrong. -->
  <Match>
    <Class name="~.*(Test|IT)"/>
    <Bug pattern="THROWS_METHOD_THROWS_CLAUSE_BASIC_EXCEPTION"/>
  </Match>
</FindBugsFilter>
