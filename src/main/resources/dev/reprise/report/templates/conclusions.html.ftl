<#-- The main claims, with which a report and its entry in the index open. -->
<#import "page.html.ftl" as page>
<#if conclusions.claims?has_content>
<section class="conclusions" aria-label="Main claims">
<p class="answer">${conclusions.summary}<#if conclusions.withheld gt 0> <span>${page.plural(conclusions.withheld, "passage")} of the text ${(conclusions.withheld == 1)?then("is", "are")} withheld.</span></#if></p>
<table>
<thead><tr><th scope="col" class="label">The paper says</th><th scope="col">Printed</th><th scope="col">Ours</th><th scope="col" class="verdict">Verdict</th></tr></thead>
<#list conclusions.claims as claim>
<#assign about><#if claim.evidence?has_content>${claim.evidence} </#if>${claim.exhibit}<#list claim.tags as tag> · ${tag}</#list></#assign>
<tbody data-claim="${claim.id}">
<tr><td class="label">${claim.says}</td>
<td class="printed">${claim.printed}</td>
<td class="number">${claim.ours}</td>
<td class="verdict ${claim.verdict}" title="${page.meanings[claim.verdict]}"><@page.sign claim.verdict/> ${page.words(claim.verdict)}<#if claim.tags?seq_contains("no evidence")><small>but no evidence</small></#if></td></tr>
<tr><td class="label remarks" colspan="4"><#if claim.notes?has_content><details><summary>${about}</summary><small>${claim.notes}</small></details><#else><small>${about}</small></#if></td></tr>
</tbody>
</#list>
</table>
</section>
</#if>
