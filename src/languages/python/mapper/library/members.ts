import type { Kind } from "../types/types";
import { each } from "./table";

// What the flavour's objects have, by name alone: an object's class is seldom known.

/** The methods of `str`, with the kind of their results. */
export const STR_METHODS = new Map(
  Object.entries({
    ...each("capitalize casefold center format format_map join ljust lower lstrip", "str"),
    ...each("removeprefix removesuffix replace rjust rstrip strip swapcase title", "str"),
    ...each("translate upper zfill", "str"),
    ...each("endswith isalnum isalpha isascii isdecimal isdigit islower isnumeric", "bool"),
    ...each("isspace istitle isupper startswith", "bool"),
    ...each("count find index rfind rindex", "int"),
    ...each("rsplit split splitlines", "list"),
    ...each("partition rpartition", "tuple"),
    encode: "unknown",
  }) as [string, Kind][],
);

export const LIST_METHODS = new Set(
  "append clear copy count extend index insert pop remove reverse sort".split(" "),
);

/** Methods that dicts, sets, tuples or state have as well as strings or lists. */
export const SHARED_METHODS = new Set("clear copy count index pop remove".split(" "));

/** Methods that change the container that they are called on. */
export const MUTATORS = new Set(
  "add append clear discard extend insert pop remove setdefault sort update".split(" "),
);

const ARGUMENT = "* :dest :default :type :required :action :nargs :choices ~help ~metavar";

/** The parameters of methods, written as in a `Table`. */
export const METHODS = new Map(
  Object.entries({
    ...each([...STR_METHODS.keys(), ...LIST_METHODS].join(" "), "*"),
    ...each(
      `add discard union intersection difference symmetric_difference intersection_update
       difference_update issubset issuperset isdisjoint get setdefault popitem keys values items
       subtract total elements hex read readline readlines write writelines getvalue flush close
       writerow writerows _asdict _make as_dict group groups groupdict span start end expand
       search match fullmatch finditer findall weekday isoweekday timetuple strftime isoformat
       timestamp date total_seconds debug info warning error critical log setLevel run metrics
       is_accessible view_as with_name with_names with_namespace with_step seconds predecessor
       to_rfc3339 max_timestamp without_defaults as_singleton_view with_fanout with_hot_key_fanout
       with_common_input
       advance_watermark_to_infinity default_label setup start_bundle process finish_bundle
       teardown create_accumulator add_input merge_accumulators extract_output`,
      "*",
    ),
    ...each("split rsplit", "sep? maxsplit?"),
    ...each("encode decode", "encoding? *"),
    ...each("update replace _replace", "* **"),
    ...each("add_argument add_value_provider_argument", ARGUMENT),
    ...each("parse_args parse_known_args", "args?"),
    ...each("with_input_types with_output_types", "~*"),
    ...each("inc dec most_common", "n?"),
    add_elements: "elements :event_timestamp",
    advance_processing_time: "advance_by",
    advance_watermark_to: "new_watermark",
    aggregate_field: "field combine_fn dest",
    astimezone: "tz?",
    clear: "dynamic_timer_tag?",
    get_all_options: "",
    query: "filter?",
    set: "timestamp dynamic_timer_tag?",
    sort: ":@key :reverse",
    splitlines: "keepends?",
    sub: "repl string count?",
    to_utc_datetime: "has_tz?",
    wait_until_finish: "~duration",
    with_defaults: "has_defaults?",
    with_exception_handling: ":main_tag :dead_letter_tag :exc_class",
    with_outputs: "* :main",
  }),
);

/** Attributes that hold values. Some are methods of other objects too. */
export const ATTRIBUTES = new Set(
  `args _fields year month day hour minute second microsecond tzinfo days seconds microseconds
   tm_year tm_mon tm_mday tm_hour tm_min tm_sec tm_wday tm_yday pattern string micros start end
   value timestamp windows is_first is_last timing index nonspeculative_index pipeline options
   result state is_bounded label key step metric name namespace committed attempted sum count min
   max mean good bad level stop streaming save_main_session allow_unsafe_triggers runner project
   auto_unique_labels region job_name temp_location staging_location`.split(/\s+/),
);
