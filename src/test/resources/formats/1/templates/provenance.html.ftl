<#import "page.html.ftl" as page>
<#macro params values>
<#list values><dl class="params"><#items as name, value><div><dt>${name}</dt><dd>${value}</dd></div></#items></dl></#list>
</#macro>

<#macro files raws>
<#list raws as raw>
<p class="raw"><code>${raw.name}</code> (${raw.isPublic?then("public", "restricted")})<#if raw.source?has_content>. ${raw.source}</#if><#if raw.terms?has_content> Terms: ${raw.terms}</#if><br>
SHA-256 <code>${raw.sha256}</code></p>
</#list>
</#macro>

<#macro links ids><#list ids as id><a href="#stage-${id}">${id}</a><#sep>, </#list></#macro>

<#macro recipe step>
<p>Of kind <em>${step.kind}</em>, in <code>${step.file}</code><#if step.inputs?has_content && step.kind != "compare">, reading <@links step.inputs/></#if>. ${step.description}</p>
<#if step.absence??><p class="notice">${step.absence.reason}</p></#if>
<@params step.params/>
<#list step.details as label, text>
<#if text?contains("\n") || text?length gt 60><pre aria-label="${label}">${text?trim}</pre><#else><p>${label}: <code>${text}</code></p></#if>
</#list>
</#macro>

<@page.frame "Provenance: " + article.plainTitle article.overrides>
<nav class="top"><a href="index.html">Back to the report</a></nav>
<main class="provenance">
<header>
<p class="kicker">Provenance</p>
<h1>${article.plainTitle}</h1>
<p class="paper">The stages, parameters, SQL and raw files behind each number.</p>
</header>
<h2>The graph</h2>
<div class="scroll wide" tabindex="0"><svg class="graph" width="${graph.width}" height="${graph.height}" role="group" aria-label="The stages and what each reads">
<#list graph.edges as edge><path d="${edge.path}" data-ends="${edge.from} ${edge.to}"/>
</#list>
<#list graph.boxes as box>
<a href="#stage-${box.step.id}" data-stage="${box.step.id}" class="${box.step.kind}<#if box.step.absence??> absent</#if>"><title>${box.step.id} (${box.step.kind})</title><rect x="${box.x}" y="${box.y}" width="${box.width}" height="${box.height}" rx="${(box.step.kind == "model")?then(12, 2)}"/><text x="${box.x + box.width / 2}" y="${box.y + box.height / 2}">${box.label}</text></a>
</#list>
</svg></div>
<p class="notes">Data flows from left to right, and then into the verdicts and this report. Rounded boxes are models, and dashed ones could not run. Point at a stage to see its links.</p>

<h2>Stages</h2>
<#list steps as step>
<section id="stage-${step.id}">
<h3>${step.id}</h3>
<@recipe step/>
<@files step.rawFiles/>
</section>
</#list>

<h2>Queries</h2>
<#list origins as origin>
<section id="${origin.anchor}">
<h3>Query ${origin?counter}</h3>
<pre>${origin.sql}</pre>
<@params origin.params/>
<#list origin.stages as step>
<h4>From <@links [step.id]/></h4>
<@recipe step/>
</#list>
<#if origin.earlier?has_content><h4>Earlier stages</h4><p><@links origin.earlier?map(step -> step.id)/></p></#if>
<#if origin.rawFiles?has_content><h4>Raw files</h4><@files origin.rawFiles/></#if>
</section>
</#list>
</main>
</@page.frame>
