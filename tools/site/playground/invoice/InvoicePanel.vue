<script setup lang="ts">
import { attempt } from 'centime/lite';
import { computed, ref } from 'vue';
import CheckField from '../controls/CheckField.vue';
import { provideIssues } from '../controls/problems.js';
import RefusalNote from '../controls/RefusalNote.vue';
import RowList from '../controls/RowList.vue';
import SelectField from '../controls/SelectField.vue';
import TextField from '../controls/TextField.vue';
import { choicesOf, CURRENCIES, LOCALES } from '../form.js';
import { EXAMPLES, germanShop } from './examples.js';
import { lineRow, readInvoice, TAX_KINDS, TAX_ROUNDINGS, taxRow } from './invoice-form.js';
import InvoiceFigures from './InvoiceFigures.vue';

const form = ref(germanShop());
const invoice = computed(() => attempt(() => readInvoice(form.value)));
provideIssues(invoice);
</script>

<template>
  <p>
    Edit an <a href="./invoices.html">invoice</a>, and see that every cent is accounted for. Write numbers with a
    decimal point.
  </p>
  <div class="examples" role="group" aria-label="Examples">
    Try
    <button v-for="(example, name) in EXAMPLES" :key="name" type="button" @click="form = example()">{{ name }}</button>
  </div>
  <div class="columns">
    <div class="card">
      <h2>Lines</h2>
      <RowList
        v-slot="{ row, index }"
        v-model="form.lines"
        noun="Line"
        :create="() => lineRow('', '1', '10', form.taxes.slice(0, 1))"
      >
        <TextField v-model="row.description" :name="`lines.${index}.description`" label="Description" class="wide" />
        <TextField v-model="row.quantity" :name="`lines.${index}.quantity`" label="Quantity" class="narrow" />
        <TextField v-model="row.price" :name="`lines.${index}.price`" label="Price" class="narrow" />
        <div class="checks" role="group" aria-label="Taxes">
          <label v-for="tax in form.taxes" :key="tax.key" class="check">
            <input v-model="row.taxes" type="checkbox" :value="tax.key" />{{ tax.name || 'Unnamed tax' }}
          </label>
        </div>
      </RowList>
      <h2>Taxes</h2>
      <RowList
        v-slot="{ row, index }"
        v-model="form.taxes"
        noun="Tax"
        :create="() => taxRow(`Tax ${form.taxes.length + 1}`, '5')"
      >
        <TextField v-model="row.name" :name="`taxes.${index}.name`" label="Name" />
        <TextField v-model="row.rate" :name="`taxes.${index}.rate`" label="Rate in %" class="narrow" />
        <SelectField v-model="row.kind" label="Charged" :choices="TAX_KINDS" />
      </RowList>
      <h2>The whole invoice</h2>
      <div class="fields">
        <TextField v-model="form.coupon" name="coupon" label="Coupon" placeholder="5.00 or 10%" />
        <SelectField v-model="form.taxRounding" label="Round tax" :choices="TAX_ROUNDINGS" />
      </div>
      <div class="fields">
        <SelectField v-model="form.currency" label="Currency" :choices="CURRENCIES" />
        <SelectField v-model="form.locale" label="Print for" :choices="choicesOf(LOCALES)" />
        <div class="checks"><CheckField v-model="form.pricesIncludeTax" label="Prices include tax" /></div>
      </div>
    </div>
    <div class="result">
      <p role="status" class="headline">
        <template v-if="invoice.ok">
          Amount due
          <strong
            ><bdi>{{ invoice.value.due.format(form.locale) }}</bdi></strong
          >
        </template>
        <RefusalNote v-else :error="invoice.error" />
      </p>
      <InvoiceFigures v-if="invoice.ok" :invoice="invoice.value" :locale="form.locale" />
    </div>
  </div>
</template>
