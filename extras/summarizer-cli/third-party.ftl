<#--
  Makes licenses/THIRD-PARTY.txt of the zip. It lies above target, since it includes the standard texts from there.
-->
<#-- The groups whose licence asks for a copyright notice that their jars lack. -->
<#assign notices = {
  "com.github.jsonld-java": [
    ["JSONLD-Java", "bsd_3", "2012", "Deutsche Forschungszentrum für Künstliche Intelligenz GmbH\nCopyright (c) 2012-2017, JSONLD-Java contributors"]],
  "com.github.luben": [
    ["zstd-jni", "bsd_2", "2015-present", "Luben Karavelov"],
    ["Zstandard, which is compiled into zstd-jni", "bsd_3", "2016-present", "Meta Platforms, Inc. and affiliates"]],
  "io.modelcontextprotocol.sdk": [
    ["The Java SDK of the Model Context Protocol", "mit", "2025", "the original author or authors"]],
  "org.eclipse.rdf4j": [
    ["Eclipse RDF4J", "bsd_3", "2007", "Eclipse Foundation, Inc. and its licensors\nCopyright (c) 2001-2013, Aduna"]]
}>
<#-- Those whose jars have it. -->
<#assign withOwnNotice = ["org.slf4j", "org.webjars.npm"]>
<#assign needNoNotice = ["Apache-2.0", "EPL-1.0", "EPL-2.0", "0BSD", "MIT-0"]>
<#macro heading text>


${text}
${""?right_pad(text?length, "=")}

</#macro>
lib/summarize.jar holds the libraries below. Each keeps its own licence.

- The folders beside this file have the licence and notice files that the libraries' jars come with.
- The text of Apache-2.0 is in ../LICENSE. The other texts, and further notices, follow the list.
- Where a library offers a choice of licences, it is passed on under the Eclipse Public License.
- The source of the libraries under that licence is at the addresses in the list, and in the "sources" jars of their
  Maven coordinates. It is unchanged, but for the names of the packages under rdfsummarizer.internal.
<@heading "Libraries"/>
<#list dependencyMap as entry>
  <#assign library = entry.getKey() licenses = entry.getValue()>
  <#if !licenses?filter(name -> needNoNotice?seq_contains(name))?has_content
      && !notices[library.groupId]?? && !withOwnNotice?seq_contains(library.groupId)>
    <#stop "Say in third-party.ftl what ${licenses?join(', ')} asks for ${library.id}">
  </#if>
${library.groupId}:${library.artifactId}:${library.version}
    ${licenses?join(" or ")}<#if library.url??>, ${library.url}</#if>
</#list>
<@heading "json-schema-validator"/>
Copyright (c) 2019 Network New Technologies Inc.
It credits Undertow, copyright 2014 Red Hat, Inc., and individual contributors. Both are under Apache-2.0.
<#assign organizationName = "copyright holder">
<#list notices?values as group>
  <#list group as notice>
    <#assign copyright = {"years": notice[2], "holder": notice[3]}>
    <@heading notice[0]/>
    <#include "target/licenses/META-INF/licenses/${notice[1]}/license.txt.ftl">
  </#list>
</#list>
<@heading "EPL-1.0"/>
<#include "target/licenses/META-INF/licenses/epl_only_v1/license.txt" parse=false encoding="UTF-8">
<@heading "EPL-2.0"/>
<#include "target/licenses/META-INF/licenses/epl_only_v2/license.txt" parse=false encoding="UTF-8">
