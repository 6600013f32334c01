import { each, type Table } from "./table";

const CSV_DIALECT = ":delimiter :quotechar :skipinitialspace :lineterminator";

const MODULES: Record<string, Record<string, string>> = {
  argparse: { ArgumentParser: "~prog ~usage ~description ~epilog ~allow_abbrev" },
  collections: {
    ...each("Counter OrderedDict", "* ** -> dict"),
    defaultdict: "@default_factory? * ** -> dict",
    namedtuple: "typename field_names :defaults",
  },
  copy: each("copy deepcopy", "x"),
  csv: {
    reader: `csvfile ${CSV_DIALECT} -> iterable`,
    DictReader: `f fieldnames? !restkey ${CSV_DIALECT} -> iterable`,
    writer: `csvfile ${CSV_DIALECT}`,
  },
  dataclasses: { asdict: "obj -> dict", astuple: "obj -> tuple", replace: "obj **" },
  datetime: {
    datetime: "year month day hour? minute? second? microsecond? tzinfo?",
    "datetime.fromtimestamp": "timestamp tz?",
    "datetime.utcfromtimestamp": "timestamp",
    "datetime.now": "tz?",
    "datetime.strptime": "date_string format",
    ...each("datetime.utcnow date.today", ""),
    ...each("datetime.fromisoformat date.fromisoformat", "date_string"),
    date: "year month day",
    timedelta: ":days :seconds :microseconds :milliseconds :minutes :hours :weeks",
    timezone: "offset",
    "timezone.utc": "=",
  },
  enum: { Enum: "new value", auto: "" },
  functools: { reduce: "@function iterable initial?", partial: "@func *" },
  heapq: each("nlargest nsmallest", "n iterable @key? -> list"),
  io: { StringIO: "initial_value? -> file" },
  itertools: {
    ...each("chain product", "* -> iterable"),
    "chain.from_iterable": "iterable -> iterable",
    accumulate: "iterable @func? -> iterable",
    combinations: "iterable r -> iterable",
    count: "start? step? -> iterable",
    groupby: "iterable @key? -> iterable",
    islice: "iterable * -> iterable",
    permutations: "iterable r? -> iterable",
    repeat: "object times? -> iterable",
  },
  json: {
    dumps: "obj :indent :sort_keys :ensure_ascii :separators :@default -> str",
    loads: "s",
    load: "fp",
    JSONDecodeError: "new *",
  },
  logging: {
    ...each("NOTSET DEBUG INFO WARNING ERROR CRITICAL", "="),
    ...each("debug info warning error critical", "msg *"),
    basicConfig: ":level ~format ~datefmt ~stream ~force",
    getLogger: "name?",
    log: "level msg *",
  },
  math: {
    ...each("pi e inf nan", "="),
    ...each("sqrt exp log2 log10 fabs sin cos tan asin acos atan radians degrees", "x -> number"),
    ...each("floor ceil trunc factorial", "x -> number"),
    ...each("pow fmod atan2", "x y -> number"),
    ...each("hypot gcd", "* -> number"),
    ...each("isnan isinf isfinite", "x -> bool"),
    isclose: "a b :rel_tol :abs_tol -> bool",
    log: "x base? -> number",
    prod: "iterable",
  },
  operator: {
    ...each("add sub mul truediv", "a b"),
    ...each("itemgetter attrgetter", "*"),
    neg: "a",
  },
  os: {
    ...each("path.abspath path.realpath path.basename path.dirname", "path -> str"),
    "path.join": "path * -> str",
    "path.splitext": "path -> tuple",
    environ: "=",
    getenv: "key default?",
  },
  random: {
    ...each("randint uniform", "a b -> number"),
    choice: "seq",
    random: "-> number",
    randrange: "start stop? step? -> number",
    sample: "population k -> list",
    shuffle: "x",
  },
  re: {
    ...each("IGNORECASE MULTILINE DOTALL UNICODE VERBOSE ASCII I M S U X A", "="),
    ...each("search match fullmatch", "pattern string flags?"),
    compile: "pattern flags?",
    escape: "pattern -> str",
    findall: "pattern string flags? -> list",
    finditer: "pattern string flags? -> iterable",
    split: "pattern string maxsplit? flags? -> list",
    sub: "pattern repl string count? flags? -> str",
  },
  statistics: each("mean median", "data"),
  string: each("ascii_lowercase ascii_uppercase ascii_letters digits punctuation whitespace", "="),
  sys: { ...each("argv maxsize stdout stderr", "="), exit: "status?" },
  time: {
    gmtime: "seconds?",
    mktime: "t -> number",
    sleep: "seconds",
    strftime: "format t? -> str",
    strptime: "string format",
    time: "-> number",
  },
};

/** Other names for the same things. */
export const STDLIB_ALIASES: Record<string, string> = {
  ...each("pytz.UTC pytz.utc datetime.UTC", "datetime.timezone.utc"),
  "logging.exception": "logging.error",
  "logging.warn": "logging.warning",
  "logging.WARN": "logging.WARNING",
};

export const STDLIB: Table[] = Object.entries(MODULES).map(([module, names]) => ({
  module,
  // `enum` is a reserved word in TypeScript.
  under: module === "enum" ? "" : module,
  names,
}));
