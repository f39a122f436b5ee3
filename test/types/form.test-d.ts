import type { StandardSchemaV1 } from '@standard-schema/spec';
import { defineEnum, defineRecord, defineScalar, list, Money, optional, PlainDate } from 'centime';
import { Email, Password } from 'centime/common';
import { formSchema, formValues } from 'centime/form';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

class Flag extends defineScalar('Flag', { type: 'boolean' }) {}
class Size extends defineEnum('Size', { Small: 's', Large: 'l' }) {}
class Line extends defineRecord('Line', { price: Money.in('EUR'), size: Size, count: z.int() }) {}
class Order extends defineRecord('Order', {
  lines: list(Line),
  first: optional(Line.refine('FirstLine')),
  due: optional(PlainDate),
  email: Email.refine('WorkEmail'),
  password: Password,
  gift: Flag,
  agreed: z.boolean(),
  paid: optional(Flag),
  notify: optional(list(Email)),
}) {
  get isEmpty(): boolean {
    return this.lines.length === 0;
  }
}

interface LineTexts {
  price: string;
  size: string;
  count: string;
}

interface OrderTexts {
  lines: LineTexts[];
  first: LineTexts;
  due: string;
  email: string;
  password: string;
  gift: boolean;
  agreed: boolean;
  paid: boolean | null;
  notify: string[] | null;
}

/** Takes a schema as the resolver of react-hook-form does. */
declare function resolver<Input extends Record<string, unknown>, Output>(
  schema: StandardSchemaV1<Input, Output>,
): { input: Input; output: Output };

const { input, output } = resolver(formSchema(Order, { locale: 'de-DE' }));
expectTypeOf(input).toEqualTypeOf<OrderTexts>();
expectTypeOf(output).toEqualTypeOf<Order>();
expectTypeOf(formValues(output, { locale: 'de-DE' })).toEqualTypeOf<OrderTexts>();

expectTypeOf(formSchema(Money.in('EUR'), { locale: 'en' })).toExtend<StandardSchemaV1<string, Money<'EUR'>>>();
expectTypeOf(formValues(Money.of('5', 'EUR'), { locale: 'en' })).toEqualTypeOf<string>();

// @ts-expect-error A form needs its locale.
formSchema(Order, {});
