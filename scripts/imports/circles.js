/**
 * @typedef {{from: string, to: string, name: string}} Import
 * @typedef {{from: string, to: string, names: string[]}} Step All that one file takes from another.
 * @typedef {Map<string, Map<string, Step>>} Graph
 */

/** @param {Import[]} imports */
function graphOf(imports) {
  /** @type {Graph} */
  const graph = new Map();
  for (const { from, to, name } of imports) {
    if (from === to) continue;
    const steps = graph.get(from) ?? new Map();
    const step = steps.get(to) ?? { from, to, names: [] };
    if (!step.names.includes(name)) step.names.push(name);
    graph.set(from, steps.set(to, step));
  }
  return graph;
}

/**
 * @param {Graph} graph
 * @param {string} start
 */
function shortestCircle(graph, start) {
  /** The loop also visits what it adds, so the search is breadth first. @type {Map<string, Step[]>} */
  const routes = new Map([[start, []]]);
  for (const [file, route] of routes) {
    for (const step of graph.get(file)?.values() ?? []) {
      if (step.to === start) return [...route, step];
      if (!routes.has(step.to)) routes.set(step.to, [...route, step]);
    }
  }
  return [];
}

/**
 * Short circles that between them hold every file that is in any circle.
 * @param {Import[]} imports
 */
export function circles(imports) {
  const graph = graphOf(imports);
  const all = [...graph.keys()].sort().map((file) => shortestCircle(graph, file));
  const shown = new Set();
  const chosen = [];
  for (const circle of all.sort((a, b) => a.length - b.length)) {
    if (circle.every(({ from }) => shown.has(from))) continue;
    for (const { from } of circle) shown.add(from);
    chosen.push(circle);
  }
  return chosen;
}
