title: SQL
summary: Queries one table with SELECT, WHERE, GROUP BY, HAVING, ORDER BY and LIMIT.
lessons: [spark-sql]

spark:
  names: [sql, createOrReplaceTempView, table, expr]
  code: |
    const catches = spark.createDataFrame([
      { fish: "cod", kilos: 4 },
      { fish: "eel", kilos: 1 },
      { fish: "cod", kilos: 3 },
    ]);
    catches.createOrReplaceTempView("catches");

    spark
      .sql(
        "SELECT fish, SUM(kilos) AS total FROM catches GROUP BY fish HAVING total > 2",
      )
      .show();
  output: |
    +----+-----+
    |fish|total|
    +----+-----+
    | cod|    7|
    +----+-----+
