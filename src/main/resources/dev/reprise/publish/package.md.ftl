<#macro table head rows>
| ${head?join(" | ")} |
|<#list head as unused>---|</#list>
<#list rows as row>
| ${row?join(" | ")} |
</#list>
</#macro>
# ${title}

This replication package holds the pipeline, the data that may be shared, and the results. The reports start
at `results/reports/index.html`.

## Instructions

With Reprise installed, in this folder:

    reprise verify    # recomputes everything in a temporary folder, and compares it with results/
    reprise run       # recomputes everything into derived/ and reports/

`verify` accepts a difference of ${tolerance} in a number, relative for numbers above 1. It reports stages
whose data is absent as not checked. To check those too, put their files under `raw-data/`.

## Data availability and citations

<#if data?has_content>
<@table ["File under raw-data/", "Availability", "Source", "Terms", "SHA-256"] data/>
<#else>
No data file was read.
</#if>
<#if withheld?has_content>

The outputs of these stages hold rows of restricted data, and are left out: ${withheld?join(", ")}.
</#if>
<#if lacking?has_content>

Some stages were not computed, because their data was absent:

<#list lacking as message>
- ${message}
</#list>
</#if>

## Which stage makes each exhibit

<#if exhibits?has_content>
<@table ["Study", "Exhibit", "Title", "Stages"] exhibits/>

</#if>
Each study's `provenance.html` gives the query, stages and parameters behind every table, figure and number.

## Software

<@table ["Program", "Version"] software/>

## Random seeds

<#if seeds?has_content>
<@table ["Stage", "Parameter", "Value"] seeds/>

</#if>
SQL's `random()` has a fixed seed. A command stage's script sets its own.

## Hardware and run time

The package was made on ${hardware}. Its stages took ${seconds} s in all.

## Files

`SHA256SUMS` has the checksum of each. Tables under `results/` are Parquet files, named after their stages.

<#list files as file>
- ${file}
</#list>
