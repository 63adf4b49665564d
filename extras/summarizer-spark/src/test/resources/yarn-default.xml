<?xml version="1.0" encoding="UTF-8"?>
<!-- Hides YARN's defaults, which no test uses. Spark compresses each of Hadoop's settings for each job. -->
<configuration/>
