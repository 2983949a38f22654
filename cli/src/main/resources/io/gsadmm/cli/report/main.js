// The heading, and the wiring between the charts.

const GREEK = new Map([["nu", "ν (nu)"], ["mu", "μ (mu)"], ["gamma", "γ (gamma)"]]);

function drawHeading() {
  const title = dataSets.length === 1 ? dataSets[0].label : `${dataSets.length} data sets`;
  const solved = report.status === "solved";
  const status = report.status.replaceAll("_", " ");
  document.title = `${title}: ${report.model}`;
  d3.select("#model").text(report.model);
  d3.select("h1").text(title);
  d3.select("#status").text(status).classed("solved", solved);
  const figures = d3.select("#figures").selectAll("div").data(Object.entries(report.figures)).join("div");
  figures.append("dt").text(([name]) => GREEK.get(name) ?? name);
  figures.append("dd").text(([name, value]) => {
    if (typeof value === "string") return value;
    return Number.isSafeInteger(value) ? whole(value) : rounded(value, /objective/i.test(name) ? 8 : 3);
  });
  const undefinedCount = d3.sum(dataSets, set => set.undefinedCount);
  d3.select("#warnings").selectAll("p").data([
    !solved && `Not solved (${status}). This page shows the last iterate, which may be far from the optimum.`,
    undefinedCount > 0 && `Left out: ${plural(undefinedCount, "edge")} whose partial correlation is undefined.`,
    ...report.warnings,
  ].filter(Boolean)).join("p").attr("class", "warning").text(text => text);
}

function summary(set) {
  const density = n > 1 ? ` (${d3.format(".2~p")(set.edgeCount / (n * (n - 1) / 2))} of all pairs)` : "";
  const edges = plural(set.edgeCount, "edge") + (set.edgeCount > 0 ? density : "");
  return (dataSets.length > 1 ? `${set.label}: ` : "") + plural(n, "variable") +
    (set.latent ? `, ${edges} and ${plural(set.rank, "hidden factor")}.` : ` and ${edges}.`);
}

function main() {
  let current = dataSets[0];
  let focus = null;
  drawHeading();
  const drawNetwork = networkChart(choose);
  const drawHeatMaps = heatMaps();
  const tabs = d3.select("#data-sets").property("hidden", dataSets.length === 1)
    .selectAll("button").data(dataSets).join("button")
    .text((set, k) => `${k + 1} · ${shorten(set.label, 260)}`).on("click", (_, set) => show(set));

  function choose(variable) {
    focus = variable;
    d3.select("#find").property("value", names[focus] ?? "");
    drawNetwork(current, focus);
    drawEdgeTable(current, focus, choose);
  }

  function show(set) {
    current = set;
    tabs.attr("aria-pressed", each => each === set);
    d3.select("#summary").text(summary(set));
    choose(focus);
    drawHeatMaps(set);
    drawFactors(set);
  }

  d3.select("#names").selectAll("option").data(names).join("option").attr("value", name => name);
  d3.select("#find").on("input", ({target}) => {
    if (target.value === "") choose(null);
    else if (names.includes(target.value)) choose(names.indexOf(target.value));
  });
  show(current);
  // Each of these two takes the whole row without the other, so both must be settled before either is measured.
  if (!report.selection) d3.select("#selection").remove();
  if (!hasResiduals()) d3.select("#convergence").remove();
  if (report.selection) drawSelection();
  if (hasResiduals()) drawConvergence();
}

main();
