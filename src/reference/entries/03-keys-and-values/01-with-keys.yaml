title: Add keys
summary: Makes each element the value of a pair. The key says which elements belong together.
lessons: [keys-and-pairs, kio-transformations]

java:
  names: [WithKeys.of]
  code: |
    pipeline
        .apply(Create.of("cod", "tuna"))
        .apply(WithKeys.of((String fish) -> fish.length()).withKeyType(TypeDescriptors.integers()))
        .apply(Log.ofElements());
  output: |
    KV{3, cod}
    KV{4, tuna}

python:
  names: [WithKeys]
  code: |
    p | beam.Create(["cod", "tuna"]) | beam.WithKeys(lambda fish: len(fish)) | beam.Map(print)
  output: |
    (3, 'cod')
    (4, 'tuna')

go:
  names: [beam.AddFixedKey]
  note: "`beam.AddFixedKey` gives every element the key 0. For any other key, return two values from a `beam.ParDo` function."
  code: |
    func byLength(fish string) (int, string) {
    	return len(fish), fish
    }

    fish := beam.Create(s, "cod", "tuna")
    debug.Print(s, beam.AddFixedKey(s, fish))
    debug.Print(s, beam.ParDo(s, byLength, fish))
  output: |
    Elm: (0,cod)
    Elm: (0,tuna)
    Elm: (3,cod)
    Elm: (4,tuna)

typescript:
  via: map
  note: Map to `{ key, value }`. You seldom need to, since `groupBy` takes any field as the key.
  code: |
    root
      .apply(beam.create(["cod", "tuna"]))
      .map((fish) => ({ key: fish.length, value: fish }))
      .map(console.log);
  output: |
    { key: 3, value: 'cod' }
    { key: 4, value: 'tuna' }

kio:
  names: [keyBy]
  code: |
    kio
      .parallelize(["cod", "tuna"])
      .keyBy((fish) => fish.length)
      .forEach(console.log);
  output: |
    KV{3, cod}
    KV{4, tuna}
