<#import "page.html.ftl" as page>
<@page.figure figure true/>
