// The data, and what every chart shares. Names reach the page through text nodes only, never as markup.

const POSITIVE = "#2468b4";
const NEGATIVE = "#cf4a30";
const INK = "#1c2530";
const PALETTE = ["#e9a23b", "#3aa58b", "#8d6cc4", "#e07ba5", "#7fae3e", "#54b4d6", "#a4764f", "#44546a", "#c9bd3c",
  "#b0479a", "#2b7a6b", "#f0a08a", "#a9a4e8", "#6f7d2c", "#8fd0b0", "#8c3b4a"];

const report = JSON.parse(document.getElementById("data").textContent);
// The pages of regression and robust PCA have no networks.
const names = report.names ?? [];
const n = names.length;
const dataSets = report.dataSets?.map(unpackDataSet) ?? [];
const order = dataSets.length > 0 ? clusterOrder() : [];

function unpack(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return new DataView(bytes.buffer);
}

/** Edges come strongest first. Factors are divided by `root`, the square root of S's diagonal. */
function unpackDataSet(packed) {
  const edgeBytes = unpack(packed.edges);
  const edges = d3.range(0, edgeBytes.byteLength, 12).map(at =>
    ({i: edgeBytes.getInt32(at), j: edgeBytes.getInt32(at + 4), value: edgeBytes.getFloat32(at + 8)}));
  const factorBytes = unpack(packed.factors ?? "");
  const factors = d3.range(0, factorBytes.byteLength, 4 * n).map(at =>
    Float32Array.from(names, (_, i) => factorBytes.getFloat32(at + 4 * i) || 0));
  const degree = new Int32Array(n);
  for (const edge of edges) {
    degree[edge.i]++;
    degree[edge.j]++;
  }
  const byPair = new Map(edges.map(edge => [edge.i * n + edge.j, edge.value]));
  return {
    ...packed, edges, factors, degree,
    latent: "eigenvalues" in packed,
    rank: packed.eigenvalues?.length ?? 0,
    root: packed.diagonal.map(Math.sqrt),
    partial: (i, j) => byPair.get(Math.min(i, j) * n + Math.max(i, j)) ?? 0,
  };
}

/** Cluster by cluster; then the variables without edges, grouped by the factor that they load on most. */
function clusterOrder() {
  const factors = dataSets[0].factors;
  const group = variable => {
    const f = d3.maxIndex(factors, factor => Math.abs(factor[variable]));
    return f < 0 ? 0 : 2 * f + (factors[f][variable] < 0 ? 1 : 0);
  };
  return d3.sort(report.order, variable => (report.cluster[variable] === 0 ? group(variable) : -1));
}

const whole = d3.format(",");
const signed = d3.format("+.3f");
const signColour = value => (value < 0 ? NEGATIVE : POSITIVE);
const diverging = d3.scaleLinear([-1, 0, 1], [NEGATIVE, "#fff", POSITIVE]).clamp(true);
const plural = (count, noun) => `${whole(count)} ${noun}${count === 1 ? "" : "s"}`;

function rounded(value, digits = 3) {
  if (!Number.isFinite(value)) return "none";
  const size = Math.abs(value);
  return d3.format(size !== 0 && (size < 1e-3 || size >= 1e7) ? `.${digits - 1}~e` : `,.${digits}~r`)(value);
}

function clusterColour(variable) {
  const cluster = report.cluster[variable];
  return cluster === 0 ? "#c3c9d1" : PALETTE[(cluster - 1) % PALETTE.length];
}

const ruler = document.createElement("canvas").getContext("2d");

function textWidth(text, size = 12) {
  ruler.font = `${size}px ${getComputedStyle(document.body).fontFamily}`;
  return ruler.measureText(text).width;
}

/** Cuts the middle out of a name that is too wide: names often differ only at one end. */
function shorten(text, width, size = 12) {
  const full = textWidth(text, size);
  if (full <= width) return text;
  const letters = Array.from(text);
  const keep = Math.max(2, Math.floor(letters.length * width / full) - 2);
  const tail = Math.floor(keep / 3);
  return `${letters.slice(0, keep - tail).join("")}…${letters.slice(letters.length - tail).join("")}`;
}

/** Gives elements a tooltip; `lines(datum, event)` returns its lines of text. */
function tooltip(selection, lines) {
  const tip = d3.select("#tip");
  selection
    .on("pointermove.tip", (event, datum) => {
      tip.property("hidden", false).selectAll("div").data(lines(datum, event)).join("div").text(line => line);
      const {offsetWidth, offsetHeight} = tip.node();
      tip.style("left", `${Math.max(0, Math.min(event.clientX + 14, innerWidth - offsetWidth - 20))}px`)
        .style("top", `${Math.min(event.clientY + 14, innerHeight - offsetHeight - 4)}px`);
    })
    .on("pointerleave.tip", () => tip.property("hidden", true));
}

/** Sets a section's small print from the sentences that apply. */
function note(section, ...sentences) {
  section.select(".note").text(sentences.filter(Boolean).join(" "));
}

function label(parent, x, y, text, anchor = "start") {
  return parent.append("text").attr("x", x).attr("y", y).attr("dy", "0.35em").attr("text-anchor", anchor).text(text);
}

function rectangle(parent, x, y, width, height, fill) {
  return parent.append("rect").attr("x", x).attr("y", y).attr("width", width).attr("height", height).attr("fill", fill);
}

/** A horizontal key: `colour` takes 0 to 1. */
function colourKey(svg, x, y, width, colour, low, high) {
  const steps = 40;
  const key = svg.append("g").attr("shape-rendering", "crispEdges");
  for (let s = 0; s < steps; s++) {
    rectangle(key, x + s * width / steps, y - 4, width / steps + 1, 8, colour((s + 0.5) / steps));
  }
  label(svg, x - 6, y, low, "end").attr("class", "soft");
  label(svg, x + width + 7, y, high).attr("class", "soft");
}
