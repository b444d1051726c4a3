import { ChangeDetectionStrategy, Component, computed, signal } from '@angular/core';
import { loadRulebook } from 'ngx-rulebook/config';
import { formatTrace, validate } from 'ngx-rulebook/core';
import { language } from '../language/locale';
import { Translate } from '../language/translate';
import { CodeEditor } from './code-editor';
import { lastGood } from './last-good';
import { ruleFiles, sampleRecord } from './samples';

@Component({
  selector: 'app-playground-page',
  imports: [CodeEditor, Translate],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './playground-page.html',
  styleUrl: './playground-page.css',
})
export class PlaygroundPage {
  protected readonly ruleFiles = ruleFiles;
  protected readonly formatTrace = formatTrace;
  protected readonly language = language;

  protected readonly fileText = signal(ruleFiles.JSON);
  protected readonly recordText = signal(sampleRecord);

  protected readonly rule = lastGood(this.fileText, (text) => loadRulebook(text).get('record'));
  protected readonly record = lastGood(this.recordText, (text): unknown => JSON.parse(text));

  protected readonly report = computed(() => {
    const rule = this.rule().value;
    return rule && validate(rule, this.record().value, { trace: true });
  });
}
