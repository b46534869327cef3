#!/usr/bin/env node
// Not built, so that a package manager can link the command before dist/ exists.
import { main } from '../../dist/cli.js'

await main(process.argv.slice(2))
