import type { Theme } from 'vitepress';
import DefaultTheme from 'vitepress/theme';
import PlaygroundTabs from '../../playground/PlaygroundTabs.vue';
import './site.css';
import './front.css';
import './tables.css';

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    app.component('PlaygroundTabs', PlaygroundTabs);
  },
} satisfies Theme;
