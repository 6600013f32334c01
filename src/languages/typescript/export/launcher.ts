/** The script that compiles and starts an exported TypeScript program. */
export const LAUNCHER = `// Beam sends functions to its workers, so each must be compiled together with the
// variables that it captures. This does so for main.ts, and runs the result.
const { readFileSync } = require("node:fs");
const { afterTransform, beforeTransform } = require("ts-closure-transform");
const ts = require("typescript");

const make = ts.factory;

function compile(code, transformers) {
  const compilerOptions = { target: "es2021", module: "commonjs", esModuleInterop: true };
  return ts.transpileModule(code, { compilerOptions, transformers }).outputText;
}

/** Says in another way the two things that the closure transform gets wrong. */
function simplify(node) {
  if (ts.isObjectLiteralExpression(node)) {
    return make.updateObjectLiteralExpression(node, node.properties.map(withoutMethod));
  }
  const unpacks = ts.isVariableDeclaration(node) && node.initializer && !ts.isIdentifier(node.name);
  return unpacks ? withoutPattern(node) : node;
}

/** \`process(x) {}\` becomes \`process: function (x) {}\`. */
function withoutMethod(member) {
  if (!ts.isMethodDeclaration(member)) return member;
  const { modifiers, asteriskToken, name, parameters, body } = member;
  const value = make.createFunctionExpression(modifiers, asteriskToken, undefined, undefined, parameters, undefined, body);
  return make.createPropertyAssignment(name, value);
}

/** \`[a, b] = pair\` becomes \`{ a, b } = (([a, b]) => ({ a, b }))(pair)\`. */
function withoutPattern({ name: pattern, initializer }) {
  const names = namesIn(pattern);
  const parameter = make.createParameterDeclaration([], [], undefined, pattern);
  const fields = make.createObjectLiteralExpression(names.map((name) => make.createShorthandPropertyAssignment(name)));
  const unpack = make.createArrowFunction([], undefined, [parameter], undefined, undefined, fields);
  const variables = make.createObjectBindingPattern(names.map((name) => make.createBindingElement(undefined, undefined, name)));
  return make.createVariableDeclaration(variables, undefined, undefined, make.createCallExpression(unpack, undefined, [initializer]));
}

function namesIn(target) {
  return ts.isIdentifier(target) ? [target.text] : target.elements.flatMap(({ name }) => (name ? namesIn(name) : []));
}

function simplifyAll(context) {
  const visit = (node) => simplify(ts.visitEachChild(node, visit, context));
  return visit;
}

const plain = compile(readFileSync(\`\${__dirname}/main.ts\`, "utf8"), { after: [simplifyAll] });
const program = compile(\`(async () => {\\n\${plain}\\n})();\`, {
  before: [beforeTransform()],
  after: [afterTransform()],
});

new Function("require", "exports", program)(require, {});
`;
