import type { languages } from "monaco-editor/editor";
import { workerMapper } from "../../../../runtime/browser/mapper-client";
import { questionAt } from "./questions";

export const signatures: languages.SignatureHelpProvider = {
  signatureHelpTriggerCharacters: ["(", ","],
  signatureHelpRetriggerCharacters: [")", "="],

  async provideSignatureHelp(model, position) {
    const call = await workerMapper.call(questionAt(model, position)).catch(() => undefined);
    if (!call) return undefined;
    // Overloads that differ have a paragraph each.
    const sentences = call.documentation.replaceAll("`", "").split("\n\n");
    const isPaired = sentences.length === call.signatures.length;
    const overloads = call.signatures.map(
      ({ text, parameters, active }, index): languages.SignatureInformation => ({
        label: text,
        documentation: isPaired ? sentences[index] : sentences.join(" "),
        parameters: parameters.map(({ start, end }) => ({ label: [start, end] })),
        activeParameter: active < 0 ? parameters.length : active,
      }),
    );
    const activeSignature = Math.max(
      0,
      call.signatures.findIndex(({ active }) => active >= 0),
    );
    return { value: { signatures: overloads, activeSignature, activeParameter: 0 }, dispose() {} };
  },
};
