// `beam/java/jdk`: the parts of Java's own library that JavaScript lacks, or does differently.

export { BigDecimal, type RoundingMode } from "./lang/big-decimal";
export { BigInteger } from "./lang/big-integer";
export { Character, Double, Float, floorMod, Integer, Long } from "./lang/boxes";
export { Enum } from "./lang/enum";
export * from "./lang/exceptions";
export { Logger, LoggerFactory } from "./lang/logger";
export { double, float, int, long, nonZero } from "./lang/numbers";
export { Objects, type Comparable } from "./lang/objects";
export { Matcher, Pattern } from "./lang/pattern";
export { JavaRecord } from "./lang/record";
export { StringBuilder, StringJoiner, Strings } from "./lang/strings";
export { System } from "./lang/system";
export { JavaMap, MapEntry } from "./util/abstract-map";
export { JavaSet } from "./util/abstract-set";
export { AtomicNumber } from "./util/atomic";
export { Collections, type Collection } from "./util/collections";
export { Collectors, type Collector } from "./util/collectors";
export { Comparator } from "./util/comparator";
export { Functions } from "./util/functions";
export { JavaIterator } from "./util/iterator";
export { Arrays, Lists } from "./util/lists";
export { HashMap, LinkedHashMap, TreeMap } from "./util/maps";
export { Optional } from "./util/optional";
export { PriorityQueue } from "./util/priority-queue";
export { Random } from "./util/random";
export { HashSet, LinkedHashSet, TreeSet } from "./util/sets";
export { Stream } from "./util/stream";
