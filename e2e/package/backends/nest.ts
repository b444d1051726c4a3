import 'reflect-metadata';
import { Body, Controller, Module, Post, ValidationPipe, type ValidationPipeOptions } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { Type } from 'class-transformer';
import { IsNotEmpty, IsNumberString, Min, ValidateNested } from 'class-validator';
import type { Server } from 'node:http';

class Address {
  @IsNumberString() postCode!: string;
}

class Line {
  @Min(1) qty!: number;
}

class Order {
  @IsNotEmpty() name!: string;
  @ValidateNested() @Type(() => Address) address!: Address;
  @ValidateNested({ each: true }) @Type(() => Line) lines!: Line[];
}

@Controller('orders')
class Orders {
  @Post() create(@Body() order: Order): Order {
    return order;
  }
}

@Module({ controllers: [Orders] })
class Shop {}

export async function startNest(options: ValidationPipeOptions = {}): Promise<Server> {
  const app = await NestFactory.create(Shop, { logger: ['error'] });
  // esbuild writes no types into a decorator's metadata, so the pipe is told the body's.
  app.useGlobalPipes(new ValidationPipe({ ...options, expectedType: Order }));
  return app.listen(0, '127.0.0.1');
}
