// Where the network's dots and names go. d3-force has a fixed seed, so the same data give the same picture.

/** Up to this many dots, a network is laid out as a whole, with large dots and names. */
const SMALL = 40;
const LIST_STEP = 24;
const MAX_NAME_WIDTH = 230;

/** The pairs that shape the layout: the strongest overall, and each variable's strongest, over all data sets. */
function skeleton() {
  const strongest = d3.sort(dataSets.flatMap(set => set.edges), edge => -Math.abs(edge.value));
  const pairs = new Map();
  const reached = new Set();
  for (const {i, j, value} of strongest) {
    if (pairs.has(i * n + j) || (pairs.size >= 2.5 * n && reached.has(i) && reached.has(j))) continue;
    pairs.set(i * n + j, {source: i, target: j, weight: Math.abs(value / strongest[0].value) || 0});
    reached.add(i).add(j);
  }
  return [...pairs.values()];
}

function settle(nodes, links, aspect, ticks) {
  const degree = d3.rollup(links.flatMap(link => [link.source, link.target]), ends => ends.length, end => end);
  const springs = d3.forceLink(links).id(node => node.id).distance(link => 55 - 25 * link.weight).strength(link =>
    (0.25 + 0.75 * Math.sqrt(link.weight)) / Math.min(degree.get(link.source.id), degree.get(link.target.id)));
  d3.forceSimulation(nodes).stop()
    .alphaDecay(1 - 0.001 ** (1 / ticks))
    .force("link", springs)
    .force("charge", d3.forceManyBody().strength(-140))
    .force("collide", d3.forceCollide(17))
    .force("x", d3.forceX().strength(0.16 / aspect))
    .force("y", d3.forceY().strength(0.16 * Math.sqrt(aspect)))
    .tick(ticks);
}

/** Lays out each cluster alone, then packs the clusters, drawing those that share edges together. */
function settleByCluster(nodes, links, aspect) {
  const clusterOf = id => report.cluster[id];
  const inside = link => clusterOf(link.source) === clusterOf(link.target);
  const bridges = d3.flatRollup(links.filter(link => !inside(link)), group => d3.sum(group, link => link.weight),
    link => Math.min(clusterOf(link.source), clusterOf(link.target)),
    link => Math.max(clusterOf(link.source), clusterOf(link.target)))
    .map(([source, target, weight]) => ({source, target, weight}));
  const inner = d3.group(links.filter(inside), link => clusterOf(link.source));
  const discs = d3.groups(nodes, node => clusterOf(node.id)).map(([id, members]) => {
    settle(members, inner.get(id) ?? [], 1, n > 1500 ? 80 : 160);
    const circle = d3.packEnclose(members.map(({x, y}) => ({x, y, r: 1})));
    // Every disc gets the same area for each variable.
    const radius = 30 * Math.sqrt(members.length - 1);
    for (const node of members) {
      node.x = (node.x - circle.x) * radius / circle.r;
      node.y = (node.y - circle.y) * radius / circle.r;
    }
    return {id, members, r: radius + 22};
  });
  d3.packSiblings(discs);
  for (const disc of discs) disc.x *= aspect;
  const heaviest = d3.max(bridges, bridge => bridge.weight) || 1;
  d3.forceSimulation(discs).stop()
    .force("link", d3.forceLink(bridges).id(disc => disc.id).distance(({source, target}) => source.r + target.r)
      .strength(bridge => 0.1 * bridge.weight / heaviest))
    .force("x", d3.forceX().strength(0.06 / aspect ** 2))
    .force("y", d3.forceY().strength(0.06 * aspect))
    .force("collide", d3.forceCollide(disc => disc.r).iterations(3))
    .tick(300);
  for (const disc of discs) {
    for (const node of disc.members) {
      node.x += disc.x;
      node.y += disc.y;
    }
  }
}

/**
 * Returns the dots to draw, with x and y inside the box; all data sets share them. Variables without edges are listed
 * down the right side when they are few, and left out otherwise.
 */
function layOut(width, height) {
  const nodes = order.filter(id => report.cluster[id] !== 0).map(id => ({id}));
  const alone = order.filter(id => report.cluster[id] === 0);
  const listed = n <= SMALL && (alone.length + 2) * LIST_STEP <= height && width > 500 ? alone : [];
  const listWidth = id => Math.max(Math.min(MAX_NAME_WIDTH, textWidth(names[id], 13)) + 40, textWidth("No edge", 13) + 24);
  const right = width - (d3.max(listed, listWidth) ?? 0);
  const small = nodes.length <= SMALL;
  (small ? settle : settleByCluster)(nodes, skeleton(), right / height, 400);
  for (const [axis, size, margin] of [["x", right, small ? right / 8 : 24], ["y", height, small ? 34 : 16]]) {
    const scale = d3.scaleLinear(d3.extent(nodes, node => node[axis]), [margin, size - margin]);
    for (const node of nodes) node[axis] = scale(node[axis]);
  }
  const top = (height - LIST_STEP * (listed.length - 2)) / 2;
  return [...nodes, ...listed.map((id, at) => ({id, x: right + 24, y: top + at * LIST_STEP, listed: true}))];
}

/**
 * Places names beside their dots, in the order given, wherever they cover no earlier name. Of the free sides, a name
 * takes the one that hides the fewest `obstacles` (weighted points). Returns those that found room.
 */
function placeNames(dots, obstacles, width, height, size, limit) {
  const placed = [];
  const covers = (box, x, y, pad) => x > box.x - pad && x < box.x + box.w + pad && Math.abs(y - box.y) < size / 2 + pad;
  const free = box => box.x >= 0 && box.x + box.w <= width && box.y > size / 2 && box.y < height - size / 2 &&
    !placed.some(other =>
      box.x < other.x + other.w + 6 && other.x < box.x + box.w + 6 && Math.abs(box.y - other.y) < size + 3);
  for (const dot of dots) {
    if (placed.length === limit) break;
    const text = shorten(names[dot.id], MAX_NAME_WIDTH, size);
    const w = textWidth(text, size);
    const gap = dot.r + 4;
    const rise = gap + size / 2;
    const centred = Math.max(1 - dot.px, Math.min(-w / 2, width - 1 - w - dot.px));
    const sides = [[gap, 0], [-gap - w, 0], [centred, -rise], [centred, rise],
      [0, -rise], [0, rise], [-w, -rise], [-w, rise]];
    const boxes = sides.map(([dx, dy]) => ({id: dot.id, text, w, x: dot.px + dx, y: dot.py + dy})).filter(free);
    const hidden = box => d3.sum(obstacles, ({x, y, r, cost}) => (covers(box, x, y, r) ? cost : 0));
    const best = dot.listed ? boxes[0] : d3.least(boxes, hidden);
    if (best) placed.push(best);
  }
  return placed;
}
