<script setup lang="ts">
import { attempt } from 'centime/lite';
import { computed, ref } from 'vue';
import CheckField from '../controls/CheckField.vue';
import { provideIssues } from '../controls/problems.js';
import RefusalNote from '../controls/RefusalNote.vue';
import RowList from '../controls/RowList.vue';
import SelectField from '../controls/SelectField.vue';
import StoredForm from '../controls/StoredForm.vue';
import TextField from '../controls/TextField.vue';
import {
  ACTIONS,
  exampleForm,
  nextChange,
  PLAN_CHOICES,
  readSubscription,
  SPANS,
  TIMINGS,
  TRIALS,
} from './subscription-form.js';
import { timelineOf } from './timeline.js';
import TimelineChart from './TimelineChart.vue';

const form = ref(exampleForm());
const timeline = computed(() => attempt(() => timelineOf(readSubscription(form.value), form.value.span)));
provideIssues(timeline);
</script>

<template>
  <p>
    A <a href="./subscriptions.html">subscription</a> is a start and the changes since. Its periods and charges follow
    from those. A change in mid-period gives a credit for the unused days, and a proration: the new price for those
    days.
  </p>
  <div class="columns wide-result">
    <div class="card">
      <h2>Start</h2>
      <div class="fields">
        <TextField v-model="form.at" name="at" label="First day" type="date" />
        <SelectField v-model="form.trial" label="Trial" :choices="TRIALS" />
      </div>
      <div class="fields">
        <SelectField v-model="form.plan" label="Plan, for each seat" :choices="PLAN_CHOICES" class="wide" />
        <TextField v-model="form.seats" name="seats" label="Seats" class="narrow" />
        <div class="checks"><CheckField v-model="form.renewsOnTheFirst" label="Renew on the first of the month" /></div>
      </div>
      <h2>Changes</h2>
      <RowList v-slot="{ row, index }" v-model="form.changes" noun="Change" :create="() => nextChange(form)">
        <TextField v-model="row.at" :name="`changes.${index}.at`" label="Day" type="date" class="half" />
        <SelectField v-model="row.action" label="Action" :choices="ACTIONS" class="half" />
        <SelectField v-model="row.effective" label="Takes effect" :choices="TIMINGS" class="half" />
        <TextField
          v-if="row.action === 'seats'"
          v-model="row.seats"
          :name="`changes.${index}.seats`"
          label="New seats"
          class="half"
        />
      </RowList>
      <h2>Timeline</h2>
      <div class="fields"><SelectField v-model="form.span" label="Show" :choices="SPANS" /></div>
    </div>
    <div class="result">
      <p role="status" class="headline">
        <template v-if="timeline.ok">
          Billed {{ timeline.value.dates }} <strong>{{ timeline.value.total }}</strong>
        </template>
        <RefusalNote v-else :error="timeline.error" />
      </p>
      <template v-if="timeline.ok">
        <TimelineChart :timeline="timeline.value" />
        <p v-if="timeline.value.ending">The first day without the subscription is {{ timeline.value.ending }}.</p>
        <StoredForm :value="timeline.value.subscription" />
      </template>
    </div>
  </div>
</template>

<style src="./timeline.css" />
