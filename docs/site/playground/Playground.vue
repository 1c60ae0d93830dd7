<script setup>
import { useData, withBase } from 'vitepress';
import { onMounted, onUnmounted, ref, shallowRef, watchEffect } from 'vue';
import { codeIn, hashOf } from './address.mjs';
import { useRunner } from './use-runner.mjs';

const urlOf = (file) => new URL(withBase(`/editor/${file}`), location.href).href;

const { isDark } = useData();
const { output, status, failed, canStop, run, stop, clear } = useRunner(() => urlOf('runner.js'));
const element = ref();
const editor = shallowRef();
const programs = shallowRef([]);
const errors = ref([]);
const notice = ref('Loading the editor…');
let saving;

const runProgram = () => run(editor.value.compile);

async function saveInAddress() {
  const hash = await hashOf(editor.value.code());
  if (element.value) history.replaceState(history.state, '', hash);
}

function onChange() {
  notice.value = '';
  clearTimeout(saving);
  saving = setTimeout(saveInAddress, 300);
}

function open(code) {
  clear();
  editor.value.replace(code);
}

function choose({ target }) {
  open(programs.value[target.value].code);
  target.value = '';
}

async function sharedCode(address) {
  try {
    return await codeIn(new URL(address).hash);
  } catch {
    notice.value = 'The program in this address is damaged, and was not opened. The link may have been cut short.';
  }
}

async function openShared({ newURL }) {
  const code = await sharedCode(newURL);
  if (code !== undefined && code !== editor.value.code()) open(code);
}

async function copyLink() {
  await saveInAddress();
  try {
    await navigator.clipboard.writeText(location.href);
    notice.value = 'The link is copied.';
  } catch {
    notice.value = 'Copy the link from the address bar.';
  }
}

onMounted(async () => {
  const module = await import(/* @vite-ignore */ urlOf('editor.js')).catch(() => undefined);
  notice.value = module ? '' : 'The editor did not load. Reload the page to try again.';
  const code = await sharedCode(location.href);
  // The reader may have left the page by now.
  if (!module || !element.value) return;
  programs.value = module.programs;
  editor.value = module.createEditor(element.value, {
    code: code ?? module.programs[0].code,
    onChange,
    onErrors: (list) => (errors.value = list),
    onRun: runProgram,
  });
  addEventListener('hashchange', openShared);
});

watchEffect(() => editor.value?.setDark(isDark.value));

onUnmounted(() => {
  removeEventListener('hashchange', openShared);
  clearTimeout(saving);
  editor.value?.dispose();
});
</script>

<template>
  <main class="playground">
    <link rel="stylesheet" :href="withBase('/editor/editor.css')" />
    <div class="bar">
      <button class="run" :disabled="!editor" @click="runProgram">Run</button>
      <button :disabled="!canStop" @click="stop()">Stop</button>
      <select aria-label="Examples" :disabled="!editor" @change="choose">
        <option value="" hidden>Examples</option>
        <option v-for="({ title }, k) in programs" :key="title" :value="k">{{ title }}</option>
      </select>
      <button :disabled="!editor" @click="copyLink">Copy link</button>
      <span role="alert">{{ notice }}</span>
    </div>
    <!-- The site opens its search on a slash, unless the focus is in a field. Monaco's is in a div. -->
    <div ref="element" class="editor" @keydown="(event) => event.key === '/' && event.stopPropagation()" />
    <div class="results">
      <ul aria-label="Errors">
        <li v-for="({ line, text }, k) in errors" :key="k">Line {{ line }}: {{ text }}</li>
      </ul>
      <pre role="log" aria-label="Output">{{ output }}</pre>
      <p role="status" :class="{ failed }">{{ status }}</p>
    </div>
  </main>
</template>

<style scoped>
.playground {
  display: grid;
  grid-template: auto 58vh auto / minmax(0, 1fr);
}
.bar {
  grid-column: 1 / -1;
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 8px;
  padding: 10px 16px;
  border-block: 1px solid var(--vp-c-divider);
  font-size: 14px;
}
.bar :is(button, select) {
  height: 36px;
  padding: 0 12px;
  border-radius: 6px;
  background: var(--vp-button-alt-bg);
  font: inherit;
  font-weight: 500;
}
.bar select {
  width: 112px;
  appearance: auto;
}
.bar .run {
  background: var(--vp-button-brand-bg);
  color: var(--vp-button-brand-text);
}
.bar :disabled {
  opacity: 0.5;
  cursor: default;
}
.editor {
  min-height: 0;
}
.results {
  min-height: 24vh;
  padding: 12px 16px;
  overflow: auto;
  background: var(--vp-c-bg-alt);
  font: 13px/1.5 var(--vp-font-family-mono);
}
.results li {
  margin-bottom: 12px;
  padding: 6px 12px;
  border-left: 3px solid;
  background: var(--vp-c-danger-soft);
}
.results pre {
  margin: 0 0 8px;
  overflow-x: auto;
}
.results p {
  color: var(--vp-c-text-2);
}
.results :is(li, .failed) {
  color: var(--vp-c-danger-1);
  white-space: pre-wrap;
  overflow-wrap: anywhere;
}
@media (min-width: 960px) {
  .playground {
    grid-template: auto minmax(0, 1fr) / minmax(0, 3fr) minmax(0, 2fr);
    height: calc(100vh - var(--vp-nav-height));
  }
  /* The status stays in sight under a long output. */
  .results p {
    position: sticky;
    bottom: -12px;
    padding-block: 4px;
    background: inherit;
  }
}
</style>
