// The table of the strongest edges, overall or of the variable in focus. A joint model has a column for each data set.

const MAX_ROWS = 200;

function drawEdgeTable(set, focus, choose) {
  const section = d3.select("#edges");
  const joint = dataSets.length > 1;
  const edges = focus === null ? set.edges : set.edges.filter(edge => edge.i === focus || edge.j === focus);
  const total = focus === null ? set.edgeCount : edges.length;
  const largest = d3.max(dataSets, each => Math.abs(each.edges[0]?.value));
  const subject = focus === null ? "Partial correlations" : `The edges of ${names[focus]}`;
  section.select(".lead").text(subject + (joint ? ", in each data set." : ", the largest in size first."));
  d3.select("#clear").property("hidden", focus === null).on("click", () => choose(null));

  const head = section.select("thead").text("").append("tr");
  head.append("th").text(focus === null ? "Between" : "With");
  dataSets.forEach((each, k) => head.append("th").attr("class", "value").classed("current", joint && each === set)
    .attr("title", each.label).text(joint ? k + 1 : "Value"));

  const rows = section.select("tbody").text("").selectAll("tr").data(edges.slice(0, MAX_ROWS)).join("tr");
  rows.append("td").attr("class", "pair-names").append("div").selectAll("button")
    .data(edge => [edge.i, edge.j].filter(variable => variable !== focus)).join("button")
    .attr("title", variable => names[variable]).on("click", (_, variable) => choose(variable))
    .call(button => button.append("i").style("background", clusterColour))
    .append("span").text(variable => names[variable]);
  const room = section.node().clientWidth - 56 - 62 * dataSets.length - (report.resamples ? 110 : 0);
  const widest = d3.max(rows.data(), ({i, j}) => Math.max(textWidth(names[i], 13), textWidth(names[j], 13)));
  section.classed("stacked", focus !== null || widest + 26 > room / 2);
  for (const each of dataSets) {
    const value = edge => each.partial(edge.i, edge.j);
    rows.append("td").attr("class", "value").classed("current", each === set)
      .style("background", edge => diverging(0.45 * value(edge) / largest))
      .text(edge => (value(edge) === 0 ? "·" : Math.abs(value(edge)) < 5e-4 ? d3.format("+.0e")(value(edge))
        : signed(value(edge))));
  }
  if (report.resamples) {
    drawResamples(set, head, rows);
  }
  note(section,
    report.resamples && "Found: the share of resamples with the edge. Below it, the range of the middle 95%.",
    total === 0 && "No edges.",
    total > MAX_ROWS && `The first ${MAX_ROWS} of ${whole(total)}; the output folder has them all.`);
}

function drawResamples(set, head, rows) {
  const bytes = unpack(report.resamples);
  const place = new Map(set.edges.map((edge, k) => [edge, 12 * k]));
  const figure = (edge, k) => bytes.getFloat32(place.get(edge) + 4 * k);
  head.append("th").attr("class", "value").text("Found");
  const cells = rows.append("td").attr("class", "value found");
  cells.append("div").text(edge => d3.format(".0%")(figure(edge, 0)));
  cells.append("small").text(edge => [1, 2].map(k => d3.format(".2f")(figure(edge, k))).join(" to "));
}
