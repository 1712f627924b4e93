<script setup lang="ts">
import { $public as settings } from "~~/config/app.nero.yml";

const shown = useState(() => JSON.stringify(settings));
</script>

<template>
  <pre>{{ shown }}</pre>
</template>
