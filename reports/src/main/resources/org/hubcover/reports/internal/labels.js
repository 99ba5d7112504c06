// Names on the map. Each takes the first free side of its node.

const overlap = (a, b) =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
const boxAround = (x, y, radius) => ({
  left: x - radius,
  right: x + radius,
  top: y - radius,
  bottom: y + radius,
});

/**
 * A label is { x, y, radius, rise, text, major, site }, whose mark rises above its radius. Major
 * ones come first and are always drawn, then sites. What finds no room appears as the reader zooms in.
 */
function drawLabels(parent, labels, width, height) {
  const visible = labels.filter(({ x, y }) => x >= 0 && x <= width && y >= 0 && y <= height);
  const marks = visible.map(({ x, y, radius, rise }) => ({
    ...boxAround(x, y, radius),
    top: y - radius - rise,
  }));
  const taken = [];
  const ranked = d3.sort(visible, (label) => (label.major ? 0 : label.site ? 1 : 2));
  for (const { x, y, radius, rise, text, major, site } of ranked) {
    const size = major ? 12.5 : 10.5;
    const length = textWidth(text, size, major);
    const gap = radius + 3;
    const corners = [
      [x + gap, y - size / 2],
      [x - gap - length, y - size / 2],
      [x - length / 2, y - gap - rise - size],
      [x - length / 2, y + gap],
      [x + radius, y - gap - size],
      [x - radius - length, y + gap],
    ];
    const boxes = corners.map(([left, top]) => ({
      left,
      top,
      right: left + length,
      bottom: top + size,
    }));
    const inside = boxes.filter(
      (box) => box.left >= 0 && box.right <= width && box.top >= 0 && box.bottom <= height,
    );
    const readable = inside.filter((box) => !taken.some((other) => overlap(box, other)));
    const free = readable.find((box) => !marks.some((mark) => overlap(box, mark)));
    const box = free ?? (major ? (readable[0] ?? inside[0] ?? boxes[0]) : undefined);
    if (box) {
      taken.push(box);
      const place = {
        x: box.left,
        y: box.bottom - 2,
        "font-size": size,
        "font-weight": major ? "bold" : null,
      };
      // A white copy underneath keeps lines off the letters, in any SVG viewer.
      add(parent, "text", {
        ...place,
        fill: "#fff",
        stroke: "#fff",
        "stroke-width": 3,
        "stroke-linejoin": "round",
        "aria-hidden": true,
      }).text(text);
      add(parent, "text", { ...place, class: "name", fill: major || site ? INK : GREY }).text(text);
    }
  }
}
