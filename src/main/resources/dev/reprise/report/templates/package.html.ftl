<#-- The report on an adopted package: one line for each exhibit, and then each in full. -->
<#import "page.html.ftl" as page>
<#assign mostListed = 200>

<#macro markedRow cells tag>
<tr><#list cells as cell><${tag} class="${cell.isLabel?then("label", "number")} ${cell.verdict}<#if tag == "th" && cell.columns gt 1 && cell.text?has_content> group</#if>"<#rt>
<#if cell.columns gt 1> colspan="${cell.columns}"</#if><#if cell.verdict?has_content> data-verdict="${cell.verdict}"</#if>>${cell.text}<#t>
<#if cell.verdict?has_content><span class="marks"><@page.sign cell.verdict/></span></#if><#t>
<#if cell.regenerated?has_content><small>now ${cell.regenerated}</small></#if></${tag}></#list></tr><#lt>
</#macro>

<#macro rulingList rulings>
<div class="scroll" tabindex="0"><table class="rulings">
<thead><tr><th class="label">Where</th><th>Shipped</th><th>Regenerated</th><th class="verdict">Verdict</th></tr></thead>
<tbody>
<#list rulings[0..*mostListed] as ruling>
<tr><td class="label">${ruling.label}</td><td>${ruling.shipped}</td><td>${ruling.regenerated}</td><td class="verdict"><@page.sign ruling.verdict/> ${page.words(ruling.verdict)}</td></tr>
</#list>
</tbody></table></div>
<#if rulings?size gt mostListed><p class="notes">The other ${rulings?size - mostListed} are in <a href="verdicts.csv" download>verdicts.csv</a>.</p></#if>
</#macro>

<#macro picture file caption>
<a href="${file}"><img src="${file}" alt="${caption}" loading="lazy"><span>${caption}</span></a>
</#macro>

<#macro contents file>
<#list file.tables as table>
<figure class="table">
<#if table.title?has_content><figcaption>${table.title}</figcaption></#if>
<div class="scroll" tabindex="0"><table class="printed-table">
<#list table.head><thead><#items as cells><@markedRow cells "th"/></#items></thead></#list>
<tbody><#list table.body as cells><@markedRow cells "td"/></#list></tbody>
</table></div>
</figure>
</#list>
<#local failing = file.listed?filter(ruling -> ruling.verdict != "match")>
<#local matching = file.listed?filter(ruling -> ruling.verdict == "match")>
<#if failing?has_content><@rulingList failing/></#if>
<#if matching?has_content><details><summary>${page.plural(matching?size, "matching number")}<#if file.tables?has_content> outside the tables</#if></summary><@rulingList matching/></details></#if>
<#list file.pictures as pair>
<#if pair.caption?has_content><p class="notes">${pair.caption}</p></#if>
<div class="pair">
<@picture pair.shipped "Shipped"/>
<#if pair.regenerated?has_content><@picture pair.regenerated "Regenerated"/></#if>
<#if pair.difference?has_content><@picture pair.difference "Where they differ, in red"/></#if>
</div>
</#list>
</#macro>

<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<meta name="generator" content="Reprise">
<title>${title}</title>
<link rel="icon" href="data:,">
<style>
<#include "style.css" parse=false>
main, footer { max-width: 60rem; }
h1, h3, .exhibits a, .notice { overflow-wrap: anywhere; }
.exhibits td, .rulings td { white-space: normal; }
.exhibits .verdict, .rulings .verdict { white-space: nowrap; }
.exhibits tr:is(.differs, .not-computed) .verdict { font-weight: bold; }
.exhibits .not-computed, section.not-computed > h3 { --verdict: var(--differs); }
.exhibits .sign, h3 .sign { color: inherit; }
.exhibits .verdict, h3 .status { color: var(--verdict); }
section { border-top: 1px solid var(--rule); margin-top: 1.6rem; }
section h3 { margin-top: .8rem; }
h3 .status { white-space: nowrap; margin-right: .5em; }
section figure, section details { margin: .8rem 0; }
summary { cursor: pointer; color: var(--soft); font-size: .9rem; }
td.differs { background: var(--wash); }
td small { font-weight: normal; }
.pair { display: grid; grid-template-columns: repeat(auto-fit, minmax(14rem, 1fr)); gap: .8rem; margin: .8rem 0; }
.pair a { max-width: 30rem; color: var(--soft); text-decoration: none; font-size: .82rem; }
.pair img { display: block; width: 100%; border: 1px solid var(--rule); }
</style>
</head>
<body>
<main>
<header>
<p class="kicker">Check of a replication package</p>
<h1>${title}</h1>
</header>
<p class="finding"><strong>${conclusion}</strong> Claims: ${counts}.</p>
<#list failed as stage>
<p class="notice"><strong>The programs did not finish.</strong> The stage <code>${stage}</code> failed or could not start, and its log says why. Whatever it wrote before that is judged here.</p>
</#list>
<#if unchecked?has_content><p class="notice">${unchecked}</p></#if>
<div class="scroll"><table class="exhibits">
<thead><tr><th class="verdict">Result</th><th class="label">Exhibit</th><th class="label">Claims</th></tr></thead>
<tbody>
<#list files as file>
<tr class="${file.look}"><td class="verdict"><span class="sign" aria-hidden="true">${page.signs[file.look]}</span> ${file.status}</td><td class="label"><a href="#exhibit${file?counter}">${file.name}</a></td><td class="label">${file.counts}<#if file.original?has_content>; a copy of ${file.original}</#if><#if file.look == "match" && file.remarks?has_content>; see the remarks</#if></td></tr>
</#list>
</tbody></table></div>
<#if files?filter(file -> file.look == "differs" && file.pictures?has_content)?has_content>
<p class="notes">Other fonts, or another version of a plotting library, are enough to make a figure differ. Compare the two versions below by eye.</p>
</#if>
<p class="key"><a class="tool" href="verdicts.csv" download>Every claim, as CSV</a></p>

<h2>The exhibits</h2>
<#list files as file>
<section id="exhibit${file?counter}" class="${file.look}">
<h3><span class="status">${file.status?cap_first}</span> ${file.name}</h3>
<#if !file.regenerated><p class="notice">The programs did not write this file, so nothing in it was checked.</p></#if>
<#list file.remarks as remark><p>${remark}</p></#list>
<#if file.tables?has_content && file.look != "differs">
<details><summary>The shipped <#if file.tables?size gt 1>tables<#else>table</#if>: ${file.counts}</summary><@contents file/></details>
<#else>
<@contents file/>
</#if>
</section>
</#list>

<#list others>
<h2>Other files that the run wrote</h2>
<p>None of these is among the shipped outputs, so they were not compared.</p>
<ul><#items as other><#if other?index == 1000><li>and ${others?size - 1000} more</li><#break></#if><li><code>${other}</code></li></#items></ul>
</#list>

<#list given>
<h2>Files that the run took as given</h2>
<p>The programs read these files of the package, and did not write them. If one holds estimates and not raw data, those were not computed again.</p>
<ul><#items as name><#if name?index == 1000><li>and ${given?size - 1000} more</li><#break></#if><li><code>${name}</code></li></#items></ul>
</#list>

<h2>What was run</h2>
<#list steps as step><#if step.details.command??><pre>${step.details.command}</pre></#if></#list>
<p>The authors’ programs ran unchanged, in a copy of the package from which these exhibits had been removed.</p>
</main>
<footer>
<@page.sign "match"/> <em>match</em>: the same number and the same stars.
<@page.sign "close"/> <em>close</em>: one unit of the last digit away, or within a millionth of the value at full precision.
<@page.sign "differs"/> <em>differs</em>: any other change, and any change in a count.
<@page.sign "not-computed"/> <em>not computed</em>: the file, row or column was not regenerated.
An exhibit is reproduced when all its claims match or are close. Made with Reprise.
</footer>
</body>
</html>
