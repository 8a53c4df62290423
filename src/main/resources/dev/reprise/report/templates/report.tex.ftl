<#import "parts.tex.ftl" as parts>
% Written by Reprise. Compile it here with pdflatex; one pass is enough.
\documentclass[11pt,a4paper]{article}
\usepackage[T1]{fontenc}
\usepackage[utf8]{inputenc}
\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
\usepackage[hmargin=2.4cm,vmargin=2.6cm]{geometry}
\input{preamble}
\input{results}

% The same results give the same PDF.
\ifdefined\pdfinfoomitdate\pdfinfoomitdate=1\pdftrailerid{}\pdfsuppressptexinfo=-1\pdfcompresslevel=3\fi
\renewcommand{\reprisecaption}[3]{{\small\textbf{#1\ifx\relax#2\relax\else.\fi}\enspace#2\par}\medskip}
\renewcommand{\reprisecontinued}[1]{{\small\textbf{#1}, continued\par}\medskip}
\makeatletter
\newcommand{\reprisestart}[1]{\setcounter{\@enumctr}{#1}}
\makeatother
% A table or figure that does not fit floats to the next page, and the text fills this one. All
% share one queue, so they keep their order. A new page begins if more than three are waiting.
\makeatletter
\newcount\reprisewaiting
\newcommand{\reprisecatchup}{\par\global\reprisewaiting=0
  {\def\@elt##1{\global\advance\reprisewaiting 1 }\@deferlist}%
  \ifnum\reprisewaiting>3 \null\newpage\fi}
\renewenvironment{figure}[1][]{\reprisecatchup\@float{figure}[!htbp]}{\end@float}
\let\table\figure \let\endtable\endfigure
\setlength{\@fptop}{0pt}\setlength{\@fpsep}{2.5em}
\makeatother
\renewcommand{\floatpagefraction}{.8}
\setlength{\intextsep}{1.5em plus .5em}\setlength{\floatsep}{2em plus .5em}
\setlength{\emergencystretch}{4em}
\tolerance=2000
\widowpenalty=10000
\clubpenalty=10000

\begin{document}
<#if article.overrides?has_content>
\noindent\fbox{\parbox{\dimexpr\linewidth-2\fboxsep-2\fboxrule}{\raggedright\textbf{Not the project's own parameters.} Made with
<#list article.overrides as name, value>\texttt{${"--set"} ${name}=${value}}<#sep> </#list>.}}
</#if>
\begin{center}
{\small\scshape Replication report\par}\medskip
{\LARGE ${article.title}\par}
<#if article.paper?has_content>
\bigskip
${article.paper}
</#if>
\end{center}
<#if article.notice?has_content>
\begin{quote}\small\itshape ${article.notice}\end{quote}
</#if>
<#include "conclusions.tex.ftl">
<#if article.finding?has_content>
\begin{abstract}\noindent
${article.finding}\end{abstract}
</#if>

<#if article.tallies?has_content>
\begin{center}\small
\reprisefit{\begin{tabular}{@{}lrrrrrr@{}}
\toprule
Basis<#list parts.verdicts as verdict> & \reprisesign{${verdict}} ${parts.words(verdict)}</#list> \\
\midrule
<#list article.tallies as tally>
<#if tally?has_next || article.tallies?size gt 2>
<#if !tally?has_next>\midrule </#if>${tally.basis}<#list tally.counts as count> & ${count}</#list> \\
</#if>
</#list>
\bottomrule
\end{tabular}}\par\smallskip
\parbox{.86\linewidth}{\footnotesize Verdicts on ${parts.plural(article.tallies?last.total, "claim")}. \emph{Match}: ours rounds to
the printed digits, or the statement holds. \emph{Close}: within 5\%, one unit of the last digit or two simulation standard
errors, unless the claim sets a tighter bound. An \emph{input} is fed in or aimed at. Ours rests on the paper's own recipe
(\emph{stated}), a definition recovered by trying (\emph{fitted}), substitute data (\emph{stand-in}) or our own assumptions
(\emph{assumed}).<#if article.differences?has_content> The claims that differ amount to ${parts.plural(article.differences?size, "finding")}.</#if><#rt>
<#assign uncounted = article.tallies?last.uncounted><#t>
<#if uncounted gt 0> Not counted: ${parts.plural(uncounted, "more claim")} that could not have failed or ${(uncounted == 1)?then("repeats", "repeat")} another.</#if>}
\end{center}
</#if>

<#macro place sheet>
<#if sheet.caption.id?has_content>
\input{tables/${sheet.caption.id?no_esc}}

<#else>
<@parts.table sheet/>
</#if>
</#macro>
<#list article.body as part>
<#if part.kind == "heading">
\${["", "sub", "subsub"][part.level - 1]}section[]{${part.text}}

<#elseif part.kind == "table">
<@place part.table/>
<#elseif part.kind == "figure">
\input{figures/${part.figure.caption.id?no_esc}}

<#else>
${part.text}<#t>
</#if>
</#list>
<#if article.differences?has_content>
\section{Claims that differ}
\begin{itemize}\small
<#list article.differences as difference>
\item{} <#if difference.title?has_content>\textbf{${difference.title}.} ${difference.exhibit}<#else>\textbf{${difference.exhibit}}</#if>, ${difference.count} of ${parts.plural(difference.among, "claim")}<#if difference.examples?size lt difference.count>, among them:<#else>.</#if>
<#list difference.examples as example>${example} </#list>\textcolor{reprisegrey}{${difference.note}}
</#list>
\end{itemize}
</#if>
<#if article.gaps?has_content>
\section{What is missing}
\begin{itemize}\small\raggedright
<#list article.gaps as gap>
\item{} <#if gap.claims gt 0>\textbf{${parts.plural(gap.claims, "claim")}}: <#else>Other results: </#if>${gap.names?join(", ")}\par
{\footnotesize\color{reprisegrey}<#list gap.reasons as reason>${reason}\par </#list>}
</#list>
\end{itemize}
</#if>
<#if article.further?has_content>
\section{Printed beside ours}
% No text is left to fill the pages, so these tables stay in place, and lists run on.
\renewenvironment{table}[1][]{\par\addvspace{1.5em}\noindent\begin{minipage}{\linewidth}}{\end{minipage}\par\addvspace{1.5em}}
<#list article.further as sheet>
<#if sheet.isList && parts.runOn??><@parts.runOn sheet/><#else><@place sheet/></#if>
</#list>
</#if>
\end{document}
