<#macro outlines all>
<#local style = "">
<#list all as o>
<#local next = [o.colour, o.opacity, o.width, o.dash?join(" ")]?join(" ")>
<#if next != style>
<#local style = next>
\pgfsetcolor{reprise${o.colour}}\pgfsetfillopacity{${o.opacity}}\pgfsetlinewidth{${o.width}pt}\pgfsetdash{<#list o.dash as length>{${length}pt}</#list>}{0pt}%
</#if>
${o.pgf?no_esc}\pgfusepathq${o.filled?then("fill", "stroke")}
</#list>
</#macro>
<#macro box x y width height>\pgfpathrectangle{\pgfqpoint{${x}pt}{${y}pt}}{\pgfqpoint{${width}pt}{${height}pt}}</#macro>
<#macro legend keys>
<#list keys as key>
\begin{pgfpicture}<@box 0 1.5 key.swatch.width 5/>\pgfusepath{use as bounding box}%
<@outlines key.swatch.data/>
\end{pgfpicture}~\reprisewrap{.8\linewidth}{\raggedright}{${key.label}}<#sep>\hspace{1.2em plus .5em}</#sep>%
</#list>
</#macro>
<#macro plot panel>
<#local d = panel.drawing>
<#local bottom = d.height - d.area.y - d.area.height>
\begin{minipage}[t]{${0.995 / figure.columns}\linewidth}\centering\footnotesize
<#if panel.title?has_content>
\strut\emph{${panel.title}}\par
</#if>
\reprisefit{\raisebox{${bottom}pt}{\rotatebox{90}{\parbox[b]{${d.area.height + 6}pt}{\centering\hspace{0pt}${panel.up}}}}\,%
\begin{pgfpicture}<@box 0 0 d.width d.height/>\pgfusepath{use as bounding box}\pgfsetroundjoin
\begin{pgfscope}
<@outlines d.frame/>
<@box d.area.x - 3, bottom - 3, d.area.width + 6, d.area.height + 6/>\pgfusepath{clip}%
<@outlines d.data/>
\end{pgfscope}
\pgftext[left,base]{%
<#list d.labels?filter(label -> label.side != "slanted") as label>
\reprise${label.side}{${label.x}pt}{${d.height - label.y}pt}{${label.text}}%
</#list>
}%
<#list d.labels?filter(label -> label.side == "slanted") as label>
\pgftext[right,top,at=\pgfqpoint{${label.x}pt}{${d.height - label.y}pt},rotate=35]{${label.text}}%
</#list>
\end{pgfpicture}}\par
{\leftskip=${d.area.x}pt plus 1fil\relax\hspace{0pt}${panel.across}\par}
<#if panel.legend?has_content>
\smallskip
{\leftskip=1em plus 1fil\rightskip=\leftskip
<@legend panel.legend/>
\par}
</#if>
\end{minipage}%
</#macro>
\begin{figure}[!htbp]
\centering
\reprisecaption{${figure.caption.name}}{${figure.caption.title}}{${figure.caption.id?no_esc}}
\reprisefit{\begin{minipage}{\linewidth}\centering
<#if figure.image??>
\includegraphics[width=\linewidth,height=.45\textheight,keepaspectratio]{\reprisefolder ${(figure.vector!figure.image)?no_esc}}\par
</#if>
<#list figure.panels?chunk(figure.columns) as panels>
<#list panels as panel><@plot panel/></#list>
\par\vspace{${panels?has_next?then(11, 5)}pt}
</#list>
<#if figure.legend?has_content>
{\footnotesize
<@legend figure.legend/>
\par}
</#if>
<#if figure.caption.text?has_content || figure.notes?has_content>
\reprisenotes{\linewidth}{${figure.caption.text}<#list figure.notes as note>\par ${note}</#list>}
</#if>
\end{minipage}}
\end{figure}
