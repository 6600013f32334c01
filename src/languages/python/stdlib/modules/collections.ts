import { gt } from "../language/compare";
import { dict, Dict } from "../language/dict";
import { iterate } from "../language/items";
import { sum } from "../language/iteration";
import { add, neg } from "../language/operators";
import { sorted } from "../language/ordering";
import { isRecord, PYTHON_NAME, type Any, type Callable } from "../language/protocol";
import { entriesRepr, repr } from "../language/repr";

export { namedtuple } from "../language/classes";

function filled<D extends Dict>(target: D, sources: Any[]): D {
  target.update(...sources);
  return target;
}

class DefaultDict extends Dict {
  static override readonly [PYTHON_NAME] = "collections.defaultdict";

  constructor(private readonly factory: Callable | null) {
    super();
  }

  override __missing__(key: unknown): unknown {
    return this.factory ? this.setdefault(key, this.factory()) : super.__missing__(key);
  }

  override __repr__(): string {
    return `defaultdict(${repr(this.factory)}, ${super.__repr__()})`;
  }
}

/** A dict that fills in a missing key by calling `factory`. */
export function defaultdict(factory: Callable | null = null, ...sources: Any[]): Dict {
  return filled(new DefaultDict(factory), sources);
}

class Ordered extends Dict {
  static override readonly [PYTHON_NAME] = "collections.OrderedDict";

  override __repr__(): string {
    return `OrderedDict(${this.__len__() > 0 ? repr([...this.items()]) : ""})`;
  }
}

/** A dict that says it keeps its order, as every dict does. */
export function OrderedDict(...sources: Any[]): Dict {
  return filled(new Ordered(), sources);
}

class Counts extends Dict {
  static override readonly [PYTHON_NAME] = "collections.Counter";

  /** Counts more items, or adds the counts of a dict. */
  override update(...sources: Any[]): void {
    sources.forEach((source) => this.count(source, (amount) => amount));
  }

  /** Takes away items, or the counts of a dict. */
  subtract(source: Any): void {
    this.count(source, neg);
  }

  /** The `(item, count)` pairs, most frequent first. */
  most_common(n: number | null = null): Any[] {
    const pairs = sorted(this.items(), { key: ([, count]) => count, reverse: true });
    return pairs.slice(0, n ?? undefined);
  }

  /** The sum of the counts. */
  total(): number {
    return sum(this.values());
  }

  override __missing__(): number {
    return 0;
  }

  /** Each item, as often as it was counted. */
  *elements(): Generator<Any> {
    for (const [item, count] of this.items()) {
      yield* Array.from({ length: count }, () => item);
    }
  }

  __add__(other: Dict): Counts {
    return positive(Counter(this, other));
  }

  __sub__(other: Dict): Counts {
    const difference = Counter(this);
    difference.subtract(other);
    return positive(difference);
  }

  override __repr__(): string {
    return `Counter(${this.__len__() > 0 ? entriesRepr(this.most_common()) : ""})`;
  }

  private count(source: Any, signed: Callable): void {
    const counted =
      source instanceof Dict ? source.items() : isRecord(source) && Object.entries(source);
    for (const [item, amount] of counted || Array.from(iterate(source), (one) => [one, 1])) {
      this.__setitem__(item, add(this.get(item, 0), signed(amount)));
    }
  }
}

function positive(counts: Counts): Counts {
  return Counter(dict([...counts.items()].filter(([, count]) => gt(count, 0))));
}

/** A dict of how often each item occurs. */
export function Counter(...sources: Any[]): Counts {
  return filled(new Counts(), sources);
}
