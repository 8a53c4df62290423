<#import "parts.tex.ftl" as parts>
<@parts.table table/>
