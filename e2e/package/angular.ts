import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { install, newProject, run, streamsOf, tarball } from './project';

/** What each major version of Angular is built with. */
const TOOLS: Partial<Record<string, { cli: string; typescript: string; node?: number }>> = {
  20: { cli: '20', typescript: '5.9' },
  21: { cli: '21.2.32', typescript: '5.9' },
  22: { cli: '22', typescript: '6.0', node: 24 },
};

const PACKAGES = ['core', 'common', 'compiler', 'compiler-cli', 'forms', 'platform-browser', 'cdk'];

/** The major versions that this run is for. */
export const ANGULAR_VERSIONS = String(process.env['ANGULAR_VERSIONS']).split(' ');

const projects = new Map<string, { folder: string; ng: (...args: string[]) => string }>();

/** A project with one version of Angular and the packed library, which all specs share. */
export function angularProject(version: string) {
  const known = projects.get(version);
  if (known) return known;
  const tools = TOOLS[version];
  if (!tools) throw new Error(`Choose versions of Angular from ${Object.keys(TOOLS).join(', ')}.`);
  const folder = newProject();
  install(
    folder,
    ...PACKAGES.map((name) => `@angular/${name}@${version}`),
    ...['cli', 'build'].map((name) => `@angular/${name}@${tools.cli}`),
    `typescript@${tools.typescript}`,
    'rxjs@7',
    tarball(),
  );
  const node = nodeOf(tools.node ?? 0);
  const project = {
    folder,
    ng(...args: string[]) {
      const { stdout, stderr } = streamsOf(node, ['node_modules/@angular/cli/bin/ng.js', ...args], folder);
      return stdout + stderr;
    },
  };
  projects.set(version, project);
  return project;
}

/** A Node of at least this major version: the running one, else conda-forge's if micromamba is there, else one from npm. */
function nodeOf(major: number) {
  if (parseInt(process.versions.node) >= major) return process.execPath;
  const folder = newProject();
  if (spawnSync('micromamba', ['--version']).status === 0) {
    const prefix = join(folder, 'node');
    run('micromamba', ['create', '-y', '-p', prefix, '--override-channels', '-c', 'conda-forge', `nodejs=${major}`]);
    return join(prefix, 'bin/node');
  }
  install(folder, `node@${major}`);
  return join(folder, 'node_modules/node/bin/node');
}
