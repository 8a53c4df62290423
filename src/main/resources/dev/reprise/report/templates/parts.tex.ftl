<#-- How verdicts and tables look in LaTeX. -->
<#assign verdicts = ["match", "close", "differs", "needs-data", "not-computed", "input"]>
<#function words verdict><#return verdict?replace("-", " ")></#function>
<#function plural count noun><#return count + " " + noun + (count == 1)?then("", "s")></#function>

<#macro markers cell><#if cell.markers?has_content>\textsuperscript{\itshape ${cell.markers}}</#if></#macro>

<#macro heading cells layout padded>
<#local column = 0>
<#local rules = []>
<#list cells as cell>
<#local room = -1.1>
<#list layout.widths[column..*cell.span] as width><#local room += width + 1.1></#list>
<#local side = {"label": ["l", "raggedright"], "group": ["c", "centering"]}[cell.role]!["r", "raggedleft"]>
<#if cell.role == "group" && cell.text?has_content><#local rules += [(column + 1) + "-" + (column + cell.span)]></#if>
<#local column += cell.span>
\multicolumn{${cell.span}}{<#if cell?is_first>@{\extracolsep{\fill}}</#if>${side[0]}<#if cell?is_last>@{}</#if>}{\reprisewrap{${room}em}{\${side[1]}}{${cell.text}<@markers cell/>}<#if padded && cell.role == "number">\hspace{1.3em}</#if>}<#sep> & </#sep><#t>
</#list>
 \\ <#list rules as rule>\cmidrule(lr){${rule}}</#list>
</#macro>

<#macro row cells padded asides=true>
<#list cells as cell>
<#if cell.role == "panel">\multicolumn{${cell.span}}{@{}l@{}}{\rule{0pt}{2.8ex}\emph{${cell.text}}}<#t>
<#elseif cell.role == "verdict">\reprisesign{${cell.claim.verdict}} ${cell.text}<#if cell.aside?has_content>\repriseaside{${cell.aside}}</#if><#t>
<#elseif cell.role == "label">${cell.text}<@markers cell/><#if asides && cell.aside?has_content>\repriseaside{${cell.aside}}</#if><#t>
<#else>
<#if cell.role == "number">${cell.text}<#elseif cell.text?has_content>\textcolor{reprisegrey}{<#if cell.role == "beside">\itshape </#if>${cell.text}}</#if><#t>
<#if cell.claim??>\makebox[1.3em][l]{\,\reprisesign{${cell.claim.verdict}}<@markers cell/>}<#elseif padded && cell.role != "tag">\hspace{1.3em}</#if><#t>
</#if>
<#sep> & </#sep><#t>
</#list>
 \\
</#macro>

<#macro notes sheet>
<#if sheet.caption.text?has_content>${sheet.caption.text}\par</#if>
<#list sheet.notes as note><#if note.marker?has_content>\textsuperscript{\itshape ${note.marker}}\,</#if>${note.text}\par
</#list>
</#macro>

<#macro table sheet>
<#local layout = sheet.layout>
<#local named = sheet.caption.name?has_content>
<#local padded = sheet.verdicts?has_content>
<#list layout.pages as groups>
<#if named>
\begin{table}[!htbp]
\centering
<#if groups?is_first>
\reprisecaption{${sheet.caption.name}}{${sheet.caption.title}}{${sheet.caption.id?no_esc}}
<#else>
\reprisecontinued{${sheet.caption.name}}
</#if>
<#else>
\begin{center}
</#if>
\reprisefit{\begin{minipage}{\linewidth}\centering\small\setlength{\tabcolsep}{${padded?then(".35", ".55")}em}%
\reprisetable{${layout.columns?no_esc}}{%
\toprule
<#list sheet.head as cells><@heading cells layout padded/></#list>
<#if sheet.head?has_content>
\midrule
</#if>
<#list groups as group>
<#list group as cells><@row cells padded/></#list>
<#if group?has_next && (group?size gt 1 && group[0][0].role != "panel" || group?size gt 2 || layout.columns?contains("p{"))>
\addlinespace[3pt]
</#if>
</#list>
\bottomrule}
<#if groups?is_last && (sheet.caption.text?has_content || sheet.notes?has_content || padded)>
\reprisenotes{\reprisewidth}{<@notes sheet/><#t>
<#list sheet.verdicts as verdict>\reprisesign{${verdict}}~${words(verdict)}<#sep>\quad </#list>}
</#if>
\end{minipage}}
\end{${named?then("table", "center")}}
</#list>
</#macro>

<#-- A list of claims that a page may end within: each row is a table of its own, with fixed columns. -->
<#macro runOn sheet>
<#local numbers = sheet.head[0]?size gt 3>
<#local left = r">{\raggedright\arraybackslash\hspace{0pt}}p">
<#local right = r">{\raggedleft\arraybackslash\hspace{0pt}}p{6em}">
<#local columns = left + r"{\dimexpr\linewidth-" + numbers?then(27.8, 14) + "em}" + numbers?then(right + right, "") + left + "{8em}" + left + "{4.1em}">
\par\addvspace{1.5em}\begingroup
\vbox{\centering\reprisecaption{${sheet.caption.name}}{${sheet.caption.title}}{${sheet.caption.id?no_esc}}}\nobreak
\small\setlength{\tabcolsep}{.45em}\setlength{\parindent}{0pt}\hrule height .8pt\nobreak
<#list sheet.head + sheet.groups?map(group -> group[0]) as cells>
\vskip3pt\nointerlineskip\hbox{\begin{tabular}{@{}${columns?no_esc}@{}}<@row cells false false/>\end{tabular}}<#if cells?is_first>\nobreak\vskip3pt\hrule\nobreak</#if>
<#if cells[0].aside?has_content>
\nobreak\nointerlineskip\vbox{\footnotesize\raggedright\textcolor{reprisegrey}{\strut ${cells[0].aside}\strut}}
</#if>
</#list>
\nobreak\vskip3pt\hrule height .8pt
<#if sheet.caption.text?has_content || sheet.notes?has_content>
\nobreak\smallskip\footnotesize\raggedright
<@notes sheet/>
</#if>
\endgroup\par\addvspace{1.5em}
</#macro>
