<script lang="ts">
import { onMount } from "svelte";
import { api, title } from "../../config/app.nero.yml";

const { data } = $props();
let inBrowser = $state("");
onMount(() => {
  inBrowser = api;
});
</script>

<h1>{title}</h1>
<p id="api">{api}</p>
<p id="browser">{inBrowser}</p>
<p id="database">{data.database}</p>
