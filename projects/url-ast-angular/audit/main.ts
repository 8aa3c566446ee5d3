#!/usr/bin/env node
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findCompilers } from '../analysis/workspace/find-compilers';
import { runCommand } from './command';

const { argv, stdout, stderr } = process;
const CLEAR_LINE = '\r\x1b[K';
const PROGRESS_INTERVAL_MS = 80;
let lastProgress = -Infinity;

// A reader such as `head` may leave before all is written.
stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

process.exitCode = await runCommand(argv.slice(2), {
  out: (line) => stdout.write(`${line}\n`),
  error: (line) => stderr.write(`${line}\n`),
  progress(text) {
    const isCounting = text !== undefined && /\d$/.test(text);
    if (!stderr.isTTY || (isCounting && performance.now() - lastProgress < PROGRESS_INTERVAL_MS)) return;
    lastProgress = performance.now();
    stderr.write(CLEAR_LINE + (text ?? ''));
  },
  compilersFor: (folder) => findCompilers([folder, dirname(fileURLToPath(import.meta.url))]),
});
