<script>
  import { onMount } from 'svelte';

  let { data } = $props();
  let quantity = $state(1);
  onMount(() => (quantity = 3));
</script>

<p data-quantity={quantity}>{data.order.price.times(quantity).format('en-US')} by {data.order.due.format('en-US')}</p>
