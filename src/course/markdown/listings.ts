const LISTINGS: Record<string, RegExp> = {
  shell:
    /^(\$ |(mvn|gradle|\.\/gradlew|pip3?|npm|npx|docker|gcloud|gsutil|java -|python3? [-\w]|go (run|get|install|mod)|cd) ?\S* )/,
  xml: /^<[?a-zA-Z][^]*>$/,
  sql: /^SELECT\s[^]*\bFROM\b/,
};

/** Tells shell commands, XML and SQL, which stand in SDK blocks without being programs. */
export function listingLanguage(code: string): string | undefined {
  if (/^\w+ *:?= /.test(code)) return undefined;
  return Object.keys(LISTINGS).find((language) => LISTINGS[language].test(code.trim()));
}
