/// <reference types="nero/client" />
