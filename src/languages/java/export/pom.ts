import { BEAM_VERSIONS } from "../../shared/export/versions";

const beam = (artifact: string): string => `org.apache.beam:beam-${artifact}:\${beam.version}`;

const ALWAYS = [
  beam("sdks-java-core"),
  beam("runners-direct-java"),
  "org.slf4j:slf4j-simple:2.0.16",
];

/** Libraries that a program gets by importing from their package. */
export const OPTIONAL_LIBRARIES: Record<string, string[]> = {
  "org.apache.beam.sdk.testing": ["org.hamcrest:hamcrest:2.2", "junit:junit:4.13.2"],
  "org.apache.beam.sdk.extensions.avro": [beam("sdks-java-extensions-avro")],
  "org.apache.beam.sdk.extensions.joinlibrary": [beam("sdks-java-extensions-join-library")],
};

const RUNNER_PROFILES: Record<string, string[]> = {
  flink: [beam("runners-flink-1.20")],
  spark: [beam("runners-spark-3"), "org.apache.spark:spark-streaming_2.12:3.5.5"],
  dataflow: [beam("runners-google-cloud-dataflow-java")],
};

/** Flink and Spark look inside these packages, which Java 17 closes by default. */
const OPENED_PACKAGES = ["java.lang", "java.lang.invoke", "java.nio", "java.util", "sun.nio.ch"];

export function pom(mainClass: string, source: string): string {
  const optional = Object.entries(OPTIONAL_LIBRARIES).flatMap(([packageName, libraries]) =>
    source.includes(`${packageName}.`) ? libraries : [],
  );
  const profiles = Object.entries(RUNNER_PROFILES).map(([id, libraries]) =>
    element("profile", [`<id>${id}</id>`, dependencies(libraries)]),
  );
  const javaArguments = [
    "-Dfile.encoding=UTF-8",
    ...OPENED_PACKAGES.map((name) => `--add-opens=java.base/${name}=ALL-UNNAMED`),
    `-classpath %classpath ${mainClass} \${options}`,
  ];

  const parts = [
    "<modelVersion>4.0.0</modelVersion>",
    ...coordinates("pipeschool:pipeline:1.0"),
    element("properties", [
      `<beam.version>${BEAM_VERSIONS.java}</beam.version>`,
      "<maven.compiler.release>17</maven.compiler.release>",
      "<project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>",
      "<exec.executable>java</exec.executable>",
      element("exec.args", javaArguments),
      "<options></options>",
    ]),
    dependencies([...ALWAYS, ...optional]),
    element("build", [
      element("plugins", [
        element("plugin", coordinates("org.apache.maven.plugins:maven-compiler-plugin:3.13.0")),
        element("plugin", coordinates("org.codehaus.mojo:exec-maven-plugin:3.5.0")),
      ]),
    ]),
    element("profiles", profiles),
  ];
  return element("project", parts, ' xmlns="http://maven.apache.org/POM/4.0.0"') + "\n";
}

function dependencies(libraries: string[]): string {
  const each = libraries.map((library) => element("dependency", coordinates(library)));
  return element("dependencies", each);
}

function coordinates(library: string): string[] {
  const [group, artifact, version] = library.split(":");
  return [
    `<groupId>${group}</groupId>`,
    `<artifactId>${artifact}</artifactId>`,
    `<version>${version}</version>`,
  ];
}

function element(name: string, children: string[], attributes = ""): string {
  return `<${name}${attributes}>\n${children.join("\n").replace(/^/gm, "  ")}\n</${name}>`;
}
