<#macro table head rows>
| ${head?join(" | ")} |
|<#list head as unused>---|</#list>
<#list rows as row>
| ${row?join(" | ")} |
</#list>
</#macro>
# ${title}

This replication package holds the pipeline, the data that may be shared, and the results.
<#if reports?has_content>
The reports start at `${reports?join("`, `")}`.
</#if>

## Instructions

With Reprise installed, in this folder:

    reprise verify    # recomputes everything in a temporary folder, and compares it with results/
    reprise run       # recomputes everything into derived/ and reports/

`verify` compares every table and every output of a command, and ignores the dates and times in them. It accepts a
relative difference of ${tolerance} in a number, and in a table the same absolute difference. It reports stages whose
data is absent as not checked. To check those too, put their files under `raw-data/`.

## Data availability and citations

<#if data?has_content>
<@table ["File under raw-data/", "Availability", "Source", "Terms", "SHA-256"] data/>
</#if>
<#if commandData?has_content>
<#if data?has_content>

</#if>
Commands read these files:

<@table ["File", "Availability", "Read by", "SHA-256"] commandData/>
</#if>
<#if !data?has_content && !commandData?has_content>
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
<#if reports?has_content>
The `provenance.html` beside each report gives the query, stages and parameters behind every table, figure and number.
</#if>
A stage's tables and files are under `results/`, by its name, and `pipeline.yaml` says how it makes them.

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
