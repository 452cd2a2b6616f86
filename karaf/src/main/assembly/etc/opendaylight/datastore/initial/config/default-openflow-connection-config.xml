<?xml version="1.0" encoding="UTF-8"?>
<!-- Empty on purpose: the stock file opens a port on every interface. See etc/org.wayline.openflow.cfg instead. -->
