/** The one text that the async rule's service turns down. */
export const TAKEN = 'taken';

interface Question {
  readonly text: string;
  resolve(isFree: boolean): void;
  reject(error: Error): void;
}

/** The service behind the async rules. It answers when a step says so, and also what nobody waits for any more. */
export class Server {
  readonly open: Question[] = [];
  readonly answered = new Set<string>();
  readonly failed = new Set<string>();
  requests = 0;

  ask(text: string) {
    this.requests++;
    return new Promise<boolean>((resolve, reject) => this.open.push({ text, resolve, reject }));
  }

  /** Ends one of the open requests, and gives the text that it was about. */
  answer(index: number, isDown: boolean) {
    const [question] = this.open.splice(index % this.open.length, 1);
    (isDown ? this.failed : this.answered).add(question.text);
    if (isDown) question.reject(new Error('The service is down.'));
    else question.resolve(question.text !== TAKEN);
    return question.text;
  }
}
