<script setup lang="ts">
import { computed, ref } from 'vue';
import { EXAMPLES } from './examples.js';
import { useRunner } from './runner.js';
import './code.css';

const code = ref(EXAMPLES.Checkout);
const lineCount = computed(() => code.value.split('\n').length);
const { outputs, status, run } = useRunner();

function runExample(example: string): void {
  code.value = example;
  run(example);
}
</script>

<template>
  <p>
    Write JavaScript or TypeScript, whose types are not checked here. You see the value of each expression that stands
    alone, and what you pass to <code>console.log</code>. The run ends with the last statement, so <code>await</code>
    anything that takes longer.
  </p>
  <div class="examples" role="group" aria-label="Examples">
    Try
    <button v-for="(example, name) in EXAMPLES" :key="name" type="button" @click="runExample(example)">
      {{ name }}
    </button>
  </div>
  <div class="editor">
    <div class="line-numbers" aria-hidden="true">
      <div v-for="line in lineCount" :key="line">{{ line }}</div>
    </div>
    <textarea
      v-model="code"
      aria-label="Code"
      :rows="lineCount + 1"
      wrap="off"
      autocapitalize="off"
      autocomplete="off"
      autocorrect="off"
      spellcheck="false"
      @keydown.ctrl.enter.prevent="run(code)"
      @keydown.meta.enter.prevent="run(code)"
    />
  </div>
  <div class="run">
    <button type="button" @click="run(code)">Run</button>
    <span role="status" class="muted">{{ status }}</span>
  </div>
  <ol class="outputs" aria-label="Output">
    <li v-for="({ line, text, isError }, index) in outputs" :key="index" :class="{ error: isError }">
      <span v-if="line" class="muted">Line {{ line }}</span>
      <samp>{{ text }}</samp>
    </li>
  </ol>
</template>
