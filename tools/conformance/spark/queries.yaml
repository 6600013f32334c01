# Queries that Pipeschool and real PySpark must answer alike. Each table is a variable and a view.
# A DataFrame query is an expression that reads the same in TypeScript and in Python.
tables:
  t:
    schema: a int, b int
    rows: [[1, 1], [1, 2], [2, 1], [1, 1], [null, 2], [1, null], [null, null]]
  empty:
    schema: a int, s string
    rows: []
  pets:
    schema: [name, kind, age, kilos, fed]
    rows:
      - [Biscuit, dog, 7, 21.5, true]
      - [Mop, dog, 2, 8.25, false]
      - [Pixel, cat, 4, 4.5, true]
      - [Olive, cat, null, 3.75, null]
      - [Sir Nibbles the Third of Hutch, rabbit, 1, null, true]
      - [Echo, null, 30, 0.5, false]
      - [Ghost, null, null, null, null]
  texts:
    schema: [id, text]
    rows:
      [
        [1, 東京タワー],
        [2, 🍓🍆],
        [3, "two\nlines\tand a tab"],
        [4, ""],
        [5, "12"],
        [6, é],
        [7, ｚ],
      ]

sql:
  # COUNT and its arguments
  - SELECT COUNT(*) FROM t
  - SELECT count(1), count(a), count(b), count(null) FROM t
  - SELECT count(a, b), count(b, a, 1) FROM t
  - SELECT count(DISTINCT a), count(DISTINCT a, b), count(DISTINCT *) FROM t
  - SELECT count((a, b)), count(a + b), count(DISTINCT a + b) FROM t
  - SELECT count() FROM t
  - query: SELECT count() FROM t
    conf: { spark.sql.legacy.allowParameterlessCount: "true" }
  - SELECT count(t.*) FROM t
  - SELECT count(*, a) FROM t
  - SELECT a, COUNT(b), COUNT(*) FROM t GROUP BY a
  - SELECT count(*) FILTER (WHERE b > 1), count_if(a = 1) FROM t
  - SELECT count(CASE WHEN age > 3 THEN 1 END) FROM pets
  - SELECT COUNT(ALL a), COUNT ( * ), count(1) n, COUNT('x'), COUNT(DISTINCT(a)), COUNT(DISTINCT 1) FROM t
  - SELECT count(name), count(kilos), count(fed), count(age > 3), count(sqrt(age - 3)) FROM pets
  - SELECT count(*), count(DISTINCT a), count(DISTINCT a, s) FROM empty
  - SELECT count(*)
  - SELECT count(*) - count(age) missing, count(age) / count(*) FROM pets
  - query: SELECT a, count(), count(*) FROM t GROUP BY a
    conf: { spark.sql.legacy.allowParameterlessCount: "true" }
  - SELECT count(DISTINCT a) FILTER (WHERE b = 1), sum(a) FILTER (WHERE b > 5) FROM t
  - SELECT kind, count(*) FROM pets GROUP BY kind ORDER BY count(1) DESC, kind LIMIT 2
  # Other aggregates, nulls and empty input
  - SELECT sum(a), avg(a), min(a), max(a), mean(b) FROM t
  - SELECT sum(DISTINCT a), avg(DISTINCT b), max(DISTINCT a) FROM t
  - SELECT kind, sum(kilos), avg(kilos), min(name), max(fed) FROM pets GROUP BY kind
  - SELECT a, sort_array(collect_list(b)), sort_array(collect_set(b)) FROM t GROUP BY a
  - SELECT count(*), count(a), sum(a), avg(a), min(s), max(a), collect_list(a), collect_set(s) FROM empty
  - SELECT s, count(*) FROM empty GROUP BY s
  - SELECT sum(a), avg(a), min(a), collect_list(a), count(a) FROM t WHERE a IS NULL
  - SELECT sum(null), avg(null), max(null) FROM t
  - SELECT sum(text), avg(text) FROM texts WHERE id = 5
  - SELECT size(collect_set(kind)), array_contains(collect_list(kind), 'cat') FROM pets
  - SELECT sum(a * 1.5), avg(a * 1.5), min(a * 1.5) FROM t
  - SELECT 100.0 * count(a) / count(*), round(100.0 * count(a) / count(*), 1) FROM t
  - SELECT sum(CASE WHEN fed THEN 1 ELSE 0 END), avg(CAST(fed AS INT)), min(fed), sum(age * kilos) FROM pets
  - SELECT sort_array(collect_list(DISTINCT a)), count(DISTINCT b), sum(DISTINCT b) FROM t
  - SELECT sum(9223372036854775807) FROM t
  - SELECT sum(2147483647), avg(2147483647) FROM t
  - SELECT min((a, b)), max((a, b)) FROM t
  # Clauses
  - select kind as `animal kind`, count(*) from pets group by `animal kind` order by `animal kind` nulls last
  - SELECT /* all */ t.a FROM t AS t WHERE t.b = 2 AND NOT t.a IS NULL
  - SELECT ALL a FROM t ORDER BY a LIMIT ALL
  - SELECT kind, count(*) FROM pets GROUP BY kind HAVING count(*) BETWEEN 2 AND 3 AND kind IN ('cat', 'dog')
  - SELECT CASE WHEN age < 5 THEN 'young' ELSE 'old' END, count(*) FROM pets GROUP BY CASE WHEN age < 5 THEN 'young' ELSE 'old' END
  - SELECT age * 12 AS age, age + 1 FROM pets
  - SELECT kind, count(*) FROM pets GROUP BY ALL ORDER BY ALL DESC NULLS FIRST LIMIT ALL OFFSET 1
  - SELECT kind, age FROM pets ORDER BY ALL
  - SELECT name FROM pets WHERE kind = NULL
  - SELECT name FROM pets WHERE kind NOT IN ('cat', NULL)
  - SELECT name FROM pets WHERE age > '3'
  - SELECT * FROM pets
  - SELECT p.*, p.age + 1 FROM pets p WHERE p.fed
  - SELECT NAME, Age AS Years, `kind` `the kind` FROM Pets ORDER BY name
  - SELECT count(AGE), Max(pets.age) FROM pets
  - SELECT a, b, count(*) FROM t GROUP BY a, b ORDER BY a, b
  - SELECT kind, count(*) AS n FROM pets GROUP BY kind HAVING n > 1 ORDER BY kind DESC
  - SELECT kind FROM pets GROUP BY kind HAVING sum(age) > 4
  - SELECT kind FROM pets GROUP BY kind ORDER BY max(kilos) DESC
  - SELECT count(*) FROM t HAVING count(*) > 100
  - SELECT 1 FROM t HAVING count(*) > 1
  - SELECT kind, max(age) AS age FROM pets GROUP BY kind HAVING min(age) < 3 ORDER BY age
  - SELECT kind, count(*) FROM pets GROUP BY 1 ORDER BY 2 DESC, 1
  - SELECT age > 3 AS old, count(*) FROM pets GROUP BY old
  - SELECT kind, fed, count(*) FROM pets GROUP BY ALL
  - SELECT count(*) FROM pets GROUP BY upper(kind) ORDER BY upper(kind)
  - SELECT a + b + 1, count(*) * 2 FROM t GROUP BY a + b
  - SELECT name FROM pets ORDER BY age DESC NULLS FIRST, kilos ASC NULLS LAST
  - SELECT name, age FROM pets ORDER BY age DESC LIMIT 3
  - SELECT name FROM pets ORDER BY name LIMIT 2 OFFSET 1;
  - SELECT * FROM t LIMIT 0
  - SELECT DISTINCT a, b FROM t
  - SELECT a, count(*) FROM t WHERE b != 2 GROUP BY a -- a comment
  - SELECT text FROM texts ORDER BY text
  # Expressions
  - SELECT a + b, a - b, a*-1, a / b, a % b, a DIV b, -a, a -1 FROM t
  - SELECT a = b, a == b, a <> b, a < b, a >= b, a <=> b, a IS DISTINCT FROM b FROM t
  - SELECT fed AND age > 3, fed OR age > 3, NOT fed, fed IS TRUE, fed IS NOT FALSE FROM pets
  - SELECT a IS NULL, a IS NOT NULL, a IN (1, NULL), a NOT IN (2), b BETWEEN 2 AND 3, b NOT BETWEEN 2 AND 3 FROM t
  - SELECT name LIKE 'M_p', name NOT LIKE '%i%', name ILIKE 'b%', kind || '!' FROM pets
  - SELECT CASE WHEN age < 3 THEN 'young' WHEN age < 10 THEN "grown" ELSE 'old' END FROM pets
  - SELECT CASE kind WHEN 'dog' THEN 1 WHEN 'cat' THEN 0.5 END FROM pets
  - SELECT coalesce(age, kilos, 0), nullif(kind, 'dog'), nvl(age, -1), ifnull(kind, '?'), if(fed, 1, 0) FROM pets
  - SELECT upper(kind), lower(name), length(name), substr(name, 2, 3), substring(name, -2), trim(' x '), concat(kind, age) FROM pets
  - SELECT abs(-age), round(kilos), round(kilos, 1), round(age, -1), floor(kilos), ceil(kilos), sqrt(age), pow(age, 2) FROM pets
  - SELECT greatest(a, b), least(a, b, 1.5) FROM t
  - SELECT CAST(kilos AS INT), CAST(age AS DOUBLE) / 2, CAST(fed AS STRING), CAST('12' AS BIGINT), CAST(kilos AS DECIMAL(5, 1)) FROM pets
  - SELECT 1 + 2 * 3, 7 / 2, 0.1 + 0.2, 1.0 / 3, 1.50 * 2, 1e7, 1e-4, 10L, 2D, 3000000000, NULL, true
  - SELECT 9007199254740993 + 1, -7 % 3, -7 DIV 2, round(2.5), round(-2.5), round(1.005D, 2), floor(-1.5), ceil(1.25), -2147483648
  - SELECT 'it\'s', 'a''b', 'a\\b', '50%' LIKE '50\%', '1' = 1, '2' + 1, length('🍓')
  - SELECT (a, b) FROM t
  - SELECT age * 1.10, age / 2.0, kilos * 1.1, age % 2.5 FROM pets
  - SELECT power(a, 2), +a, a::string, isnull(a), a IS NOT DISTINCT FROM b, round(a / 3, 2) FROM t
  - SELECT round(15.5, -1), round(155, -1), round(0.05, 3), 0.001 * 0.001, 1 / 3.0, CAST(1.99 AS INT), CAST('1.5' AS DOUBLE)
  - SELECT CAST(sort_array(collect_list(a)) AS STRING), CAST((1, NULL) AS STRING), CAST('yes' AS BOOLEAN) FROM t
  - SELECT avg(age) - min(age), max(name) || '!', CASE WHEN count(*) > 5 THEN 'many' ELSE 'few' END FROM pets
  - SELECT kind AS k, count(*) FROM pets GROUP BY kind HAVING kind IS NOT NULL ORDER BY count(*) DESC, k
  - SELECT DISTINCT upper(kind) AS k FROM pets ORDER BY k
  - SELECT DISTINCT kind FROM pets p ORDER BY p.kind
  - SELECT age AS count, name AS first, kind AS value FROM pets ORDER BY count, first
  - SELECT 'x', count(*) FROM empty GROUP BY ALL
  - SELECT min(kilos * 1e308), max(sqrt(age - 3)), count(DISTINCT sqrt(age - 3)) FROM pets
  # Mistakes
  - SELECT nope FROM t
  - SELECT * FROM nowhere
  - SELECT a, b FROM t GROUP BY a
  - SELECT a, count(*) FROM t
  - SELECT a FROM t GROUP BY a HAVING b > 1
  - SELECT a FROM t WHERE count(*) > 1
  - SELECT a FROM t WHERE a
  - SELECT sum(count(*)) FROM t
  - SELECT count(*) FROM t GROUP BY count(*)
  - SELECT sum(a, b) FROM t
  - SELECT sum(fed) FROM pets
  - SELECT sum(name) FROM pets
  - SELECT fed + 1 FROM pets
  - SELECT fed = age FROM pets
  - SELECT a / 0 FROM t
  - SELECT a % 0 FROM t
  - SELECT 2147483647 + a FROM t
  - SELECT CAST(1e20 AS INT)
  - SELECT a FROM t ORDER BY 2
  - SELECT a FROM t GROUP BY 2
  - SELECT DISTINCT a FROM t ORDER BY b
  - SELECT a FROM t LIMIT -1
  - SELECT frobnicate(a) FROM t
  - SELECT a FROM t WHERE (a > 1
  - SELEC a FROM t
  - SELECT a AS x FROM t WHERE x > 1
  - SELECT * FROM t GROUP BY a
  - SELECT sum(*) FROM t
  - SELECT avg() FROM t
  - SELECT a, FROM t
  - SELECT a FROM t GROUP a
  - SELECT 'open FROM t
  - SELECT name + 1 FROM pets
  - SELECT CASE WHEN a THEN 1 END FROM t
  - SELECT count_if(a) FROM t

dataFrame:
  - t.agg(count("*"))
  - t.agg(count("a"), count(col("b")), count(lit(1)), count(lit(null)))
  - t.agg(countDistinct("a"), count_distinct("a", "b"), sum_distinct("a"))
  - t.groupBy("a").agg(count("b"))
  - t.groupBy("a", "b").count()
  - t.groupBy().count()
  - t.select(count("*").alias("rows"), sum("a"), avg("a"), mean("b"), min("a"), max("a"))
  - t.groupBy("a").agg(sort_array(collect_list("b")), sort_array(collect_set("b"), false))
  - t.groupBy("a").sum("b")
  - pets.groupBy("kind").avg()
  - pets.groupBy("kind").max("age", "kilos")
  - 'pets.groupBy("kind").agg({"age": "min"})'
  - 'pets.agg({"*": "count"})'
  - empty.agg(count("*"), sum("a"), collect_list("s"))
  - empty.groupBy("s").count()
  - empty
  - pets.select("*")
  - pets.select("name", col("age").plus(1), col("kilos").multiply(2).as("twice"), col("age").divide(2), lit(1.5))
  - pets.filter(col("age").gt(2).and(col("kind").isNotNull())).select("name")
  - pets.where(col("kind").equalTo("cat").or(not(col("fed")))).select("name")
  - pets.filter("age BETWEEN 2 AND 7").selectExpr("name", "age * 12 AS months")
  - pets.select(col("age").notEqual(2), col("age").leq(2), col("age").mod(2), col("age").minus(1), col("age").eqNullSafe(null))
  - pets.select(col("kind").isin("cat", "dog"), col("age").between(2, 4), col("name").like("%o%"), col("kind").isNull())
  - pets.select(col("name").startsWith("M"), col("name").endsWith("t"), col("name").contains("ix"), col("age").cast("string"))
  - pets.select(when(col("age").lt(3), "young").when(col("age").geq(10), "old").otherwise("grown"))
  - pets.select(upper("kind"), lower("name"), length("name"), round("kilos", 1), abs("age"), coalesce("age", lit(0)))
  - pets.groupBy(col("age").gt(3).alias("old")).agg(expr("count(*) AS n"), round(avg("kilos"), 2))
  - pets.groupBy("kind").agg(count("*").alias("n")).filter(col("n").gt(1)).orderBy(desc("kind"))
  - pets.groupBy("kind").agg(count("*")).orderBy(sum("age").desc())
  - pets.groupBy("kind").agg(count("*")).select("count(1)")
  - pets.groupBy("kind").count().groupBy("count").count()
  - pets.select("name").orderBy(col("age").desc_nulls_first(), asc("name"))
  - pets.select("name").filter(col("age").gt(3))
  - pets.sort(col("age").asc_nulls_last(), "name").limit(4).select("name")
  - pets.alias("p").select("p.name")
  - pets.withColumn("age", col("age").plus(1)).withColumn("one", lit(1)).withColumnRenamed("name", "pet").drop("fed")
  - t.distinct()
  - spark.range(3, 30, 4).agg(sum("id"))
  - spark.table("t").limit(2)
  - pets.select("weight")
  - t.select("a", count("*"))
  - t.select("a", "a").select(col("a").alias("x"), col("a").plus(1).alias("x")).select("x")
  - t.agg(count(col("*")), count(col("a").plus(col("b"))), count(when(col("b").gt(1), 1)))
  - t.groupBy("a").agg(count("*"), count("a"), countDistinct("b")).orderBy("a")
  - t.filter(col("a").gt(5)).agg(count("*"), max("b"), collect_set("a"))
  - t.groupBy("a").count().orderBy(desc("count"), "a").limit(2)
  - pets.groupBy("kind").agg(col("age"))
  - pets.filter(count("*").gt(1))
  # The forms of show()
  - texts
  - spark.range(25)
  - { query: pets, show: [1] }
  - { query: pets, show: [0] }
  - { query: pets, show: [20, false] }
  - { query: pets, show: [20, 3] }
  - { query: pets, show: [20, 6] }
  - { query: texts, show: [20, false] }
