<#-- The main claims, with which a report opens. Each is a box of its own, so a page may end between two. -->
<#import "parts.tex.ftl" as parts>
<#macro line says printed ours verdict>
\noindent\parbox[t]{.56\linewidth}{\raggedright ${says}\strut}\hfill\parbox[t]{.13\linewidth}{\raggedleft\hspace{0pt}${printed}}\hfill
\parbox[t]{.14\linewidth}{\raggedleft\hspace{0pt}${ours}}\hfill\parbox[t]{.14\linewidth}{\raggedright\ ${verdict}}\par
</#macro>
<#if article.conclusions.claims?has_content>
<#assign conclusions = article.conclusions>
\medskip\noindent\textbf{${conclusions.summary}}<#if conclusions.withheld gt 0> ${parts.plural(conclusions.withheld, "passage")} of the text ${(conclusions.withheld == 1)?then("is", "are")} withheld.</#if>\par
{\small\medskip\hrule height .8pt\smallskip
<@line "The paper says" "Printed" "Ours" "Verdict"/>
<#list conclusions.claims as claim>
\smallskip\hrule height ${claim?is_first?then(".5", ".1")}pt\smallskip
<#assign says>${claim.says}\par{\footnotesize\color{reprisegrey}<#if claim.evidence?has_content>${claim.evidence}\par </#if>${claim.exhibit}<#list claim.tags as tag>; ${tag}</#list>\strut\par}\vspace{-\baselineskip}</#assign>
<#assign verdict>\reprisesign{${claim.verdict}} ${parts.words(claim.verdict)}</#assign>
<@line says claim.printed claim.ours verdict/>
</#list>
\smallskip\hrule height .8pt}\medskip
</#if>
