// `npm run api` rewrites api-reports/ from the built library. `npm run api:check` fails if a report is out of date.
import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { globSync } from 'tinyglobby';

const isCheck = process.argv.includes('--check');
const entryPoints = globSync('dist/ngx-rulebook/types/*.d.ts', { absolute: true }).sort();
if (entryPoints.length === 0) throw new Error('There is no build to report on. Run npm run build first.');

// Each entry point is read beside an installed copy of the build, so that what it takes from core stays an import.
const folder = resolve('.cache/api-reports');
rmSync(folder, { recursive: true, force: true });
cpSync('dist/ngx-rulebook', join(folder, 'node_modules/ngx-rulebook'), { recursive: true });
writeFileSync(join(folder, 'package.json'), '{ "name": "ngx-rulebook" }');

for (const built of entryPoints) {
  const name = basename(built, '.d.ts');
  const entryPoint = join(folder, basename(built));
  cpSync(built, entryPoint);
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: entryPoint,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          files: [entryPoint],
          compilerOptions: { target: 'ES2022', module: 'preserve', strict: true, skipLibCheck: true, types: [] },
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: resolve('api-reports'),
        reportTempFolder: folder,
        // A type that is not exported is still part of the contract, where an export uses it.
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: { default: { logLevel: ExtractorLogLevel.None } } },
    },
  });
  const { succeeded, apiReportChanged } = Extractor.invoke(config, {
    localBuild: !isCheck,
    printApiReportDiff: isCheck,
  });
  if (isCheck && apiReportChanged) console.error(`The API of ${name} has changed. If that is meant, run npm run api.`);
  if (!succeeded || (isCheck && apiReportChanged)) process.exitCode = 1;
}
