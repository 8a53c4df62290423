% Written by Reprise: each named result as \result{name} and as a macro of its own.
\providecommand{\result}[1]{\ifcsname result:\detokenize{#1}\endcsname\csname result:\detokenize{#1}\endcsname\else\textbf{??}\fi}
<#list article.results as result>
\expandafter\def\csname result:\detokenize{${result.name?no_esc}}\endcsname{${result.value}}
<#if result.macro?has_content>
\def\${result.macro?no_esc}{${result.value}}
</#if>
</#list>
