// One card for each hidden factor: its share of L and its loadings.

const FACTORS_AT_ONCE = 8;
const ALL_LOADINGS_UP_TO = 20;
const EXTREME_LOADINGS = 12;

function drawFactors(set, limit = FACTORS_AT_ONCE) {
  const section = d3.select("#factors").property("hidden", set.rank === 0);
  const shown = set.factors.slice(0, limit);
  const trace = d3.sum(set.eigenvalues ?? []);
  const share = d3.format(".1~%");
  const cards = section.select(".cards").text("").classed("few", shown.length < 4)
    .selectAll("div").data(shown).join("div");
  cards.append("h3").text((_, f) => `Factor ${f + 1}`)
    .append("span").text((_, f) => `${share(set.eigenvalues[f] / trace)} of the trace of L`);
  cards.each(function (factor) {
    drawLoadings(d3.select(this), Array.from(factor, (scaled, v) => scaled * set.root[v] || 0));
  });
  d3.select("#more-factors").property("hidden", shown.length === set.factors.length)
    .on("click", () => drawFactors(set, limit + FACTORS_AT_ONCE));
  note(section,
    shown.length < set.rank && `The first ${shown.length} of ${set.rank} factors, which hold ` +
      `${share(d3.sum(set.eigenvalues.slice(0, shown.length)) / trace)} of the trace.`,
    n > ALL_LOADINGS_UP_TO && `The strip shows all ${whole(n)} loadings in cluster order; ` +
      `the bars, the ${EXTREME_LOADINGS} largest in size.`);
}

function drawLoadings(card, loadings) {
  const width = card.node().clientWidth;
  const all = n <= ALL_LOADINGS_UP_TO;
  const largest = d3.sort(d3.range(n), v => -Math.abs(loadings[v])).slice(0, all ? n : EXTREME_LOADINGS);
  const top = all ? 0 : 68;
  const step = 18;
  const svg = card.append("svg").attr("class", "chart").attr("viewBox", [0, 0, width, top + step * largest.length]);
  if (!all) drawLoadingStrip(svg, loadings, width);
  const room = Math.min(0.52 * width, d3.max(largest, v => textWidth(names[v])));
  const x = d3.scaleLinear(d3.extent([0, ...largest.map(v => loadings[v])]), [room + 22, width - 52]);
  const size = Math.abs(loadings[largest[0]]);
  const format = size < 0.01 || size >= 1e4 ? d3.format(".1e")
    : d3.format(`.${Math.max(0, 2 - Math.ceil(Math.log10(size)))}f`);
  d3.sort(largest, v => -loadings[v]).forEach((v, at) => {
    const y = top + (at + 0.5) * step;
    const row = svg.append("g").call(tooltip, () => [names[v], `loading ${rounded(loadings[v], 4)}`]);
    label(row, room, y, shorten(names[v], room), "end");
    row.append("circle").attr("cx", room + 10).attr("cy", y).attr("r", 3.5).attr("fill", clusterColour(v));
    rectangle(row, Math.min(x(0), x(loadings[v])), y - 5.5, Math.abs(x(loadings[v]) - x(0)), 11,
      signColour(loadings[v])).attr("rx", 1.5).attr("opacity", 0.85);
    label(row, width, y, format(loadings[v]), "end").attr("class", "soft");
  });
}

function drawLoadingStrip(svg, loadings, width) {
  const y = d3.scaleLinear(d3.extent([0, ...loadings]), [58, 2]);
  const cell = width / n;
  for (const [colour, places] of d3.group(d3.range(n), at => clusterColour(order[at]))) {
    svg.append("path").attr("stroke", colour).attr("stroke-width", Math.max(0.6, 0.85 * cell)).attr("d",
      places.map(at => `M${(at + 0.5) * cell},${y(0)}V${y(loadings[order[at]])}`).join(""));
  }
  rectangle(svg, 0, y(0) - 0.25, width, 0.5, INK);
}
