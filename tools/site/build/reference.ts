// Writes the API reference as Markdown, from the doc comments in src.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  Application,
  Comment,
  CommentTag,
  Converter,
  type ProjectReflection,
  ReflectionKind,
  Renderer,
  type Router,
} from 'typedoc';
import type { DefaultTheme } from 'vitepress';
import { CompactTheme } from './compact-theme.js';
import { ENTRY_POINTS } from './entry-points.js';
import { REFERENCE, REFERENCE_SIDEBAR, SITE } from './folders.js';

/** TypeDoc names a module for its folder, and users know it by its import path. */
function nameEntryPoints(project: ProjectReflection): void {
  for (const module of project.getChildrenByKind(ReflectionKind.Module)) {
    const entryPoint = ENTRY_POINTS[module.name];
    if (!entryPoint) throw new Error(`Add src/${module.name} to tools/site/build/entry-points.ts.`);
    module.name = entryPoint.name;
    module.comment = new Comment([{ kind: 'text', text: entryPoint.summary }]);
  }
}

/** `this: void` only tells the compiler that a static works unbound, and would read as a first argument. */
function hideThisParameters(project: ProjectReflection): void {
  for (const parameter of project.getReflectionsByKind(ReflectionKind.Parameter)) {
    if (parameter.name === 'this') project.removeReflection(parameter);
  }
}

/** Leaves out what only the runtime calls, and the constructors of values, which throw. */
function hideMachinery(project: ProjectReflection): void {
  for (const member of project.getReflectionsByKind(ReflectionKind.ClassMember)) {
    const isValueConstructor = member.kindOf(ReflectionKind.Constructor) && !member.parent?.name.endsWith('Error');
    if (isValueConstructor || ['[toStringTag]', '[INSPECT]'].includes(member.name)) project.removeReflection(member);
  }
}

/** Keeps what is called on a class apart from what is called on its values. To a caller, a getter is a property. */
function groupMembers(project: ProjectReflection): void {
  for (const member of project.getReflectionsByKind(ReflectionKind.ClassMember)) {
    if (!member.flags.isStatic && !member.kindOf(ReflectionKind.Accessor)) continue;
    const group = member.flags.isStatic ? 'Static members' : 'Properties';
    member.comment ??= new Comment();
    member.comment.blockTags.push(new CommentTag('@group', [{ kind: 'text', text: group }]));
  }
}

/** Lists what exists at run time. Types are on the page of their entry point. */
function sidebarOf(project: ProjectReflection, router: Router): DefaultTheme.SidebarItem[] {
  const entryPoints = Object.values(ENTRY_POINTS).map(({ name }) => {
    const module = project.children?.find((child) => child.name === name);
    const items = [ReflectionKind.Class, ReflectionKind.Variable, ReflectionKind.Function]
      .flatMap((kind) => module?.getChildrenByKind(kind) ?? [])
      .map((item) => ({ text: item.name, link: `/api/${router.getFullUrl(item)}` }));
    return { text: name, link: `/api/${name}/`, collapsed: true, items };
  });
  return [{ text: 'API reference', link: '/api/', items: entryPoints }];
}

function overview(): string {
  const rows = Object.values(ENTRY_POINTS).map(
    ({ name, summary }) => `| [${name}](./${name}/index.md) | ${summary.split('\n')[0]} |`,
  );
  return [
    '# API reference',
    '',
    'Every export is listed under the entry point that defines it. `centime` also has all of money, time, billing and',
    'value. So has `centime/lite`, which leaves out decimal.js and the Temporal polyfill. If you are new to Centime,',
    'begin with [the manual](../getting-started.md).',
    '',
    '| Entry point | What it has |',
    '| --- | --- |',
    ...rows,
    '',
  ].join('\n');
}

/** @throws If TypeDoc warns of anything, such as a `{@link}` that leads nowhere. */
export async function writeReference(): Promise<void> {
  const app = await Application.bootstrapWithPlugins({
    options: join(SITE, 'typedoc.json'),
    out: REFERENCE,
    theme: 'compact',
  });
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    nameEntryPoints(project);
    hideThisParameters(project);
    hideMachinery(project);
    groupMembers(project);
  });
  app.renderer.defineTheme('compact', CompactTheme);
  app.renderer.on(Renderer.EVENT_END, ({ project }) => {
    const { router } = app.renderer;
    if (router) writeFileSync(REFERENCE_SIDEBAR, JSON.stringify(sidebarOf(project, router)));
  });
  const project = await app.convert();
  if (!project) throw new Error('TypeDoc could not read the source.');
  app.validate(project);
  await app.generateOutputs(project);
  if (app.logger.hasErrors() || app.logger.hasWarnings()) throw new Error('TypeDoc reported the faults above.');
  writeFileSync(join(REFERENCE, 'index.md'), overview());
}
