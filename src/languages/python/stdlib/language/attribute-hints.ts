import { nearest } from "../../../shared/stdlib/nearest";

// What to do about a missing attribute. The mapper and the flavour both say it.

/** Names from other languages, with what Python has in their place. */
const HABITS: [types: RegExp, names: RegExp, cure: string][] = [
  [/^(str|list|tuple|dict|set)$/, /^(length|size|len)$/, "`len(value)`"],
  [/^(str|list|tuple|dict|set)$/, /^(includes|contains(Key)?|has(_key)?)$/, "`item in value`"],
  [/^(str|list|tuple|dict|set)$/, /^is_?[eE]mpty$/, "`not value`"],
  [/^(str|list|tuple)$/, /^(substring|substr|slice|subList)$/, "`value[start:stop]`"],
  [/^(str|list|tuple)$/, /^(charAt|get|at)$/, "`value[index]`"],
  [/^(str|list|tuple)$/, /^indexOf$/, "`index`"],
  [/^str$/, /^to_?[uU]pper/, "`upper`"],
  [/^str$/, /^to_?[lL]ower/, "`lower`"],
  [/^str$/, /^trim/, "`strip`"],
  [/^str$/, /^replaceAll$/, "`replace`"],
  [/^(str|list)$/, /^(reverse|reversed)$/, "`value[::-1]`"],
  [/^list$/, /^(push|add)$/, "`append`"],
  [/^(list|tuple)$/, /^join$/, "`separator.join(items)`"],
  [/^(list|tuple)$/, /^(map|filter|forEach|stream)$/, "a comprehension or a `for` loop"],
  [/^(list|tuple)$/, /^(sum|min|max)$/, "a function: `sum(items)`, `min(items)`, `max(items)`"],
  [/^tuple$/, /^(key|getKey|first)$/, "`pair[0]`"],
  [/^tuple$/, /^(value|getValue|second)$/, "`pair[1]`"],
  [/^tuple$/, /^(append|sort|extend)$/, "a list, since a tuple cannot change: `list(value)`"],
  [/^set$/, /^(append|push)$/, "`add`"],
  [/^dict$/, /^(put|set|add|append)$/, "`table[key] = value`"],
  [/^dict$/, /^(iteritems|entries|entrySet)$/, "`items`"],
  [/^dict$/, /^getOrDefault$/, "`get`"],
  [/./, /^toString$/, "`str(value)`"],
  [/./, /^equals$/, "`==`"],
  [/(Error|Exception)$/, /^(message|getMessage)$/, "`str(error)`"],
];

export const NONE_HINT =
  "a value here is None, which is also what a function gives if it ends without `return`; " +
  "return a value, or test with `is None` first";

export function noAttributeMessage(type: string, name: string): string {
  return `'${type}' object has no attribute '${name}'`;
}

/** `names` are the attributes that the object does have. */
export function noAttributeHint(type: string, name: string, names: string[]): string {
  const habit = HABITS.find(([types, pattern]) => types.test(type) && pattern.test(name));
  if (type === "NoneType" || habit) {
    return habit ? `in Python, use ${habit[2]}` : NONE_HINT;
  }
  const near = nearest(name, names);
  if (near) {
    return `did you mean \`${near}\`?`;
  }
  if (/^(str|int|float|bool|list|tuple|dict|set)$/.test(type)) {
    return `the value before the dot is of type ${type}; check where it comes from, or convert it`;
  }
  const listed = names.slice(0, 8).map((one) => `\`${one}\``);
  const choice = listed.length > 0 ? `use one that it has (${listed.join(", ")}), or ` : "";
  return `${choice}give it this attribute before it is read, such as in \`__init__\``;
}
