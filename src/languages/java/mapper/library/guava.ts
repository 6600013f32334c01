/** The helpers of Guava and Commons Lang that examples lean on. The notation is that of `signatures.ts`. */
export const GUAVA = `
package com.google.common.base
class Preconditions = never
  static void checkArgument|checkState(boolean) = @Preconditions.$name($1)
  static void checkArgument|checkState(boolean, String, Object...) = @Preconditions.$name($*)
  static <T> T checkNotNull(T, String?) = @Objects.requireNonNull($*)
class MoreObjects = never
  static <T> T firstNonNull(T, T) = @Objects.requireNonNull($1 ?? $2)
class Strings = never
  static boolean isNullOrEmpty(String) = (!$1)
  static String nullToEmpty(String) = ($1 ?? "")
class Joiner = string
  static Joiner on(String) = $1
  static Joiner on(char) = $1
  String join(Iterable<?>) = @Strings.join($0, $1)
  String join(Object[]) = @Strings.join($0, $1)
  String join(Object, Object, Object...) = @Strings.join($0, [$*])

package com.google.common.collect
class ImmutableList<E> : List<E> = ($E)[]
  static <T> ImmutableList<T> of(T...) = [$1]
  static <T> ImmutableList<T> copyOf(Iterable<T>) = [...$1]
class ImmutableMap<K, V> : Map<K, V> = @JavaMap<$K, $V>
class ImmutableSet<E> : Set<E> = @JavaSet<$E>
class Lists = never
  static <T> ArrayList<T> newArrayList(Iterable<T>) = [...$1]
  static <T> ArrayList<T> newArrayList(T...) = [$1]
class Iterables = never
  static int size(Iterable<?>) = [...$1].length
  static boolean isEmpty(Iterable<?>) = ([...$1].length === 0)
  static <T> T get(Iterable<T>, int) = @Lists.get([...$1], $2)
  static <T> T getLast(Iterable<T>) = @Lists.present([...$1].at(-1))
  static String toString(Iterable<?>) = @Objects.toString([...$1])

package org.apache.commons.lang3
class StringUtils = never
  static boolean isEmpty(CharSequence) = (!$1)
  static boolean isNotEmpty(CharSequence) = Boolean($1)
  static boolean isBlank(CharSequence) = (!$1?.trim())
  static boolean isNotBlank(CharSequence) = Boolean($1?.trim())
  static String join(Iterable<?>, String) = @Strings.join($2, $1)
`;
