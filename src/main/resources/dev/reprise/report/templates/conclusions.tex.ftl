<#-- The main claims, with which a report opens. A page may end between two of them. -->
<#import "parts.tex.ftl" as parts>
<#macro line says printed ours verdict>
\noindent\parbox[t]{.5\linewidth}{\raggedright ${says}\strut}\hfill\parbox[t]{.14\linewidth}{\raggedleft\hspace{0pt}${printed}\strut}\hfill
\parbox[t]{.15\linewidth}{\raggedleft\hspace{0pt}${ours}\strut}\hfill\parbox[t]{.16\linewidth}{\raggedright ${verdict}}\par\nobreak
</#macro>
<#assign conclusions = article.conclusions>
<#if conclusions.claims?has_content>
\medskip\noindent\textbf{${conclusions.summary}}<#if conclusions.withheld gt 0> ${parts.plural(conclusions.withheld, "passage")} of the text ${(conclusions.withheld == 1)?then("is", "are")} withheld.</#if>\par
{\small\medskip\hrule height .8pt\smallskip
<@line "The paper says" "Printed" "Ours" "Verdict"/>
<#list conclusions.claims as claim>
\vskip2pt\hrule height ${claim?is_first?then(".5", ".1")}pt\vskip4pt
<#assign verdict>\reprisesign{${claim.verdict}} ${parts.words(claim.verdict)}<#if claim.tags?seq_contains("no evidence")>, but no evidence</#if></#assign>
<@line claim.says claim.printed claim.ours verdict/>
{\footnotesize\raggedright\noindent\textcolor{reprisegrey}{<#if claim.evidence?has_content>${claim.evidence} </#if>${claim.exhibit}<#list claim.tags as tag>; ${tag}</#list>\strut}\par}\penalty0
</#list>
\nobreak\vskip2pt\hrule height .8pt}\medskip
</#if>
