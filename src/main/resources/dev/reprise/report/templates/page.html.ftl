<#-- What every web page shares: its frame, and how verdicts, tables and figures look. -->
<#assign verdicts = ["match", "close", "differs", "needs-data", "not-computed", "input"]>
<#assign signs = {"match": "✓", "close": "≈", "differs": "✗", "needs-data": "○", "not-computed": "∅", "input": "▸"}>
<#assign meanings = {
  "match": "ours rounds to the printed digits, or the statement holds",
  "close": "within 5%, one unit of the last digit or two simulation standard errors, unless the claim sets a tighter bound",
  "differs": "neither",
  "needs-data": "a source file is absent",
  "not-computed": "the cell is illegible, the case infeasible or a stage failed",
  "input": "fed in or aimed at, and never counted as reproduced"}>

<#function words verdict><#return verdict?replace("-", " ")></#function>
<#function plural count noun><#return count + " " + noun + (count == 1)?then("", "s")></#function>

<#macro frame title overrides>
<#local body><#nested></#local>
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<meta name="generator" content="Reprise">
<title>${title}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${katex}/katex.min.css">
<#if body?markup_string?contains('class="math')>
<script src="${katex}/katex.min.js"></script>
</#if>
<style>
<#include "style.css" parse=false>
</style>
</head>
<body>
<#if overrides?has_content>
<p class="overrides" role="note"><strong>Not the project’s own parameters.</strong> Made with
<#list overrides as name, value> <code>--set ${name}=${value}</code></#list>.</p>
</#if>
${body}
<script>
<#include "script.js" parse=false>
</script>
</body>
</html>
</#macro>

<#macro sign verdict><span class="sign ${verdict}" role="img" aria-label="${words(verdict)}">${signs[verdict]}</span></#macro>

<#macro bar tally>
<div class="bar" aria-hidden="true"><#list tally.counts as count><#if count gt 0><span class="${verdicts[count?index]}" style="flex-grow:${count}" title="${count} ${words(verdicts[count?index])}"></span></#if></#list></div>
</#macro>

<#macro verdictHeadings>
<#list verdicts as verdict><th scope="col" class="number" title="${meanings[verdict]}"><@sign verdict/> ${words(verdict)}</th></#list>
</#macro>

<#macro counts tally>
<#list tally.counts as count><td class="number<#if count == 0> zero</#if>">${count}</td></#list>
</#macro>

<#-- Counts by basis. The last tally is the sum, which one basis alone does not need. -->
<#macro tallyTable tallies>
<div class="scroll"><table class="tally">
<thead><tr><th scope="col" class="label">Basis</th><@verdictHeadings/></tr></thead>
<tbody>
<#list tallies as tally><#if tally?has_next || tallies?size gt 2>
<tr<#if !tally?has_next> class="sum"</#if>><th scope="row" class="label">${tally.basis}</th><@counts tally/></tr>
</#if></#list>
</tbody></table></div>
</#macro>

<#macro gapList gaps folded=false>
<ul class="gaps">
<#list gaps as gap>
<#local what><#if gap.claims gt 0><strong>${plural(gap.claims, "claim")}</strong>: <#else>Other results: </#if>${gap.names?join(", ")}</#local>
<#local why><#list gap.reasons as reason><small>${reason}</small></#list></#local>
<li><#if folded><details><summary>${what}</summary>${why}</details><#else>${what}${why}</#if></li>
</#list>
</ul>
</#macro>

<#macro heading caption>
<#if caption.name?has_content><figcaption><strong>${caption.name}<#if caption.title?has_content>.</#if></strong> ${caption.title}</figcaption></#if>
</#macro>

<#-- In a list of claims, the notes on each take a line of their own, as wide as the table. -->
<#macro row cells tag inList=false>
<#local below = inList && cells[0].aside?has_content>
<tr><#list cells as cell><${tag} class="${cell.role}<#if cell.isShort> short</#if><#if cell.claim??> ${cell.claim.verdict}<#if !cell.claim.isCounted> uncounted</#if><#elseif tag == "th" && !cell.text?has_content> empty</#if>"<#rt>
<#if cell.span gt 1> colspan="${cell.span}"</#if><#t>
<#if cell.claim??> data-verdict="${cell.claim.verdict}" data-basis="${cell.claim.basis}" title="${cell.claim.hint}"</#if>><#t>
<#if cell.role == "verdict"><@sign cell.claim.verdict/> ${cell.text}<#t>
<#elseif cell.claim??>${cell.text}<span class="marks"><@sign cell.claim.verdict/><#if cell.markers?has_content><sup>${cell.markers}</sup></#if></span><#t>
<#else>${cell.text}<#if cell.markers?has_content><sup class="marker">${cell.markers}</sup></#if></#if><#t>
<#if cell.aside?has_content && !(below && cell?is_first)><small>${cell.aside}</small></#if></${tag}></#list></tr><#lt>
<#if below><tr><td class="label remarks" colspan="${cells?size}"><small>${cells[0].aside}</small></td></tr></#if>
</#macro>

<#macro table sheet>
<#local inList = sheet.isList>
<figure class="table"<#if sheet.caption.id?has_content> id="${sheet.caption.id}"</#if>>
<@heading sheet.caption/>
<div class="scroll" tabindex="0"><table<#if sheet.verdicts?has_content> class="printed-table"<#elseif inList> class="list"</#if>>
<#list sheet.head><thead><#items as cells><@row cells "th"/></#items></thead></#list>
<#list sheet.groups as group><tbody><#list group as cells><@row cells "td" inList/></#list></tbody></#list>
</table></div>
<div class="notes">
<#if sheet.caption.text?has_content><p>${sheet.caption.text}</p></#if>
<#list sheet.notes as note><p><#if note.marker?has_content><sup>${note.marker}</sup> </#if>${note.text}</p>
</#list>
<#if sheet.downloads>
<p class="key"><#list sheet.verdicts as verdict><span title="${meanings[verdict]}"><@sign verdict/> ${words(verdict)}</span> </#list><a class="tool" href="tables/${sheet.caption.id}.csv" download>CSV</a></p>
</#if>
</div>
</figure>
</#macro>

<#macro outlines all>
<#list all as o><path d="${o.svg}" class="${o.filled?then("fill", "stroke")} ${o.colour}"<#if !o.filled> stroke-width="${o.width}"</#if><#if o.opacity lt 1> opacity="${o.opacity}"</#if><#if o.dash?has_content> stroke-dasharray="${o.dash?join(" ")}"</#if>/>
</#list>
</#macro>

<#macro legend keys>
<#list keys><ul class="legend"><#items as key>
<li><svg viewBox="0 0 ${key.swatch.width} ${key.swatch.height}" aria-hidden="true"><@outlines key.swatch.data/></svg>${key.label}</li>
</#items></ul></#list>
</#macro>

<#macro plot panel>
<#local d = panel.drawing>
<#local clip = {"x": d.area.x - 3, "y": d.area.y - 3, "width": d.area.width + 6, "height": d.area.height + 6}>
<div class="plot">
<#if panel.title?has_content><div class="plot-title">${panel.title}</div></#if>
<div class="up<#if panel.upWraps> long</#if>"><span>${panel.up}</span></div>
<svg viewBox="0 0 ${d.width} ${d.height}" role="img" aria-label="${panel.description}">
<@outlines d.frame/>
<svg x="${clip.x}" y="${clip.y}" width="${clip.width}" height="${clip.height}" viewBox="${clip.x} ${clip.y} ${clip.width} ${clip.height}">
<@outlines d.data/>
</svg>
<#list d.labels as label><text class="${label.side}" x="${label.x}" y="${label.y}"<#if label.side == "slanted"> transform="rotate(-35 ${label.x} ${label.y})"</#if>>${label.text}</text>
</#list>
</svg>
<div class="across">${panel.across}</div>
<@legend panel.legend/>
</div>
</#macro>

<#macro figure shown headline=false>
<figure class="figure"<#if !headline> id="${shown.caption.id}"</#if>>
<@heading shown.caption/>
<#if shown.vector??><a href="${shown.vector}" title="The figure as PDF"></#if><#if shown.image??><img src="${shown.image}" alt="${shown.caption.plain}"></#if><#if shown.vector??></a></#if>
<#list shown.panels><div class="plots columns-${shown.columns}"><#items as panel><@plot panel/></#items></div></#list>
<@legend shown.legend/>
<div class="notes">
<#if shown.caption.text?has_content><p>${shown.caption.text}</p></#if>
<#list shown.notes as note><p>${note}</p></#list>
<#if !headline><#list shown.sources><p class="key tool">Made by<#if shown.sources?size gt 1> queries</#if><#items as source> <a href="${source}">${(shown.sources?size gt 1)?then(source?counter, "this query")}</a></#items></p></#list></#if>
</div>
</figure>
</#macro>
