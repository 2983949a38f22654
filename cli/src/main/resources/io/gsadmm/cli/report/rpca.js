// The page of a robust PCA.

const MAP_HEIGHT = 540;

const cellOf = ([down, across, row, column, value, fitted]) =>
  ({down, across, row, column, value, fitted, difference: value - fitted});

function drawSpectrum() {
  const section = d3.select("#spectrum");
  const values = report.singularValues.filter(drawable);
  if (values.length === 0) {
    section.select(".lead").text("The low-rank part is zero.");
    section.select("svg").remove();
    return;
  }
  section.select(".lead").text("Those of the low-rank part L, on a log scale. A few large ones and then a drop mean " +
    "that a few patterns explain the table.");
  const box = frame(section);
  const [low, high] = [Math.ceil(Math.log10(values.at(-1))) - 1, Math.floor(Math.log10(values[0])) + 1];
  const x = d3.scaleLinear([0.5, values.length + 0.5], [box.left, box.right]);
  const y = d3.scaleLog([10 ** low, 10 ** high], [box.bottom, box.top]);
  const powers = d3.ticks(low, high, 6).filter(Number.isInteger).map(power => 10 ** power);
  drawAxes(box, d3.axisBottom(x).tickValues(x.ticks(12).filter(Number.isInteger)).tickFormat(whole),
    d3.axisLeft(y).tickValues(powers).tickFormat(tick => rounded(tick)), "component");
  const width = Math.min(48, 0.8 * (x(1) - x(0)));
  values.forEach((value, k) =>
    rectangle(box.svg, x(k + 1) - width / 2, y(value), width, box.bottom - y(value), POSITIVE).attr("class", "singular"));
  const squares = values.map(value => (value / values[0]) ** 2);
  tooltip(box.svg, (_, event) => {
    const k = Math.max(0, Math.min(values.length - 1, Math.round(x.invert(d3.pointer(event)[0])) - 1));
    return [`component ${k + 1}`, `singular value ${rounded(values[k], 4)}`,
      `${rounded(100 * squares[k] / d3.sum(squares))}% of the sum of squares of L`];
  });
}

function drawMap() {
  const section = d3.select("#map");
  const dots = report.dots.map(cellOf);
  section.select(".lead").text(dots.length === 0 ? "There are no outliers."
    : "The table's rows and columns, in their order. Blue cells lie above L, red ones below.");
  const svg = section.select("svg");
  if (dots.length === 0) {
    svg.remove();
    return;
  }
  const width = svg.node().clientWidth;
  svg.attr("viewBox", [0, 0, width, MAP_HEIGHT]);
  const [left, top, right, bottom] = [64, 22, width - 4, MAP_HEIGHT - 34];
  const x = d3.scaleLinear([0, report.across], [left, right]);
  const y = d3.scaleLinear([0, report.down], [top, bottom]);
  const most = d3.max(dots, dot => Math.abs(dot.difference));
  const colour = share => diverging(Math.sign(share) * Math.sqrt(Math.abs(share)));
  rectangle(svg, left, top, right - left, bottom - top, "#fff").attr("stroke", "#ccd3db");
  const cells = svg.append("g").attr("shape-rendering", "crispEdges").selectAll("rect").data(dots).join("rect")
    .attr("class", "outlier").attr("x", dot => x(dot.across)).attr("y", dot => y(dot.down))
    .attr("width", x(1) - left).attr("height", y(1) - top).attr("fill", dot => colour(dot.difference / most));
  tooltip(cells, dot =>
    [`row ${dot.row}, column ${dot.column}`, `value ${rounded(dot.value, 4)}`, `L ${rounded(dot.fitted, 4)}`]);
  for (const [atX, atY, text, anchor] of [[left, 10, "column 1", "start"], [right, 10, whole(report.columns), "end"],
    [left - 6, top + 6, "row 1", "end"], [left - 6, bottom - 6, whole(report.rows), "end"]]) {
    label(svg, atX, atY, text, anchor).attr("class", "soft");
  }
  colourKey(svg, (left + right) / 2 - 80, MAP_HEIGHT - 14, 160, along => colour(2 * along - 1), rounded(-most), rounded(most));
  note(section, (report.down < report.rows || report.across < report.columns) &&
    "A dot covers several cells, and shows the largest outlier among them.");
}

function drawLargest() {
  const section = d3.select("#largest");
  const cells = report.largest.map(cellOf);
  if (cells.length === 0) section.remove();
  fillList(section, cells, cell => [cell.row, cell.column, cell.value, cell.fitted, cell.difference]);
  note(section, report.outliers > cells.length &&
    `The ${cells.length} largest of ${whole(report.outliers)} are listed; sparse.csv has them all.`);
}

drawTop(`${plural(report.rows, "row")} of ${plural(report.columns, "column")}: rank ` +
  `${whole(report.singularValues.length)} and ${plural(report.outliers, "outlier")}.`);
drawSpectrum();
drawLargest();
drawMap();
