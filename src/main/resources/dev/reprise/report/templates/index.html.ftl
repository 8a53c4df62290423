<#import "page.html.ftl" as page>
<#assign judged = studies?filter(study -> study.tallies?has_content)>
<#assign concluded = studies?filter(study -> study.conclusions?has_content)>
<#function titleOf study><#return study.title?markup_string?replace("</?a\\b[^>]*>", "", "r")?no_esc></#function>
<@page.frame title overrides>
<main class="index">
<header>
<p class="kicker">Replication reports</p>
<h1>${title}</h1>
<p class="paper">Each printed number and statement, compared with our own computation.</p>
</header>
<#list absent as stage, reason>
<p class="notice">There is no report from <code>${stage}</code>. ${reason}</p>
</#list>
<#if !studies?has_content && !absent?has_content><p>No study has a stage named <code>report</code> yet.</p></#if>
<#-- The main claims come first, so a study that has them shows the rest of its entry further down. -->
<#list concluded as study>
<section class="answers">
<h2><a href="${study.folder}/index.html">${titleOf(study)}</a></h2>
<#if study.notice?has_content><p class="notes">${study.notice}</p></#if>
${study.conclusions}
</section>
</#list>
<#if judged?size gt 1>
<#if concluded?has_content><h2>All claims</h2></#if>
<div class="scroll"><table class="tally overview">
<thead><tr><th scope="col" class="label">Study</th><@page.verdictHeadings/></tr></thead>
<tbody>
<#list judged as study>
<tr><th scope="row" class="label"><a href="#study.${study.folder}">${study.folder}</a><@page.bar study.tallies?last/></th><@page.counts study.tallies?last/></tr>
</#list>
</tbody></table></div>
</#if>
<#list studies as study>
<section class="study" id="study.${study.folder}">
<p class="kicker">${study.folder}</p>
<h2><a href="${study.folder}/index.html">${titleOf(study)}</a></h2>
<#if study.paper?has_content><p class="paper">${study.paper}</p></#if>
<#if study.notice?has_content><p class="notice">${study.notice}</p></#if>
<div class="prose">${study.finding}</div>
<#if study.tallies?has_content><@page.tallyTable study.tallies/></#if>
${study.figure}
<#if study.gaps?has_content>
<p class="kicker">What would unlock more</p>
<@page.gapList study.gaps true/>
</#if>
<p class="onward"><a href="${study.folder}/index.html">Read the report</a><#if study.hasPdf> <a href="${study.folder}/report.pdf">PDF</a></#if></p>
</section>
</#list>
</main>
<footer>
<#list page.verdicts as verdict><@page.sign verdict/> <em>${page.words(verdict)}</em>: ${page.meanings[verdict]}. </#list>
Ours rests on the paper’s own recipe (<em>stated</em>), on a definition recovered by trying (<em>fitted</em>), on substitute data
(<em>stand-in</em>) or on our own assumptions (<em>assumed</em>). Made with Reprise.
</footer>
</@page.frame>
