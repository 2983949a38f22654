// The network: a fixed layout, the strongest edges up to a limit that the reader sets, and one variable in focus.

const MAX_DRAWN_EDGES = 5000;

/** Returns a function that draws a data set; `choose(variable)` is called when the reader picks one, or null. */
function networkChart(choose) {
  const section = d3.select("#network");
  const svg = section.select("svg");
  const width = svg.node().clientWidth;
  const height = n <= 20 ? 400 : n <= SMALL ? 520 : 700;
  const nodes = layOut(width, height);
  const byId = d3.index(nodes, node => node.id);
  const small = nodes.length <= SMALL;
  const largest = d3.max(dataSets, set => Math.abs(set.edges[0]?.value)) || 1;
  const [lineLayer, dotLayer, nameLayer] = [0, 1, 2].map(() => svg.append("g"));
  const listTop = nodes.find(node => node.listed);
  const listTitle = listTop && label(svg, 0, 0, "No edge").attr("class", "soft");
  let view = d3.zoomIdentity;
  let set, focus, shown, near;

  const most = Math.min(MAX_DRAWN_EDGES, d3.max(dataSets, each => each.edges.length));
  const slider = d3.select("#edge-limit").attr("max", most).property("disabled", most === 0)
    .property("value", Math.min(most, Math.max(60, Math.min(2 * nodes.length, 1500))))
    .on("input", () => draw(set, focus));
  // A plain wheel scrolls the page.
  const zoom = d3.zoom().scaleExtent([1, 16]).extent([[0, 0], [width, height]])
    .translateExtent([[0, 0], [width, height]])
    .filter(event => (event.type === "wheel" ? event.ctrlKey || event.metaKey : !event.button))
    .on("zoom", event => {
      view = event.transform;
      position();
    });
  svg.attr("viewBox", [0, 0, width, height]).call(zoom).on("click", () => choose(null));
  d3.select("#zoom-in").on("click", () => svg.call(zoom.scaleBy, 1.6));
  d3.select("#zoom-out").on("click", () => svg.call(zoom.scaleBy, 1 / 1.6));

  function draw(dataSet, variable) {
    [set, focus] = [dataSet, variable];
    const limit = Number(slider.property("value"));
    const touches = edge => edge.i === focus || edge.j === focus;
    shown = set.edges.filter((edge, rank) => rank < limit || touches(edge)).reverse();
    near = new Set(shown.filter(touches).flatMap(edge => [edge.i, edge.j])).add(focus);
    drawLines(touches);
    drawDots();
    if (byId.has(focus) && view.k > 1) svg.call(zoom.translateTo, byId.get(focus).x, byId.get(focus).y);
    position();
    describe(Math.min(limit, set.edges.length));
  }

  function drawLines(touches) {
    const size = edge => Math.abs(edge.value) / largest;
    // Long lines between clusters would otherwise bury the short ones inside them.
    const far = edge => !small && !touches(edge) && report.cluster[edge.i] !== report.cluster[edge.j];
    lineLayer.selectAll("line").data(shown).join("line")
      .attr("stroke", edge => signColour(edge.value))
      .attr("stroke-width", edge => (small ? 0.9 + 7 * size(edge) : 0.6 + 3 * size(edge)))
      .attr("stroke-opacity", edge => (far(edge) ? 0.45 : 1) * (0.4 + 0.55 * Math.sqrt(size(edge))))
      .classed("faded", edge => focus !== null && !touches(edge))
      .call(tooltip, edge => [`${names[edge.i]} – ${names[edge.j]}`, `partial correlation ${signed(edge.value)}`]);
  }

  function drawDots() {
    for (const node of nodes) node.strength = 0;
    for (const edge of set.edges) {
      byId.get(edge.i).strength += Math.abs(edge.value);
      byId.get(edge.j).strength += Math.abs(edge.value);
    }
    const top = d3.max(nodes, node => node.strength) || 1;
    const unit = Math.max(2, Math.min(6.5, 62 / Math.sqrt(nodes.length)));
    for (const node of nodes) node.size = unit * (0.8 + 1.1 * Math.sqrt(node.strength / top));
    dotLayer.selectAll("circle").data(nodes).join("circle")
      .attr("fill", node => clusterColour(node.id))
      .attr("stroke-width", small ? 2 : 0.7)
      .style("stroke", node => (node.id === focus ? INK : null))
      .classed("faded", node => focus !== null && !near.has(node.id))
      .on("click", (event, node) => {
        event.stopPropagation();
        choose(node.id === focus ? null : node.id);
      })
      .call(tooltip, ({id}) =>
        [names[id], plural(set.degree[id], "edge") + (report.cluster[id] ? `, cluster ${report.cluster[id]}` : "")]);
  }

  function position() {
    for (const node of nodes) {
      [node.px, node.py] = view.apply([node.x, node.y]);
      node.r = node.size * view.k ** 0.3;
    }
    lineLayer.selectAll("line")
      .attr("x1", edge => byId.get(edge.i).px).attr("y1", edge => byId.get(edge.i).py)
      .attr("x2", edge => byId.get(edge.j).px).attr("y2", edge => byId.get(edge.j).py);
    dotLayer.selectAll("circle").attr("cx", node => node.px).attr("cy", node => node.py).attr("r", node => node.r);
    listTitle?.attr("x", listTop.px - 4).attr("y", listTop.py - LIST_STEP);
    drawNames();
  }

  function drawNames() {
    const visible = nodes.filter(({id, px, py}) =>
      px >= 0 && px <= width && py >= 0 && py <= height && (focus === null || near.has(id)));
    const obstacles = visible.map(node => ({x: node.px, y: node.py, r: node.r, cost: 30}));
    for (const edge of small ? shown.slice(-120) : []) {
      const [a, b] = [byId.get(edge.i), byId.get(edge.j)];
      for (let t = 0.04; t < 1; t += 0.04) {
        const cost = 0.2 + 3 * Math.abs(edge.value) / largest;
        obstacles.push({x: a.px + t * (b.px - a.px), y: a.py + t * (b.py - a.py), r: 2, cost});
      }
    }
    const size = small ? 13 : 11;
    const limit = visible.length <= 150 ? 150 : 50;
    nameLayer.selectAll("text").data(placeNames(byImportance(visible), obstacles, width, height, size, limit))
      .join("text").attr("class", "halo").attr("dy", "0.35em").style("font-size", `${size}px`)
      .style("font-weight", name => (name.id === focus ? 700 : null))
      .attr("x", name => name.x).attr("y", name => name.y).text(name => name.text);
  }

  /** The focus and its strongest neighbours; without one, the hubs, with every cluster getting its share. */
  function byImportance(visible) {
    if (focus !== null) {
      return d3.sort(visible, node => node.id !== focus, node => -Math.abs(set.partial(focus, node.id)));
    }
    const turns = d3.groups(d3.sort(visible, node => -node.strength), node => report.cluster[node.id])
      .flatMap(([, members]) => members.map((node, rank) => ({node, turn: (rank + 0.5) / members.length})));
    return d3.sort(turns, ({turn}) => turn).map(({node}) => node);
  }

  function describe(count) {
    const weakest = count > 0 ? `, down to a size of ${rounded(Math.abs(set.edges[count - 1].value), 2)}` : "";
    section.select(".lead").text("An edge joins two variables that still depend on each other given all the others" +
      (set.rank > 0 ? " and the hidden factors." : "."));
    note(section,
      set.edgeCount === 0 && "There is no edge at this penalty; a smaller ν gives more.",
      set.edgeCount > 0 && count === set.edgeCount && "Every edge is drawn.",
      count < set.edgeCount && `The ${whole(count)} strongest of ${plural(set.edgeCount, "edge")} are drawn${weakest}.`,
      nodes.length < n && `Left out: ${plural(n - nodes.length, "variable")} with no edge.`,
      !small && "Zoom in (+, or Ctrl and the wheel) for more names; drag to move.");
  }

  return draw;
}
