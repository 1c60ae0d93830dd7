// Monaco, with the library's declarations. stage/playground.mjs supplies FILES and PROGRAMS.
import { editor, KeyCode, KeyMod, MarkerSeverity, Uri } from 'monaco-editor/editor.js';
import 'monaco-editor/features/register.all.js';
import 'monaco-editor/languages/definitions/typescript/register.js';
import { getTypeScriptWorker, typescriptDefaults } from 'monaco-editor/languages/features/typescript/register.js';
import { sentenceOf } from '../sentence.mjs';

export const programs = PROGRAMS;

self.MonacoEnvironment = {
  getWorker: (_, label) =>
    new Worker(new URL(label === 'typescript' ? 'ts.worker.js' : 'editor.worker.js', import.meta.url), {
      type: 'module',
    }),
};

// Monaco's enumerations lack some of these values, so they are the compiler's own numbers.
typescriptDefaults.setCompilerOptions({
  strict: true,
  target: 9, // ES2022
  module: 99, // ESNext
  moduleResolution: 100, // Bundler
  moduleDetection: 3, // Force
  lib: ['lib.es2022.d.ts', 'lib.webworker.d.ts'],
  paths: { 'node:assert/strict': ['file:///assert.ts'] },
});
typescriptDefaults.setExtraLibs(
  Object.entries(FILES).map(([path, content]) => ({ filePath: `file:///${path}`, content })),
);

export function createEditor(element, { code, onChange, onErrors, onRun }) {
  const model = editor.createModel(code, 'typescript', Uri.parse('file:///program.ts'));
  const view = editor.create(element, {
    model,
    automaticLayout: true,
    fixedOverflowWidgets: true,
    fontSize: 14,
    folding: false,
    lineNumbersMinChars: 4,
    minimap: { enabled: false },
    padding: { top: 12 },
    scrollbar: { alwaysConsumeMouseWheel: false },
    scrollBeyondLastLine: false,
    tabSize: 2,
    // Mathematics is full of letters that Monaco would mark as suspect.
    unicodeHighlight: { ambiguousCharacters: false },
    wordWrap: 'on',
  });
  view.addCommand(KeyMod.CtrlCmd | KeyCode.Enter, onRun);
  model.onDidChangeContent(onChange);
  const markers = editor.onDidChangeMarkers(() => {
    const errors = editor
      .getModelMarkers({ resource: model.uri })
      .filter(({ severity }) => severity === MarkerSeverity.Error);
    onErrors(errors.map(({ startLineNumber, message }) => ({ line: startLineNumber, text: sentenceOf(message) })));
  });

  return {
    code: () => model.getValue(),
    /** Undo brings back the program that this replaces. */
    replace(text) {
      view.pushUndoStop();
      view.executeEdits('replace', [{ range: model.getFullModelRange(), text }]);
      view.pushUndoStop();
      view.setPosition({ lineNumber: 1, column: 1 });
      view.setScrollTop(0);
    },
    setDark: (isDark) => editor.setTheme(isDark ? 'vs-dark' : 'vs'),
    async compile() {
      const compiler = await (await getTypeScriptWorker())(model.uri);
      return (await compiler.getEmitOutput(model.uri.toString())).outputFiles[0].text;
    },
    dispose: () => [markers, view, model].forEach((part) => part.dispose()),
  };
}
