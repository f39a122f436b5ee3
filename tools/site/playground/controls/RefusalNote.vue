<script setup lang="ts">
import { type CentimeError, ValidationError } from 'centime/lite';

defineProps<{ error: CentimeError }>();
</script>

<template>
  <span v-if="ValidationError.is(error)" class="refusal">
    Correct the marked {{ error.issues.length > 1 ? 'fields' : 'field' }} to see the figures.
  </span>
  <span v-else class="refusal">
    <code>{{ error.code }}</code> {{ error.message }}
  </span>
</template>
