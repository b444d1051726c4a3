// `npm run api` rewrites api-reports/ from the built library. `npm run api:check` fails if a report is out of date.
import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import { basename, resolve } from 'node:path';
import { globSync } from 'tinyglobby';

const isCheck = process.argv.includes('--check');
const entryPoints = globSync('dist/ngx-rulebook/types/*.d.ts', { absolute: true }).sort();
if (entryPoints.length === 0) throw new Error('There is no build to report on. Run npm run build first.');

for (const entryPoint of entryPoints) {
  const name = basename(entryPoint, '.d.ts');
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: resolve('package.json'),
    configObject: {
      projectFolder: resolve('.'),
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
        reportTempFolder: resolve('.cache/api-reports'),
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
