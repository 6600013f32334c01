// Prints any value as Node's console does, but on one line and in full: an element is then always
// one line of output, which can be sorted and compared.

const MAX_DEPTH = 20;
const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;
const PLACEHOLDER = /%[sdifjoOc%]/g;

/** A value as it would stand inside a printed object: text is quoted. */
export function inspect(value: unknown): string {
  return show(value, []);
}

/** What `console.log(...values)` prints, `%s` and its kin included. */
export function formatLog(values: readonly unknown[]): string {
  const [first, ...rest] = values;
  if (typeof first !== "string" || rest.length === 0) {
    return values.map(showBare).join(" ");
  }
  const filled = first.replace(PLACEHOLDER, (placeholder) => {
    if (placeholder === "%%") {
      return "%";
    }
    return rest.length > 0 ? fill(placeholder, rest.shift()) : placeholder;
  });
  return [filled, ...rest.map(showBare)].join(" ");
}

function showBare(value: unknown): string {
  return typeof value === "string" ? value : inspect(value);
}

function fill(placeholder: string, value: unknown): string {
  switch (placeholder) {
    case "%s":
      return showBare(value);
    case "%d":
    case "%f":
      return inspect(typeof value === "bigint" ? value : Number(value));
    case "%i":
      return inspect(typeof value === "bigint" ? value : Math.trunc(Number(value)));
    case "%j":
      return JSON.stringify(value);
    case "%c":
      return "";
    default:
      return inspect(value);
  }
}

function show(value: unknown, parents: object[]): string {
  switch (typeof value) {
    case "string":
      return quote(value);
    case "number":
      return Object.is(value, -0) ? "-0" : String(value);
    case "bigint":
      return `${value}n`;
    case "function":
      return showFunction(value.name, Function.prototype.toString.call(value));
    case "object":
      return value === null ? "null" : showGuarded(value, parents);
    default:
      return String(value);
  }
}

function showFunction(name: string, source: string): string {
  if (/^class\b/.test(source)) {
    return `[class ${name || "(anonymous)"}]`;
  }
  return name ? `[Function: ${name}]` : "[Function (anonymous)]";
}

function showGuarded(value: object, parents: object[]): string {
  if (parents.includes(value)) {
    return "[Circular]";
  }
  if (parents.length >= MAX_DEPTH) {
    return `[${className(value)}]`;
  }
  parents.push(value);
  const text = showObject(value, (part) => show(part, parents));
  parents.pop();
  return text;
}

function showObject(value: object, part: (value: unknown) => string): string {
  const name = className(value);
  if (value instanceof Date) {
    return Number.isNaN(value.getTime()) ? "Invalid Date" : value.toISOString();
  }
  if (hasOwnPrintedForm(value)) {
    return value.toString();
  }
  if (Array.isArray(value) || ArrayBuffer.isView(value)) {
    const items = Array.from(value as ArrayLike<unknown>, part);
    return (name === "Array" ? "" : `${name}(${items.length}) `) + enclose("[", items, "]");
  }
  if (value instanceof Map) {
    const entries = Array.from(value, ([key, item]) => `${part(key)} => ${part(item)}`);
    return `${name}(${value.size}) ${enclose("{", entries, "}")}`;
  }
  if (value instanceof Set) {
    return `${name}(${value.size}) ${enclose("{", Array.from(value, part), "}")}`;
  }
  return (name === "Object" ? "" : `${name} `) + enclose("{", showFields(value, part), "}");
}

/** A getter is named and not called: printing must not change what it prints. */
function showFields(value: object, part: (value: unknown) => string): string[] {
  return Object.keys(value).map((key) => {
    const field = Object.getOwnPropertyDescriptor(value, key)!;
    return `${IDENTIFIER.test(key) ? key : quote(key)}: ${field.get ? "[Getter]" : part(field.value)}`;
  });
}

/** True for Java's KV, a Python tuple, an Error, or any class that says how it prints. */
function hasOwnPrintedForm({ toString }: object): boolean {
  return (
    typeof toString === "function" &&
    toString !== Object.prototype.toString &&
    toString !== Array.prototype.toString
  );
}

function className(value: object): string {
  const prototype = Object.getPrototypeOf(value) as { constructor?: { name: string } } | null;
  const tag = (value as { [Symbol.toStringTag]?: string })[Symbol.toStringTag];
  return prototype?.constructor?.name || tag || "Object";
}

function enclose(open: string, parts: string[], close: string): string {
  return parts.length === 0 ? open + close : `${open} ${parts.join(", ")} ${close}`;
}

function quote(text: string): string {
  const mark = ["'", '"', "`"].find((candidate) => !text.includes(candidate)) ?? "'";
  const escaped = JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"');
  return mark + escaped.replaceAll(mark, `\\${mark}`) + mark;
}
