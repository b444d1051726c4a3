// Plain JavaScript with no imports from packages: it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, readFileSync, realpathSync } from 'node:fs';

/**
 * @typedef {{ version?: string, dependencies?: object, devDependencies?: object }} Manifest
 * @type {(path: string) => Manifest & { packages?: Record<string, Manifest> }}
 */
const readJson = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {});

const { dependencies, devDependencies } = readJson('package.json');
const { packages } = readJson('package-lock.json');

const outdated = Object.keys({ ...dependencies, ...devDependencies }).filter((name) => {
  const { version } = readJson(`node_modules/${name}/package.json`);
  return !version || version !== packages?.[`node_modules/${name}`]?.version;
});

if (outdated.length > 0) {
  if (existsSync('node_modules') && lstatSync('node_modules').isSymbolicLink()) {
    console.error(`node_modules links to ${realpathSync('node_modules')}. Install there: ${outdated.join(', ')}.`);
    process.exit(1);
  }
  console.log('Installing dependencies...');
  // Without scripts, since `prepare` builds the library and the demo needs only its source.
  const { status } = spawnSync('npm install --include=dev --ignore-scripts --no-audit --no-fund', {
    shell: true,
    stdio: 'inherit',
  });
  process.exit(status ?? 1);
}
