@import templatia.benchmarks.jobs.HtmlTable
@param HtmlTable.Page page
<h1>${page.title()}</h1><table>@for(HtmlTable.Row row : page.rows())<tr><td>${row.id()}</td><td>${row.name()}</td><td>${row.note()}</td><td>${row.stock()}</td><td>@if(row.sale())<b>Sale</b>@endif</td></tr>@endfor</table>