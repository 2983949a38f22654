// Axes for the line charts, and the convergence chart.

const CURVE_HEIGHT = 300;

/** Sizes a section's chart and returns it with the edges of its plotting area. */
function frame(section, right = 20) {
  const svg = section.select("svg");
  const width = svg.node().clientWidth;
  svg.attr("viewBox", [0, 0, width, CURVE_HEIGHT]);
  return {svg, width, left: 64, right: width - right, top: 14, bottom: CURVE_HEIGHT - 42};
}

function drawAxes({svg, left, right, bottom}, across, up, title) {
  svg.append("g").attr("transform", `translate(0,${bottom})`).call(across.tickSize(4)).attr("font-family", null);
  svg.append("g").attr("transform", `translate(${left},0)`).call(up.tickSize(left - right).tickPadding(6))
    .attr("font-family", null);
  label(svg, (left + right) / 2, bottom + 32, title, "middle");
}

function drawCurve(svg, points, colour) {
  svg.append("path").attr("class", "curve").attr("d", d3.line()(points))
    .attr("fill", "none").attr("stroke", colour).attr("stroke-width", 2).attr("stroke-linejoin", "round");
  for (const [x, y] of points.length <= 60 ? points : []) {
    svg.append("circle").attr("cx", x).attr("cy", y).attr("r", 2.5).attr("fill", colour);
  }
}

const drawable = residual => residual > 0 && residual < Infinity;
const hasResiduals = () => report.residuals.some(row => row.slice(1).some(drawable));

function drawConvergence() {
  const section = d3.select("#convergence");
  const rows = report.residuals.map(row => row.map(Number));
  const values = rows.flatMap(row => row.slice(1));
  const box = frame(section);
  const [least, most] = d3.extent(values.filter(drawable), Math.log10);
  const [low, high] = [Math.floor(least), Math.floor(most) + 1];
  const x = d3.scaleLinear([0, rows.at(-1)[0]], [box.left, box.right]);
  const y = d3.scaleLinear([low, high], [box.bottom, box.top]);
  drawAxes(box, d3.axisBottom(x).tickValues(x.ticks(8).filter(Number.isInteger)).tickFormat(whole),
    d3.axisLeft(y).tickValues(y.ticks(7).filter(Number.isInteger)).tickFormat(power => (power ? `1e${power}` : "1")),
    "iteration");
  [["primal", "#2b7a6b"], ["dual", "#d98a1c"]].forEach(([name, colour], k) => {
    const points = rows.filter(row => drawable(row[k + 1])).map(row => [x(row[0]), y(Math.log10(row[k + 1]))]);
    drawCurve(box.svg, points, colour);
    rectangle(box.svg, box.right - 150 + 80 * k, box.top + 12, 18, 3, colour);
    label(box.svg, box.right - 126 + 80 * k, box.top + 13, name).attr("class", "halo");
  });
  tooltip(box.svg, (_, event) => {
    const at = x.invert(d3.pointer(event)[0]);
    const [iteration, primal, dual] = d3.least(rows, row => Math.abs(row[0] - at));
    return [`iteration ${whole(iteration)}`, `primal ${rounded(primal)}`, `dual ${rounded(dual)}`];
  });
  note(section,
    report.stride > 1 && `One iteration in ${report.stride} is drawn.`,
    !values.every(drawable) && "Residuals that are zero or undefined have no place on this scale and are left out.");
}
