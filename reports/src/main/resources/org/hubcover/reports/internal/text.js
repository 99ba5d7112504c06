// The report's data, and its numbers and names as words.
// Names come from users' files. They enter the page through .text() and .attr() alone.

const report = JSON.parse(document.getElementById("data").textContent);

/** Rounds to some significant digits, but never within the whole part. */
function number(value, digits = 7) {
  if (value === null || value === undefined) return "";
  const size = Math.abs(value);
  if (size >= 1e15 || (size > 0 && size < 1e-6)) return d3.format(`.${digits}~e`)(value);
  const rounding =
    size >= 10 ** digits ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: digits };
  return value.toLocaleString("en-US", rounding);
}

/** Returns a format with enough digits to tell all these values apart. */
function formatFor(values) {
  const distinct = new Set(values).size;
  const enough = (digits) => new Set(values.map((v) => number(v, digits))).size === distinct;
  const digits = d3.range(7, 17).find(enough) ?? 17;
  return (value) => number(value, digits);
}

/** Rounds down, so that only the whole is 100%. */
const percent = (share) => `${Math.floor(share * 1e4 + 1e-7) / 100}%`;
const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);
const count = (amount, noun) => `${number(amount)} ${noun}${amount === 1 ? "" : "s"}`;
const nodeName = (node) => report.map.names[node];
const nodeNames = (nodes) => nodes.map(nodeName).join("; ");

function shorten(text, most) {
  const letters = [...text];
  return letters.length <= most ? text : `${letters.slice(0, most - 1).join("")}…`;
}

/** `key` is "first" or "second". */
const objectiveTitle = (key) =>
  key === "first" && report.whole != null ? "Covered flow" : capital(report[key].name);
const axisTitle = (key) =>
  `${objectiveTitle(key)} (${report[key].maximised ? "more" : "less"} is better)`;
const objectiveKeys = () => (report.hasSecond ? ["first", "second"] : ["first"]);

/** What the reader can choose on the page of a front: its designs, then those of the baseline. */
const CHOICES = [...(report.designs ?? []), ...(report.baseline?.designs ?? [])];
const isBaseline = (design) => report.baseline?.designs.includes(design) ?? false;

function proofOf(design) {
  if (!design.proven) return "no";
  return report.evaluates || isBaseline(design) ? "for these hubs" : "yes";
}

const layersOf = (design) => design.layers.map((index) => report.networks[index]);
const hubsOf = (network) =>
  d3.range(network.hubOf.length).filter((node) => network.hubOf[node] === node);

/** Returns a design's hubs on one line, with an arrow wherever they change. */
function hubStory(design) {
  const sets = layersOf(design).map((network) => nodeNames(hubsOf(network)));
  return sets.filter((set, index) => set !== sets[index - 1]).join("  →  ");
}
