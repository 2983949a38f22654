// S and L as heat maps that share one order and one zoom. Each is a bitmap, so a million cells cost little.

const MAX_NAMED = 45;

// A lone edge must be a dot that the eye can find, so S gets coarser pixels than L.
const SPARSE_PIXELS = 180;
const LOW_RANK_PIXELS = 500;

/** The power keeps weak entries visible beside strong ones. */
const heat = share => diverging(Math.sign(share) * Math.abs(share) ** 0.75);
const COLOURS = d3.range(-128, 129).map(step => d3.rgb(heat(step / 128)));

/** When a pixel covers several entries of S it shows the largest, so that no edge is averaged away. */
function sparsePixels(set, rows, columns, side) {
  const pixelOf = variables => new Map(variables.map((v, at) => [v, Math.floor(at * side / variables.length)]));
  const [y, x] = [pixelOf(rows), pixelOf(columns)];
  const pixels = new Float32Array(side * side);
  for (const {i, j, value} of set.edges) {
    for (const at of [y.get(i) * side + x.get(j), y.get(j) * side + x.get(i)]) {
      if (pixels[at] === 0) pixels[at] = value;
    }
  }
  return pixels;
}

/** For L a pixel shows the mean, which is the product of the means of the factors. */
function lowRankPixels(set, rows, columns, side) {
  const pixels = new Float32Array(side * side);
  const start = pixel => Math.ceil(pixel * rows.length / side);
  for (const factor of set.factors) {
    const [down, across] = [rows, columns].map(variables => Float32Array.from(d3.range(side), pixel =>
      d3.mean(variables.slice(start(pixel), start(pixel + 1)), v => factor[v])));
    for (let y = 0; y < side; y++) {
      for (let x = 0; x < side; x++) pixels[y * side + x] += down[y] * across[x];
    }
  }
  return pixels;
}

/** The size at which colour saturates. In a large map a few outliers would leave all the rest white. */
function colourLimit(map) {
  const side = Math.min(n, map.resolution);
  return d3.max(dataSets, set => {
    const sizes = map.pixels(set, order, order, side).map(Math.abs)
      .filter((size, at) => size > 0 && at % (side + 1) !== 0);
    return d3.quantile(sizes, n <= SMALL ? 1 : map.quantile);
  }) || 1;
}

function bitmap(pixels, side, limit) {
  const canvas = Object.assign(document.createElement("canvas"), {width: side, height: side});
  const image = new ImageData(side, side);
  pixels.forEach((value, at) => {
    const {r, g, b} = COLOURS[128 + Math.round(128 * Math.max(-1, Math.min(1, value / limit || 0)))];
    image.data[4 * at] = r;
    image.data[4 * at + 1] = g;
    image.data[4 * at + 2] = b;
    image.data[4 * at + 3] = 255;
  });
  canvas.getContext("2d").putImageData(image, 0, 0);
  return canvas.toDataURL();
}

/** Draws one map of `rows` against `columns`, equally many; `zoomTo(row, column, count)` takes offsets into them. */
function drawHeatMap(map, set, rows, columns, zoomTo) {
  const figure = d3.select(map.id);
  const width = figure.node().clientWidth;
  const count = rows.length;
  const named = count <= MAX_NAMED;
  const room = named ? Math.min(width / 3, d3.max([...rows, ...columns], v => textWidth(names[v], 11))) : 0;
  const left = room + 16;
  const size = Math.min(width - left - 2, 60 * count + 100);
  const top = 10;
  const cell = size / count;
  const bottom = top + size + (named ? 0.72 * room + 14 : 0);
  const side = Math.min(count, map.resolution, Math.floor(size));
  figure.select("svg").remove();
  const svg = figure.append("svg").attr("class", "chart").attr("viewBox", [0, 0, width, bottom + 30]);
  const plot = svg.append("g").attr("transform", `translate(${left},${top})`);
  plot.append("image").attr("width", size).attr("height", size)
    .attr("href", bitmap(map.pixels(set, rows, columns, side), side, map.limit));
  rectangle(plot, 0, 0, size, size, "none").attr("stroke", "#d5dae0");
  const margins = plot.append("g").attr("shape-rendering", "crispEdges");
  rows.forEach((row, at) => {
    rectangle(margins, -9, at * cell, 6, cell, clusterColour(row));
    rectangle(margins, at * cell, -9, cell, 6, clusterColour(columns[at]));
    if (!named) return;
    const diagonal = columns.indexOf(row);
    if (diagonal >= 0) {
      rectangle(margins, diagonal * cell, at * cell, cell, cell, "#fff");
      plot.append("path").attr("d", `M${diagonal * cell},${at * cell}l${cell},${cell}`).attr("stroke", "#c3c9d1");
    }
    const font = `${Math.min(11, cell)}px`;
    label(plot, -14, (at + 0.5) * cell, shorten(names[row], room, 11), "end").style("font-size", font);
    label(plot, 0, 0, shorten(names[columns[at]], room, 11), "end").style("font-size", font)
      .attr("transform", `translate(${(at + 0.5) * cell},${size + 8}) rotate(-45)`);
  });
  colourKey(svg, left + size / 2 - 70, bottom + 18, 140, t => heat(2 * t - 1),
    rounded(-map.limit, 2), `+${rounded(map.limit, 2)}`);

  const brush = d3.brush().extent([[0, 0], [size, size]]).on("end", ({selection}) => {
    if (!selection) return;
    const [[x0, y0], [x1, y1]] = selection.map(corner => corner.map(at => at / cell));
    const span = Math.min(count, Math.max(5, Math.ceil(Math.max(x1 - x0, y1 - y0))));
    zoomTo(Math.min(Math.floor(y0), count - span), Math.min(Math.floor(x0), count - span), span);
  });
  plot.append("g").attr("class", "brush").call(brush).call(tooltip, (_, event) => {
    const [x, y] = d3.pointer(event, plot.node()).map(at => Math.max(0, Math.min(count - 1, Math.floor(at / cell))));
    const [i, j] = [rows[y], columns[x]];
    const scaled = map.entry(set, i, j);
    return [`${names[i]} – ${names[j]}`, `scaled ${rounded(scaled)}`,
      `entry of ${map.symbol}: ${rounded(map.sign * scaled * set.root[i] * set.root[j], 4)}`];
  });
  return side < count;
}

function variableOrders(set) {
  const leading = set.factors[0];
  return new Map([
    ["by cluster", order],
    ...(leading ? [["by first factor", d3.sort(order, v => -leading[v] * set.root[v])]] : []),
    ["as in the data", d3.range(n)],
  ]);
}

/** Returns a function that draws a data set's maps. Colours mean the same in every data set. */
function heatMaps() {
  const section = d3.select("#matrices");
  const sparse = {id: "#sparse", symbol: "S", sign: -1, pixels: sparsePixels, resolution: SPARSE_PIXELS, quantile: 0.9,
    entry: (set, i, j) => (i === j ? -1 : set.partial(i, j))};
  const lowRank = {id: "#low-rank", symbol: "L", sign: 1, pixels: lowRankPixels, resolution: LOW_RANK_PIXELS,
    quantile: 0.99, entry: (set, i, j) => d3.sum(set.factors, factor => factor[i] * factor[j])};
  for (const map of [sparse, lowRank]) map.limit = colourLimit(map);
  const everything = {row: 0, column: 0, count: n};
  let view = everything;
  let orderName = "by cluster";

  return function draw(set) {
    const orders = variableOrders(set);
    if (!orders.has(orderName)) orderName = "by cluster";
    const show = next => {
      view = next;
      d3.select("#tip").property("hidden", true);
      draw(set);
    };
    d3.select("#order").on("change", event => {
      orderName = event.target.value;
      show(everything);
    }).selectAll("option").data(orders.keys()).join("option").text(name => name)
      .property("selected", name => name === orderName);
    d3.select("#unzoom").property("hidden", view.count === n).on("click", () => show(everything));
    d3.select("#low-rank").property("hidden", set.rank === 0);
    const [rows, columns] = [view.row, view.column].map(at => orders.get(orderName).slice(at, at + view.count));
    const pooled = (set.rank > 0 ? [sparse, lowRank] : [sparse]).map(map => drawHeatMap(map, set, rows, columns,
      (row, column, count) => show({row: view.row + row, column: view.column + column, count})));
    note(section,
      "The coloured margins mark the clusters.",
      view.count <= MAX_NAMED && "The diagonal is struck out; point at a cell for its value.",
      set.latent && set.rank === 0 && "L is zero: there is no hidden factor at this penalty; a smaller μ gives more.",
      view.count < n && `Zoomed to ${whole(view.count)} of ${whole(n)} variables a side.`,
      view.count > MAX_NAMED && `Names appear at ${MAX_NAMED} variables or fewer.`,
      n > SMALL && "The largest entries lie beyond the ends of the colour scale.",
      pooled[0] && "A dot of S covers several entries and shows the largest.",
      pooled[1] && "A dot of L shows their mean.",
      set.edges.length < set.edgeCount &&
        `This page holds the ${whole(set.edges.length)} strongest of ${whole(set.edgeCount)} edges.`,
      set.factors.length < set.rank && `L is drawn from the first ${set.factors.length} of its ${set.rank} factors.`);
  };
}
