% Written by Reprise. \input this in your preamble to use the files in tables/ and figures/.
\usepackage{amsmath,amssymb,array,booktabs,graphicx,xcolor,pgf}

% Okabe and Ito's colours, which stay apart for colour-blind readers.
<#list {"c0": "0072B2", "c1": "D55E00", "c2": "009E73", "c3": "CC79A7", "c4": "E69F00", "c5": "56B4E9", "c6": "222222",
        "grid": "DDDDDD", "ink": "000000", "grey": "5A5A5A"} as name, colour>
\definecolor{reprise${name}}{HTML}{${colour}}
</#list>

% Where report.tex lies, seen from your paper, with a final slash. Only pictures need it.
\providecommand{\reprisefolder}{}
% The report's name for a table or figure, its title and its id. Your paper numbers it itself.
\providecommand{\reprisecaption}[3]{\caption{#2}\label{#3}}
\providecommand{\reprisecontinued}[1]{{\small\emph{Continued}\par}\medskip}

% Shrinks a box that is wider than the line or taller than the page.
\newsavebox{\reprisebox}
\newcommand{\repriseshrink}[2]{\sbox{\reprisebox}{#2}%
  \ifdim\wd\reprisebox>\dimexpr#1\relax\sbox{\reprisebox}{\resizebox{\dimexpr#1-.1pt\relax}{!}{\usebox{\reprisebox}}}\fi
  \ifdim\dimexpr\ht\reprisebox+\dp\reprisebox\relax>.85\textheight
    \sbox{\reprisebox}{\resizebox*{!}{.85\textheight}{\usebox{\reprisebox}}}\fi
  \usebox{\reprisebox}}
\newcommand{\reprisefit}[1]{\repriseshrink{\linewidth}{#1}}
\newcommand{\repriseequation}[1]{\repriseshrink{\linewidth-3.5em}{$\displaystyle#1$}}
% A heading that wraps only if it is wider than its room.
\newcommand{\reprisewrap}[3]{\sbox{\reprisebox}{#3}%
  \ifdim\wd\reprisebox>#1\parbox[b]{#1}{#2\hspace{0pt}\strut#3\strut}\else\usebox{\reprisebox}\fi}
% A table, given its columns and rows: spread towards the line's width, or shrunk to it.
\newlength{\reprisewidth}
\newcommand{\reprisetable}[2]{\sbox{\reprisebox}{\begin{tabular}{@{}#1@{}}#2\end{tabular}}%
  \reprisewidth=\ifdim\wd\reprisebox>.55\linewidth\linewidth\else.7\linewidth\fi
  \ifdim\wd\reprisebox>\linewidth\resizebox{\dimexpr\linewidth-.1pt\relax}{!}{\usebox{\reprisebox}}%
  \else\begin{tabular*}{\reprisewidth}{@{\extracolsep{\fill}}#1@{}}#2\end{tabular*}\fi}
% A tick's label, to the left of a point or below it. A \pgftext for each would be far slower.
\newcommand{\repriseleft}[3]{\sbox0{#3}\rlap{\kern\dimexpr#1-\wd0\relax\raise\dimexpr#2-.5\ht0+.5\dp0\relax\box0}}
\newcommand{\reprisebelow}[3]{\sbox0{#3}\rlap{\kern\dimexpr#1-.5\wd0\relax\raise\dimexpr#2-\ht0\relax\box0}}
\newcommand{\reprisenotes}[2]{\par\smallskip\begin{minipage}{#1}\footnotesize\raggedright#2\end{minipage}}
\newcommand{\repriseaside}[1]{\par{\footnotesize\color{reprisegrey}#1\par}\vspace*{-\baselineskip}\vspace{2pt}\mbox{}}
\newcommand{\reprisesign}[1]{\makebox[.9em]{\csname reprise:#1\endcsname}}
<#list {"match": r"\color{reprisec2}\checkmark", "close": r"\color{reprisec0}\approx", "differs": r"\color{reprisec1}\pmb{\times}",
        "needs-data": r"\circ", "not-computed": r"\varnothing", "input": r"\triangleright"} as verdict, sign>
\expandafter\def\csname reprise:${verdict}\endcsname{\ensuremath{${sign?no_esc}}}
</#list>
