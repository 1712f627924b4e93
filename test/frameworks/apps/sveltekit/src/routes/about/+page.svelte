<script lang="ts">
const { data } = $props();
</script>

<pre>{data.shown}</pre>
