import { PipelineError } from "../../../../model/problem";
import { fixedDigits, groupDigits } from "../../../shared/stdlib/digits";

const PATTERN = /^([^#0,.;'%E]*)(#*,(?=[#0]{3}(?![#0,])))?#*(0*)(?:\.(0*)(#*))?([^#0,.;'E]*)$/;

/** Java's `DecimalFormat`, for patterns such as `#.##`, `0.00` and `$#,##0.00`. */
export class DecimalFormat {
  readonly #parts: string[];

  constructor(pattern: string) {
    const parts = PATTERN.exec(pattern);
    if (!parts) {
      throw new PipelineError(`The number pattern "${pattern}" is not supported here.`, {
        hint: 'Use one like "#,##0.00", or String.format.',
      });
    }
    this.#parts = parts.slice(1).map((part) => part ?? "");
  }

  /** A tie goes to the even digit. */
  format(value: number): string {
    const [prefix, grouping, zeros, places, optionalPlaces, suffix] = this.#parts;
    const scaled = suffix.includes("%") ? value * 100 : Number(value);
    const sign = scaled < 0 || Object.is(scaled, -0) ? "-" : "";
    if (!Number.isFinite(scaled)) {
      return Number.isNaN(scaled) ? "NaN" : `${sign}${prefix}∞${suffix}`;
    }
    const [whole, fraction = ""] = fixedDigits(
      scaled,
      places.length + optionalPlaces.length,
      "half-even",
    ).split(".");
    const after = fraction.replace(/0+$/, "").padEnd(places.length, "0");
    // `#.00` leaves out a lone zero before the point, but `#.##` keeps it.
    const before =
      whole === "0" && zeros === "" && places !== "" ? "" : whole.padStart(zeros.length, "0");
    return `${sign}${prefix}${grouping ? groupDigits(before) : before}${after && `.${after}`}${suffix}`;
  }
}
