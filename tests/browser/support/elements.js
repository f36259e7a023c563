// Markup for hosts' pages.

const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll('"', "&quot;");

/** A `<tfex-calc>` tag. An attribute that is an object is written as JSON. */
export function tag(attributes, content = "") {
  const asText = (value) => (typeof value === "string" ? value : JSON.stringify(value));
  const written = Object.entries(attributes).map(([name, value]) => ` ${name}="${escaped(asText(value))}"`);
  return `<tfex-calc${written.join("")}>${content}</tfex-calc>`;
}

export const LONG_CALL = {
  attributes: {
    calculator: "payoff",
    inputs: { spot: "300", legs: [{ kind: "call", quantity: 2, strike: "300", price: "10" }] },
  },
  figures: ["4,000.00", "310.00"],
};

/** Ten options at the shipped 90 baht each. */
export const TEN_OPTIONS = {
  attributes: { calculator: "commission", inputs: { contracts: 10 } },
  figures: ["900.00", "963.00"],
};
