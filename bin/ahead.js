#!/usr/bin/env node
// A package manager links this file before dist/ is built.
await import('../dist/ahead.js')
