// The scores of penalty selection: a surface over nu and mu, or a curve when only one of them was chosen.
// For a joint model, gamma may stand in the place of mu.

const SECOND_PENALTIES = {
  mu: {symbol: "μ", axis: "μ (larger: fewer factors)"},
  gamma: {symbol: "γ", axis: "γ (larger: more alike)"},
};

function secondPenalty() {
  return SECOND_PENALTIES[report.selection.second];
}

function drawSelection() {
  const section = d3.select("#selection");
  const points = report.selection.points.map(row => row.map(Number)).map(([nu, mu, score]) => ({nu, mu, score}));
  const chosen = points[report.selection.chosen];
  const levels = penalty => d3.sort(new Set(points.map(point => point[penalty])));
  const [nus, mus] = [levels("nu"), levels("mu")];
  section.select(".lead").text(`${report.selection.criterion} at ${plural(points.length, "point")}. ` +
    `Chosen: ${penalties(chosen)}, with a score of ${rounded(chosen.score, 6)}.`);
  const surface = nus.length > 1 && mus.length > 1;
  const marks = surface ? drawSurface(section, points, chosen, nus, mus)
    : drawScoreCurve(section, points, chosen, mus.length > 1 ? "mu" : "nu");
  tooltip(marks, point => [penalties(point), `score ${rounded(point.score, 6)}`]);
  const missing = points.filter(point => !Number.isFinite(point.score)).length;
  note(section,
    surface && "Colour ranks the scores, and the darkest is nearest to the chosen one.",
    missing > 0 && `Without a score: ${plural(missing, "point")}.`);
}

function penalties({nu, mu}) {
  return `ν = ${rounded(nu)}${Number.isFinite(mu) ? `, ${secondPenalty().symbol} = ${rounded(mu)}` : ""}`;
}

function thinned(levels, most) {
  return levels.filter((_, at) => at % Math.ceil(levels.length / most) === 0);
}

function drawSurface(section, points, chosen, nus, mus) {
  const box = frame(section);
  box.top = 26;
  const x = d3.scaleBand(nus, [box.left, box.right]).paddingInner(0.04);
  const y = d3.scaleBand(mus, [box.bottom, box.top]).paddingInner(0.06);
  const ticks = (axis, levels, most) => axis.tickValues(thinned(levels, most)).tickFormat(level => rounded(level, 2));
  drawAxes({...box, right: box.left}, ticks(d3.axisBottom(x), nus, box.width / 55), ticks(d3.axisLeft(y), mus, 14), "");
  label(box.svg, (box.left + box.right) / 2, box.bottom + 32, "ν (larger: fewer edges)", "middle");
  label(box.svg, 0, 0, secondPenalty().axis, "middle")
    .attr("transform", `translate(7,${(box.top + box.bottom) / 2}) rotate(-90)`);
  // Scores grow fast away from the best; on a linear scale its whole neighbourhood would have one colour.
  const scored = points.filter(point => Number.isFinite(point.score));
  const distance = point => Math.abs(point.score - chosen.score);
  const distances = d3.sort(scored.map(distance));
  const shade = t => d3.interpolateYlGnBu(0.92 - 0.88 * t);
  const rank = point => d3.bisectLeft(distances, distance(point)) / Math.max(1, distances.length - 1);
  const cells = box.svg.append("g").selectAll("rect").data(points).join("rect").attr("class", "score")
    .attr("x", point => x(point.nu)).attr("y", point => y(point.mu)).attr("rx", 2)
    .attr("width", x.bandwidth()).attr("height", y.bandwidth())
    .attr("fill", point => (Number.isFinite(point.score) ? shade(rank(point)) : "#e2e6eb"));
  markChosen(box.svg, x(chosen.nu) + x.bandwidth() / 2, y(chosen.mu) + y.bandwidth() / 2, "#fff");
  colourKey(box.svg, (box.left + box.right) / 2 - 70, 9, 140, shade,
    rounded(chosen.score, 5), rounded(d3.greatest(scored, distance)?.score, 5));
  return cells;
}

function drawScoreCurve(section, points, chosen, penalty) {
  const box = frame(section);
  const scored = d3.sort(points.filter(point => Number.isFinite(point.score)), point => point[penalty]);
  const range = d3.extent(points, point => point[penalty]);
  const x = (range[0] > 0 ? d3.scaleLog() : d3.scaleLinear()).domain(range).range([box.left + 10, box.right - 10]);
  const y = d3.scaleLinear(d3.extent(scored, point => point.score), [box.bottom, box.top]).nice();
  const ticks = thinned(d3.sort(points.map(point => point[penalty])), box.width / 60);
  drawAxes(box, d3.axisBottom(x).tickValues(ticks).tickFormat(tick => rounded(tick, 2)),
    d3.axisLeft(y).ticks(6), penalty === "nu" ? "ν (larger: fewer edges)" : secondPenalty().axis);
  drawCurve(box.svg, scored.map(point => [x(point[penalty]), y(point.score)]), POSITIVE);
  if (Number.isFinite(chosen.score)) markChosen(box.svg, x(chosen[penalty]), y(chosen.score), NEGATIVE);
  return box.svg.append("g").selectAll("circle").data(scored).join("circle").attr("class", "score")
    .attr("cx", point => x(point[penalty])).attr("cy", point => y(point.score)).attr("r", 10)
    .attr("fill", "transparent");
}

function markChosen(svg, x, y, colour) {
  svg.append("circle").attr("class", "chosen").attr("cx", x).attr("cy", y).attr("r", 6.5)
    .attr("fill", "none").attr("stroke", colour).attr("stroke-width", 2.5).attr("pointer-events", "none");
}
