<script setup lang="ts">
import { api, title } from "~~/config/app.nero.yml";

const { data: database } = await useFetch("/api/database");
const inBrowser = ref("");
onMounted(() => {
  inBrowser.value = api;
});
</script>

<template>
  <main>
    <h1>{{ title }}</h1>
    <p id="api">{{ api }}</p>
    <p id="browser">{{ inBrowser }}</p>
    <p id="database">{{ database }}</p>
  </main>
</template>
