import {
  Body,
  Controller,
  Inject,
  Injectable,
  type PipeTransform,
  Post,
  UnprocessableEntityException,
} from '@nestjs/common';
import { toProblemDetails, validateAsync } from 'ngx-rulebook/core';
import { forPost } from '../bodies';
import { type Member, Members } from '../shared-rules';

// #region recipe
@Injectable()
export class MemberPipe implements PipeTransform {
  @Inject(Members) private readonly members!: Members;

  async transform(body: unknown): Promise<unknown> {
    const report = await validateAsync(forPost, body, { services: new Map([[Members, this.members]]) });
    if (!report.isValid) throw new UnprocessableEntityException(toProblemDetails(report));
    return body;
  }
}

@Controller('members')
export class MembersController {
  @Post() create(@Body(MemberPipe) member: Member): Member {
    return member;
  }
}
// #endregion
