// Places the nodes of a network that has no coordinates, so that distance on the page follows the number of lines between them.

const PIVOTS = 30;
const TERMS = 1_500_000;

/**
 * The number of lines from a node to each other one. Islands are taken to lie just beyond the farthest node.
 * @param {number[][]} neighbours
 * @param {number} start
 */
function hops(neighbours, start) {
  const distance = new Array(neighbours.length).fill(-1);
  const queue = [start];
  distance[start] = 0;
  for (const node of queue) {
    for (const next of neighbours[node]) {
      if (distance[next] >= 0) continue;
      distance[next] = distance[node] + 1;
      queue.push(next);
    }
  }
  const beyond = distance[queue[queue.length - 1]] + 1;
  return distance.map((each) => (each < 0 ? beyond : each));
}

/**
 * Stress minimisation by gradient descent: over all pairs in a small network, over lines and far-apart pivots in a large one.
 * It has no chance in it, so a network always looks the same.
 * @param {number} count @param {[number, number][]} links
 */
export function arrange(count, links) {
  /** @type {number[][]} */
  const neighbours = Array.from({ length: count }, () => []);
  for (const [a, b] of links) {
    neighbours[a].push(b);
    neighbours[b].push(a);
  }
  /** @type {[number, number[]][]} */
  const pivots = [];
  const nearest = new Array(count).fill(Infinity);
  for (let next = 0; pivots.length < (count <= 200 ? count : PIVOTS);) {
    const distances = hops(neighbours, next);
    pivots.push([next, distances]);
    distances.forEach((distance, node) => (nearest[node] = Math.min(nearest[node], distance)));
    next = nearest.reduce((best, distance, node) => (distance > nearest[best] ? node : best), 0);
  }
  const from = (/** @type {number} */ pivot, /** @type {number} */ node) => pivots[pivot % pivots.length][1][node];
  const x = neighbours.map((_, node) => from(1, node) - from(2, node) + 0.3 * Math.cos(2.4 * node));
  const y = neighbours.map((_, node) => from(3, node) - from(4, node) + 0.3 * Math.sin(2.4 * node));

  /** @param {number} node @param {number} other @param {number} distance @param {number} rate */
  function pull(node, other, distance, rate) {
    const [dx, dy] = [x[node] - x[other], y[node] - y[other]];
    const length = Math.sqrt(dx * dx + dy * dy) || 1;
    const move = (Math.min(0.5, rate / (distance * distance)) * (length - distance)) / length;
    x[node] -= move * dx;
    y[node] -= move * dy;
  }

  const rounds = Math.max(12, Math.min(150, Math.floor(TERMS / (count * pivots.length))));
  const widest = pivots[0][1].reduce((a, b) => Math.max(a, b), 1);
  for (let round = 0; round < rounds; round++) {
    const rate = widest ** 2 * (0.05 / widest ** 2) ** (round / (rounds - 1));
    for (const [pivot, distances] of pivots) for (let node = 0; node < count; node++) if (node !== pivot) pull(node, pivot, distances[node], rate);
    for (let node = 0; node < count; node++) for (const next of neighbours[node]) if (next !== node) pull(node, next, 1, rate);
  }
  return x.map((_, node) => ({ x: x[node], y: y[node] }));
}
