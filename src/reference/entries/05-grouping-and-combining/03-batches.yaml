title: Group into batches
summary: Gathers each key's values into lists of a limited size. A key's last list may be shorter.
lessons: [kio-combinations]

java:
  names: [GroupIntoBatches.ofSize]
  code: |
    pipeline
        .apply(Create.of(KV.of("cod", "box"), KV.of("cod", "box"), KV.of("cod", "box")))
        .apply(GroupIntoBatches.ofSize(2))
        .apply(Log.ofElements());
  output: |
    KV{cod, [box, box]}
    KV{cod, [box]}

python:
  names: [GroupIntoBatches, BatchElements]
  note: "`BatchElements` needs no keys, and batches within each bundle."
  code: |
    boxes = p | beam.Create([("cod", "box"), ("cod", "box"), ("cod", "box")])
    boxes | beam.GroupIntoBatches(2) | beam.Map(print)
  output: |
    ('cod', ['box', 'box'])
    ('cod', ['box'])

go:
  names: [batch.GroupIntoBatches]
  code: |
    func ofCod(box string) (string, string) {
    	return "cod", box
    }

    boxes := beam.ParDo(s, ofCod, beam.Create(s, "box", "box", "box"))
    debug.Print(s, batch.GroupIntoBatches(s, batch.Params{BatchSize: 2}, boxes))
  output: |
    Elm: (cod,[box box])
    Elm: (cod,[box])

kio:
  names: [groupToBatches]
  code: |
    kio
      .parallelize(["box", "box", "box"])
      .keyBy(() => "cod")
      .groupToBatches(2)
      .forEach(console.log);
  output: |
    KV{cod, [box, box]}
    KV{cod, [box]}
