<script setup lang="ts">
import { useId } from 'vue';
import { useProblem } from './problems.js';

const props = defineProps<{ label: string; name?: string; type?: 'date'; placeholder?: string }>();
const text = defineModel<string>({ required: true });
const id = useId();
const problem = useProblem(() => props.name);
</script>

<template>
  <div class="field">
    <label :for="id">{{ label }}</label>
    <input
      :id
      v-model="text"
      :name
      :type="type ?? 'text'"
      :placeholder
      :aria-invalid="problem ? true : undefined"
      :aria-describedby="problem && `${id}-problem`"
      autocomplete="off"
      spellcheck="false"
    />
    <div v-if="problem" :id="`${id}-problem`" class="problem">{{ label }} {{ problem }}.</div>
  </div>
</template>
