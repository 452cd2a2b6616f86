<?xml version="1.0" encoding="UTF-8"?>
<!-- SPDX-License-Identifier: EPL-2.0 -->
<features xmlns="http://karaf.apache.org/xmlns/features/v1.6.0" name="odl-wayline-core">
  <!-- Karaf's own features cannot be Maven dependencies; the build adds the rest from the POM. -->
  <feature name="odl-wayline-core" version="${project.version}">
    <feature>aries-blueprint</feature>
  </feature>
</features>
