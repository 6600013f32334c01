// Beam names a step after the class that carries it out, which is often not what was written.

const OTHER_NAMES: Record<string, string> = {
  "Create.Values": "Create.of",
  "Flatten.PCollections": "Flatten.pCollections",
  "Window.Into()": "Window.into",
  "Count.PerElement": "Count.perElement",
  "Combine.globally(FixedSizedSample)": "Sample.fixedSizeGlobally",
  "Combine.perKey(FixedSizedSample)": "Sample.fixedSizePerKey",
  "Combine.globally(Top)": "Top",
};

const OF_NUMBERS = /^Combine\.(globally|perKey)\((Sum|Min|Max)(Integer|Long|Double)\)$/;
const OF_ANY = /^Combine\.(globally|perKey)\((Count|Mean|Top|Approximate(?:Quantiles|Unique))\)$/;

/** The call that makes a step of the SDK's own with this default label. */
export function titleOf(label: string): string {
  if (Object.hasOwn(OTHER_NAMES, label)) return OTHER_NAMES[label];
  return label
    .replace(OF_NUMBERS, (_, form: string, name: string, type: string) => {
      return `${name}.${type.toLowerCase()}s${form === "perKey" ? "PerKey" : "Globally"}`;
    })
    .replace(OF_ANY, "$2.$1")
    .replace(/^ParMultiDo\(/, "ParDo(");
}
