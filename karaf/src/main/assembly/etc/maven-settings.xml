<?xml version="1.0" encoding="UTF-8"?>
<!-- Empty on purpose: every bundle comes from the distribution's system directory. -->
<settings/>
