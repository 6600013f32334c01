import * as model from "../../../../model";
import { PassThrough } from "../core/p-collection";
import { javaText } from "../../stdlib/lang/text";
import { toBoundedWindow } from "../windowing/bounded-window";

/** Prints elements, as the helper of the Beam Katas does. */
export class Log extends PassThrough {
  private constructor(private readonly prefix: string) {
    super("Log");
  }

  /** Prints each element, with its window unless that is the global one, and passes it on. */
  static ofElements(prefix = ""): Log {
    return new Log(prefix);
  }

  pass<T>(input: model.Collection<T>): model.Collection<T> {
    return model.printEach(input, (element, { window }) => {
      const suffix = window.isGlobal ? "" : `  Window:${toBoundedWindow(window)}`;
      return this.prefix + javaText(element) + suffix;
    });
  }
}
