<script setup lang="ts">
import { defineClientComponent } from 'vitepress';
import { useTabs } from './tabs.js';
import './playground.css';

// The panels are not rendered ahead, since what they print depends on the browser's locale data.
const tabs = [
  { id: 'locales', title: 'Locales', panel: defineClientComponent(() => import('./locales/LocalesPanel.vue')) },
  { id: 'invoice', title: 'Invoice', panel: defineClientComponent(() => import('./invoice/InvoicePanel.vue')) },
  {
    id: 'subscription',
    title: 'Subscription',
    panel: defineClientComponent(() => import('./subscription/SubscriptionPanel.vue')),
  },
  { id: 'code', title: 'Code', panel: defineClientComponent(() => import('./code/CodePanel.vue')) },
];
const { selected, select, onKeydown } = useTabs(tabs.map(({ id }) => id));
</script>

<template>
  <div class="playground">
    <div role="tablist" aria-label="Playgrounds" @keydown="onKeydown">
      <button
        v-for="{ id, title } in tabs"
        :id="id"
        :key="id"
        type="button"
        role="tab"
        :aria-selected="id === selected"
        :aria-controls="`${id}-panel`"
        :tabindex="id === selected ? 0 : -1"
        @click="select(id)"
      >
        {{ title }}
      </button>
    </div>
    <div
      v-for="{ id, panel } in tabs"
      :id="`${id}-panel`"
      :key="id"
      role="tabpanel"
      :aria-labelledby="id"
      :hidden="id !== selected"
    >
      <component :is="panel" />
    </div>
  </div>
</template>
