// The heading of a page, and its lists of cells.

/** `summary` is a sentence on what was found. */
function drawTop(summary) {
  const solved = report.status === "solved";
  const status = report.status.replaceAll("_", " ");
  document.title = `${report.title}: ${report.model}`;
  d3.select("#model").text(report.model);
  d3.select("h1").text(report.title);
  d3.select("#status").text(status).classed("solved", solved);
  d3.select("#summary").text(summary);
  const figures = d3.select("#figures").selectAll("div").data(Object.entries(report.figures)).join("div");
  figures.append("dt").text(([name]) => name);
  figures.append("dd").text(([name, value]) =>
    (Number.isSafeInteger(value) ? whole(value) : rounded(value, name === "objective" ? 8 : 3)));
  d3.select("#warnings").selectAll("p").data([
    !solved && `Not solved (${status}). This page shows the last iterate, which may be far from the optimum.`,
    ...report.warnings,
  ].filter(Boolean)).join("p").attr("class", "warning").text(text => text);
}

/** Fills a section's table with a row for each item: texts, which are cut to fit, and then numbers. */
function fillList(section, items, cells) {
  const rows = section.select("tbody").selectAll("tr").data(items).join("tr");
  rows.selectAll("td").data(cells).join("td")
    .attr("class", cell => (typeof cell === "string" ? "name" : "value"))
    .attr("title", cell => (typeof cell === "string" ? cell : null))
    .text(cell => (typeof cell === "string" ? cell : rounded(cell, 4)));
  section.select(".list").property("hidden", items.length === 0);
  return rows;
}
