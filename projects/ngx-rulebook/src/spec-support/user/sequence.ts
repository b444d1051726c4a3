import type { Type } from '@angular/core';
import { type ComponentFixture, TestBed } from '@angular/core/testing';
import { Application } from './application';
import { flush, wait } from './clock';
import { type Field, brief, textOf, withFirstLast, withText } from './order';
import { type OrderPage, STAGE } from './order-page';
import { type Button, type Reply, type Script, type Step, loaded } from './steps';
import type { Story } from './story';
import { User } from './user';

/** Longer than a page's debounces, one after the other. */
const QUIET_MS = 600;
const MOST_ROUNDS = 50;

/** Plays one script on a page of its own. */
export class Sequence {
  readonly application: Application;
  private readonly story: Story;
  private readonly fixture: ComponentFixture<OrderPage>;
  private readonly page: OrderPage;
  private readonly root: HTMLElement;
  private readonly user: User;
  private hasLeft = false;
  /** The steps that did something, and the server's answers. Drawing the page is the first. */
  private events = 1;

  constructor(
    page: Type<OrderPage>,
    private readonly script: Script,
  ) {
    this.application = TestBed.inject(STAGE).application = new Application(script.setup);
    this.story = this.application.story;
    this.fixture = TestBed.createComponent(page);
    this.page = this.fixture.componentInstance;
    this.root = this.fixture.nativeElement as HTMLElement;
    this.user = new User(this.root, this.application);
  }

  async play() {
    const { invariants } = this.application;
    try {
      this.fixture.autoDetectChanges();
      await flush();
      if (this.script.isWarm) await this.finish();
      this.story.log.splice(0, Infinity, this.script.isWarm ? 'the page is at rest' : 'the page has just been drawn');
      for (const step of this.script.steps) {
        await this.take(step);
        await this.rest();
      }
      if (this.script.leaves) this.leave();
      await this.finish();
      await this.awaitSettled();
      invariants.onEnd(this.events);
    } catch (error) {
      invariants.fail('settles', `the page throws ${error instanceof Error ? (error.stack ?? '') : String(error)}`);
    } finally {
      this.fixture.destroy();
      await flush();
    }
  }

  private async take(step: Step) {
    const { story, user } = this;
    switch (step.kind) {
      case 'type':
      case 'enter': {
        const field = pick(story.inForce, step.field);
        if (!user.canUse(field)) return;
        this.tell(`the user goes to ${field}`);
        if (!(await user.reach(field))) return;
        if (step.kind === 'type') user.type(field, this.noteText(field, step.text, 'user'));
        else this.pressEnter(field);
        return;
      }
      case 'point':
      case 'tab': {
        const field = pick(story.inForce, step.field);
        this.tell(`the user ${step.kind}s to ${field}`);
        if (step.kind === 'point') await user.click(field);
        else user.tabTo(field);
        return;
      }
      case 'change': {
        const field = pick(this.unheldFields, step.field);
        this.page.write(field, this.noteText(field, step.text, 'application'));
        return;
      }
      case 'click':
        await this.click(step.button);
        if (step.isDouble) await this.click(step.button);
        return;
      case 'answer':
        if (story.server.open.length) this.answer(step.request, step.isDown);
        return;
      case 'answer all':
        await this.answerAll();
        return;
      case 'reply':
        // A reply needs a submit that has got through its checks, and few would by chance.
        if (story.openSubmits.length && !story.sending.length) await this.answerAll();
        this.reply(step.reply, step.fields);
        return;
      case 'wait':
        this.tell(`${step.ms} ms pass`);
        await wait(step.ms);
    }
  }

  /** While the note holds text back, its value is not what shows, so the server and the application leave it alone. */
  private get unheldFields() {
    return this.story.inForce.filter((field) => field !== 'note');
  }

  private tell(line: string) {
    this.story.log.push(line);
    this.events++;
  }

  /** Notes a field's next text, and gives it. It always differs from the last. */
  private noteText(field: Field, wanted: string, by: 'user' | 'application') {
    const { story } = this;
    const text = wanted === textOf(story.order, field) ? `${wanted}s` : wanted;
    this.tell(`the ${by} writes "${text}" in ${field}`);
    story.change(withText(story.order, field, text), by);
    this.application.invariants.noteObstacles();
    return text;
  }

  private pressEnter(field: Field) {
    this.tell('the user presses Enter');
    this.user.enter(field);
  }

  private async click(button: Button) {
    const { story } = this;
    this.tell(`the user clicks ${button}`);
    await this.user.click(button, () => {
      const { order, setup } = story;
      if (button === 'retry') story.count('retries');
      if (button === 'move' && this.page.hasList) story.change({ ...order, rows: withFirstLast(order.rows) }, 'user');
      if (button === 'discard' || button === 'restart') {
        const ids = order.rows.map(({ id }) => id);
        story.change(loaded(setup, ids), 'user');
        story.reset();
      }
      this.application.invariants.noteObstacles();
    });
    await this.rest();
  }

  private answer(request: number, isDown: boolean) {
    const text = this.story.server.answer(request, isDown);
    this.tell(`the check of "${text}" ${isDown ? 'fails' : 'is answered'}`);
    this.application.invariants.noteObstacles();
  }

  /** The newest request is answered first. */
  private async answerAll() {
    for (let left = this.story.server.open.length; left > 0; left--) {
      this.answer(left - 1, false);
      await this.rest();
    }
  }

  private reply(reply: Reply, picks: readonly number[] = []) {
    const { story, page } = this;
    const send = story.sending.at(0);
    if (!send) return;
    const fields = reply === 'refusal' ? [...new Set(picks.map((index) => pick(this.unheldFields, index)))] : [];
    const messages = fields.map((field): [Field, string] => [field, `Refusal ${story.sends.length} of ${field}.`]);
    this.tell(`the server replies to ${send.by.name}: ${[reply, ...fields].join(' ')}`);
    story.replied(send, reply, messages);
    this.application.invariants.noteObstacles();
    const errors = Object.fromEntries(messages.map(([field, text]) => [page.pathOf(field, send.order), [text]]));
    if (reply === 'success') send.resolve();
    else send.reject(reply === 'refusal' ? { status: 422, error: { errors } } : { status: 500 });
  }

  private leave() {
    this.tell('the user leaves the page');
    this.hasLeft = true;
    this.story.reset();
    this.fixture.destroy();
  }

  private async rest() {
    const { story, user } = this;
    const { invariants } = this.application;
    await flush();
    if (this.hasLeft || story.work.isFrozen) return;
    const summary = this.root.querySelector('rb-summary');
    invariants.onRest({
      isSubmitting: this.page.binding.submitting(),
      isOnEmptySummary: document.activeElement === summary && !summary?.textContent.trim(),
      messagesAt: (field) => user.find(`${field}-results`).textContent,
    });
    const lost = story.inForce.find((field) => user.find(field).value !== textOf(story.order, field));
    if (lost) invariants.fail('saved', `${lost} shows "${user.find(lost).value}", but should be ${brief(story.order)}`);
  }

  /** Has the server answer everything, until nothing more comes. */
  private async finish() {
    const { story } = this;
    const isAsked = () => story.server.open.length + story.sending.length > 0;
    story.log.push('from here on, the server accepts everything');
    for (let round = 0; round < MOST_ROUNDS; round++) {
      if (!isAsked()) await wait(QUIET_MS);
      await this.rest();
      if (!isAsked()) return;
      await this.answerAll();
      this.reply('success');
      await this.rest();
    }
    this.application.invariants.fail('work', 'the requests never end');
  }

  private async awaitSettled() {
    const { binding } = this.page;
    const progress = { isOver: false };
    void Promise.resolve(this.hasLeft || binding.settled()).then(() => (progress.isOver = true));
    await flush();
    if (this.story.work.isFrozen) return;
    if (!progress.isOver) this.application.invariants.fail('settles', 'settled() does not resolve');
    if (binding.submitting()) this.application.invariants.fail('settles', 'submitting() stays true');
  }
}

function pick<T>(choices: readonly T[], index: number) {
  return choices[index % choices.length];
}
