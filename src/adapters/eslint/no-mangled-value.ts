import type { Rule } from 'eslint';
import { type Call, type Expression, methodCall, nameOf } from './method-call.js';
import { lostPathOf } from './mongoose-paths.js';
import { ValueTypes } from './value-types.js';

/** lodash's, which take two values for different unless they are one object. */
const COMPARISONS: readonly string[] = ['isEqual', 'isMatch'];
/** lodash's, which keep a value inside other data, but make `{}` of a lone one. */
const COPIES: readonly string[] = ['clone', 'cloneDeep'];
/** These keep the fields of a value, and lose its class. */
const STRUCTURED_CLONES: readonly string[] = ['structuredClone', 'postMessage'];
/** BullMQ's methods that write a job as JSON, by their class. */
const JOB_METHODS = /* @__PURE__ */ new Map([
  ['Queue', ['add', 'addBulk', 'upsertJobScheduler']],
  ['FlowProducer', ['add', 'addBulk']],
  ['Job', ['updateData']],
]);

export const noMangledValue: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow handing a value to a tool that copies, compares or stores it wrongly' },
    messages: {
      compare: '{{name}} takes equal values for different. Use deepEquals from centime.',
      copy: '{{name}} turns a value into {}. A value never changes, so use it as it is.',
      send: 'A value loses its methods in {{name}}. Pass codec.serialize(data), and read that with codec.deserialize.',
      store:
        'Mongoose keeps only part of the value in {{path}}. Define that path with valueField from centime/mongoose.',
    },
    schema: [],
  },
  create(context) {
    const types = new ValueTypes(context);
    const reachesValue = (node: Expression): boolean => types.reachesValue(types.of(node));

    /** A function of one of these names that asks for values is the user's own. */
    function asksForValues(callee: Expression): boolean {
      const signatures = types.of(callee).getCallSignatures();
      return signatures.some((signature) => types.parametersOf(signature).some((type) => types.reachesValue(type)));
    }

    function checkCall(node: Call): void {
      const name = nameOf(node.callee);
      // A comparison may also be passed on, as in uniqWith(prices, isEqual).
      const comparison = [node.callee, ...node.arguments].find((part) => COMPARISONS.includes(nameOf(part)));
      if (comparison && node.arguments.some(reachesValue) && !asksForValues(comparison)) {
        context.report({ node, messageId: 'compare', data: { name: nameOf(comparison) } });
      }
      const [first] = node.arguments;
      if (!first) return;
      if (COPIES.includes(name) && types.isValue(types.of(first)) && !asksForValues(node.callee)) {
        context.report({ node, messageId: 'copy', data: { name } });
      }
      const receiver = methodCall(node)?.receiver;
      if ((STRUCTURED_CLONES.includes(name) || writesJob(receiver, name)) && node.arguments.some(reachesValue)) {
        context.report({ node, messageId: 'send', data: { name } });
      }
      checkStored(node);
    }

    function writesJob(receiver: object | undefined, name: string): boolean {
      if (!receiver || ![...JOB_METHODS.values()].flat().includes(name)) return false;
      const type = types.of(receiver);
      const isBullMq = types.propertiesOf(type).has('toKey');
      return isBullMq && (JOB_METHODS.get(type.getSymbol()?.name ?? '')?.includes(name) ?? false);
    }

    function checkNew(node: Call): void {
      const name = nameOf(node.callee);
      const [, options] = node.arguments;
      const workerData = name === 'Worker' && options && types.propertiesOf(types.of(options)).get('workerData');
      if (workerData && types.reachesValue(workerData)) {
        context.report({ node, messageId: 'send', data: { name: 'workerData' } });
      }
      checkStored(node);
    }

    function checkStored(node: Call): void {
      const path = lostPathOf(node, types);
      if (path) context.report({ node, messageId: 'store', data: { path: path.join('.') } });
    }

    return { CallExpression: checkCall, NewExpression: checkNew };
  },
};
