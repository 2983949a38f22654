// The page of a regression. Features come largest first, by their standardised coefficient in the fit.

const NAMED_CURVES = 8;
const NAME_WIDTH = 140;
const classes = report.positiveClass !== "";

/** Alpha falls from left to right, on a log scale. */
function alphaAxis(box) {
  const [first, last] = [report.path[0].alpha, report.path.at(-1).alpha];
  const x = d3.scaleLog([first, first === last ? first / 2 : last], [box.left, box.right]);
  const ticks = x.ticks();
  const leading = tick => Number(tick.toExponential(0)[0]);
  const few = [ticks, ticks.filter(tick => [1, 2, 5].includes(leading(tick))), ticks.filter(tick => leading(tick) === 1)];
  return [x, d3.axisBottom(x).tickValues(few.find(each => each.length <= 7) ?? few[2]).tickFormat(tick => rounded(tick))];
}

function markChosen(box, x, chosen) {
  box.svg.append("line").attr("class", "chosen").attr("x1", x(chosen.alpha)).attr("x2", x(chosen.alpha))
    .attr("y1", box.top).attr("y2", box.bottom).attr("stroke", INK).attr("stroke-dasharray", "4 3");
}

function pointAt(x, event) {
  return d3.least(report.path, point => Math.abs(x(point.alpha) - d3.pointer(event)[0]));
}

function drawError(chosen) {
  const section = d3.select("#error");
  const box = frame(section);
  const [x, across] = alphaAxis(box);
  const [low, high] = [point => point.error - point.standardError, point => point.error + point.standardError];
  const y = d3.scaleLinear([d3.min(report.path, low), d3.max(report.path, high)], [box.bottom, box.top]).nice(6);
  drawAxes(box, across, d3.axisLeft(y).ticks(6).tickFormat(tick => rounded(tick, 4)), "alpha");
  box.svg.append("path").attr("class", "band").attr("fill", POSITIVE).attr("opacity", 0.15)
    .attr("d", d3.area(point => x(point.alpha), point => y(low(point)), point => y(high(point)))(report.path));
  drawCurve(box.svg, report.path.map(point => [x(point.alpha), y(point.error)]), POSITIVE);
  markChosen(box, x, chosen);
  tooltip(box.svg, (_, event) => {
    const point = pointAt(x, event);
    return [`alpha ${rounded(point.alpha)}`, `error ${rounded(point.error, 4)} ± ${rounded(point.standardError, 2)}`,
      plural(point.kept, "feature")];
  });
  section.select(".lead").text(`The mean ${classes ? "log-loss" : "squared error"} on rows that each fit has not seen. ` +
    `Chosen: alpha = ${rounded(chosen.alpha)}, ` +
    (report.leastError ? "with the least error" : "the largest within one standard error of the least error") +
    `: ${rounded(chosen.error, 4)}.`);
  note(section, "The band is one standard error each way. The error at the chosen alpha is a little optimistic.");
}

/** Moves labels apart, keeping their order, so that they stay between `top` and `bottom`. */
function spread(labels, top, bottom, gap = 14) {
  const sorted = d3.sort(labels, each => each.y);
  sorted.forEach((each, k) => (each.y = Math.max(each.y, k === 0 ? top : sorted[k - 1].y + gap)));
  sorted.reverse().forEach((each, k) => (each.y = Math.min(each.y, k === 0 ? bottom : sorted[k - 1].y - gap)));
  return sorted;
}

function drawPath(chosen) {
  const section = d3.select("#path");
  const box = frame(section, NAME_WIDTH + 10);
  const [x, across] = alphaAxis(box);
  const y = d3.scaleLinear(d3.extent([0, ...report.path.flatMap(point => point.standardised)]), [box.bottom, box.top])
    .nice(6);
  drawAxes(box, across, d3.axisLeft(y).ticks(6).tickFormat(tick => rounded(tick, 4)), "alpha");
  for (const j of d3.range(report.features.length).reverse()) {
    box.svg.append("path").attr("class", "curve").attr("fill", "none")
      .attr("d", d3.line(point => x(point.alpha), point => y(point.standardised[j]))(report.path))
      .attr("stroke", j < NAMED_CURVES ? PALETTE[j] : "#c3c9d1").attr("stroke-width", j < NAMED_CURVES ? 2 : 1);
  }
  const named = report.features.slice(0, NAMED_CURVES).map((name, j) => ({name, j, y: y(report.path.at(-1).standardised[j])}));
  for (const each of spread(named, box.top, box.bottom)) {
    rectangle(box.svg, box.right + 5, each.y - 4, 8, 8, PALETTE[each.j]);
    label(box.svg, box.right + 17, each.y, shorten(each.name, NAME_WIDTH - 10)).attr("class", "name");
  }
  markChosen(box, x, chosen);
  tooltip(box.svg, (_, event) => {
    const point = pointAt(x, event);
    const j = d3.minIndex(point.standardised, value => Math.abs(y(value) - d3.pointer(event)[1]));
    return j < 0 ? ["no feature"]
      : [report.features[j], `alpha ${rounded(point.alpha)}`, `standardised ${rounded(point.standardised[j])}`];
  });
  note(section,
    report.features.length > NAMED_CURVES && `The ${NAMED_CURVES} largest at the chosen alpha are named.`,
    report.everKept > report.features.length &&
      `Drawn: ${report.features.length} of the ${whole(report.everKept)} features that enter.`);
}

function drawCoefficients() {
  const section = d3.select("#coefficients");
  const kept = d3.range(report.features.length).filter(j => report.coefficients[j] !== 0);
  const rows = fillList(section, kept, j => [report.features[j], +report.coefficients[j], +report.standardised[j]]);
  const share = j => 50 * Math.abs(report.standardised[j] / report.standardised[0]) || 0;
  rows.append("td").attr("class", "bar").append("div").append("i")
    .attr("class", j => (report.standardised[j] < 0 ? "negative" : "positive"))
    .style("left", j => `${report.standardised[j] < 0 ? 50 - share(j) : 50}%`).style("width", j => `${share(j)}%`);
  section.select(".lead").text(kept.length === 0 ? "No feature is kept: the fit is its intercept alone."
    : `A coefficient is the change in ${classes ? "the log-odds" : report.response} for one unit of its feature. ` +
      "Standardised, it is the change for one standard deviation, so that features can be compared.");
  note(section, report.kept > kept.length &&
    `The ${kept.length} largest of ${whole(report.kept)} are listed; coefficients.csv has them all.`);
}

drawTop(`${whole(report.kept)} of ${plural(report.featureCount, "feature")} kept to predict ` +
  (classes ? `whether ${report.response} is ${report.positiveClass}.` : `${report.response}.`));
drawCoefficients();
if (report.path) {
  const chosen = report.path.find(point => point.chosen);
  drawError(chosen);
  drawPath(chosen);
} else {
  d3.select("#along").remove();
}
