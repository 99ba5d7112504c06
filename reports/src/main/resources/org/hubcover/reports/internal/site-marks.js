// What the rules say of a node, as marks on the map. Each has a shape of its own.

const CANDIDATE = { class: "candidate", d: "M0,-6.5L6.5,0L0,6.5L-6.5,0Z", stroke: INK };

/** These lie over a node's own mark, so that one node can have several. */
const BADGES = {
  existing: { d: symbol(d3.symbolCircle, 470), fill: "none", stroke: INK, "stroke-width": 1.6 },
  required: { d: "M0,-12L-6,-22H6Z", fill: INK, stroke: "#fff" },
  forbidden: {
    d: `${symbol(d3.symbolCircle, 250)}M-6.3,6.3L6.3,-6.3`,
    fill: "none",
    stroke: VERMILLION,
    "stroke-width": 2,
  },
};

/** Returns the nodes of each status in a layer. A model without periods has one list for all. */
function sitesIn(layer) {
  const { existing, required, forbidden, candidates } = report.map.sites;
  const now = (lists) => new Set(lists[layer] ?? lists[0]);
  return {
    existing: new Set(existing),
    required: now(required),
    forbidden: new Set(forbidden),
    candidate: now(candidates),
  };
}

const statusOf = (sites, node) => Object.keys(sites).filter((status) => sites[status].has(node));

function siteLegend({ sites, hubOf }) {
  return [
    sites.existing.size && {
      text: "Existing hub",
      ...BADGES.existing,
      d: symbol(d3.symbolCircle, 200),
    },
    sites.required.size && { text: "Required hub", ...BADGES.required, d: "M0,5L-6,-5H6Z" },
    sites.forbidden.size && { text: "Forbidden", ...BADGES.forbidden },
    [...sites.candidate].some((node) => hubOf[node] !== node) && {
      text: "Candidate site",
      d: CANDIDATE.d,
      stroke: INK,
      fill: GREY,
    },
  ];
}
