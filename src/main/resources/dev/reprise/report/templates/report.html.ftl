<#import "page.html.ftl" as page>
<#assign added = []>
<#if article.differences?has_content><#assign added += [{"id": "differences", "title": "Claims that differ"}]></#if>
<#if article.gaps?has_content><#assign added += [{"id": "missing", "title": "What is missing"}]></#if>
<#if article.further?has_content><#assign added += [{"id": "further", "title": "Printed beside ours"}]></#if>
<#assign headings = article.body?filter(part -> part.kind == "heading")>
<@page.frame article.plainTitle article.overrides>
<nav class="top">
<#if hasIndex><a href="../index.html">All studies</a></#if>
<span>
<#if hasPdf><a href="report.pdf">PDF</a></#if>
<a href="report.tex" download>LaTeX</a>
<#if article.tables?filter(sheet -> sheet.downloads)?has_content><a href="tables.xlsx" download>Excel</a></#if>
<a href="provenance.html">Provenance</a>
</span>
</nav>
<main>
<header>
<p class="kicker">Replication report</p>
<h1>${article.title}</h1>
<#if article.paper?has_content><p class="paper">${article.paper}</p></#if>
</header>
<#if article.notice?has_content><p class="notice" role="note">${article.notice}</p></#if>
<#assign conclusions = article.conclusions>
<#include "conclusions.html.ftl">
<#if article.finding?has_content><div class="finding prose">${article.finding}</div></#if>

<#if article.tallies?has_content>
<#assign all = article.tallies?last>
<section class="verdicts" aria-label="Verdicts">
<p class="kicker">Verdicts on ${page.plural(all.total, "claim")}</p>
<@page.bar all/>
<@page.tallyTable article.tallies/>
<#if article.differences?has_content || all.uncounted gt 0>
<p class="notes"><#if article.differences?has_content>The claims that differ amount to <a href="#section.differences">${page.plural(article.differences?size, "finding")}</a>.</#if>
<#if all.uncounted gt 0>Not counted: ${page.plural(all.uncounted, "more claim")} that could not have failed or ${(all.uncounted == 1)?then("repeats", "repeat")} another.</#if></p>
</#if>
<details class="notes"><summary>What the verdicts and bases mean</summary>
<#list page.verdicts as verdict><p><@page.sign verdict/> <em>${page.words(verdict)}</em>: ${page.meanings[verdict]}.</p></#list>
<p>Ours rests on the paper’s own recipe (<em>stated</em>), on an unstated definition recovered by trying (<em>fitted</em>),
on substitute data (<em>stand-in</em>) or on our own assumptions (<em>assumed</em>). Click any of our numbers to see what made it.</p>
</details>
</section>
<form class="filter" hidden>
<span>Show</span>
<label><input type="radio" name="verdict" value="" checked> the article</label>
<#list page.verdicts as verdict><#if all.counts[verdict?index] gt 0>
<label><input type="radio" name="verdict" value="${verdict}"> <@page.sign verdict/> ${page.words(verdict)}</label>
</#if></#list>
<#if article.tallies?size gt 2>
<select name="basis" aria-label="Basis"><option value="">any basis</option><#list article.tallies as tally><#if tally?has_next><option>${tally.basis}</option></#if></#list></select>
</#if>
<output></output>
</form>
</#if>

<#if headings?size + added?size gt 2>
<nav class="contents" aria-label="Contents"><ol>
<#list headings as part><#if part.level == 1><li><a href="#section.${part?counter}">${part.text?markup_string?replace("</?a\\b[^>]*>", "", "r")?no_esc}</a></li></#if></#list>
<#list added as section><li><a href="#section.${section.id}">${section.title}</a></li></#list>
</ol></nav>
</#if>

<article>
<#assign headingCount = 0>
<#list article.body as part>
<#if part.kind == "heading">
<#assign headingCount++>
<h${part.level + 1} id="section.${headingCount}">${part.text}</h${part.level + 1}>
<#elseif part.kind == "table"><@page.table part.table/>
<#elseif part.kind == "figure"><@page.figure part.figure/>
<#else><div class="prose">${part.text}</div>
</#if>
</#list>
<#list added as section>
<h2 id="section.${section.id}">${section.title}</h2>
<#if section.id == "further">
<#list article.further as sheet><@page.table sheet/></#list>
<#elseif section.id == "differences">
<ul class="differences prose">
<#list article.differences as difference>
<li><#if difference.title?has_content><strong>${difference.title}.</strong> ${difference.exhibit}<#else><strong>${difference.exhibit}</strong></#if>, ${difference.count} of ${page.plural(difference.among, "claim")}<#if difference.examples?size lt difference.count>, among them:<#else>.</#if>
<#list difference.examples as example>${example} </#list><small>${difference.note}</small></li>
</#list>
</ul>
<#else>
<@page.gapList article.gaps/>
</#if>
</#list>
</article>
</main>
<footer>Made with Reprise. Each computed number links to the <a href="provenance.html">query, stages and files</a> behind it.</footer>
</@page.frame>
